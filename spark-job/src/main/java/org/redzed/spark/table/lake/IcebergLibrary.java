package org.redzed.spark.table.lake;

import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.apache.iceberg.DataOperations;
import org.apache.iceberg.Snapshot;
import org.apache.iceberg.SnapshotRef;
import org.apache.iceberg.actions.ActionsProvider;
import org.apache.iceberg.actions.DeleteOrphanFiles;
import org.apache.iceberg.exceptions.CommitFailedException;
import org.apache.iceberg.exceptions.ValidationException;
import org.apache.spark.sql.SparkSession;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.lake.LakeTable.Revision;
import org.slf4j.LoggerFactory;

/**
 * What Iceberg offers only through its Java API, or through procedures that need a session
 * extension. This class cannot be loaded without Iceberg's jar.
 */
final class IcebergLibrary {
  private static final String NOTE = "redzed-note";
  // Iceberg drops a dead run's branch after this long, and with it the files.
  private static final Duration BRANCH_LIFE = Duration.ofDays(3);

  private final SparkSession spark;
  private final String name;
  private final org.apache.iceberg.Table table;

  IcebergLibrary(SparkSession spark, String name) {
    this.spark = spark;
    this.name = name;
    this.table =
        (org.apache.iceberg.Table)
            call(
                "Spark3Util",
                "loadIcebergTable",
                List.of(SparkSession.class, String.class),
                spark,
                name);
    table.refresh();
  }

  Revision revision() {
    Snapshot snapshot = table.currentSnapshot();
    if (snapshot == null) {
      return new Revision(0, "none", "");
    }
    while (DataOperations.REPLACE.equals(snapshot.operation())
        && snapshot.parentId() != null
        && table.snapshot(snapshot.parentId()) != null) {
      snapshot = table.snapshot(snapshot.parentId());
    }
    return revisionOf(snapshot);
  }

  /** See {@link LakeTable#commitAfter}. The write is given the name of a branch. */
  Optional<Revision> commitAfter(Revision base, String note, Consumer<String> write) {
    if (!revision().equals(base)) {
      return Optional.empty();
    }
    String branch = "redzed_" + UUID.randomUUID().toString().replace("-", "");
    long head = table.currentSnapshot().snapshotId();
    table
        .manageSnapshots()
        .createBranch(branch, head)
        .setMaxRefAgeMs(branch, BRANCH_LIFE.toMillis())
        .commit();
    Callable<String> work =
        () -> {
          write.accept(branch);
          return branch;
        };
    call(
        "CommitMetadata",
        "withCommitProperties",
        List.of(Map.class, Callable.class, Class.class),
        Map.of(NOTE, note),
        work,
        RuntimeException.class);
    table.refresh();
    Revision written = revisionOf(table.snapshot(branch));
    try {
      table
          .manageSnapshots()
          .fastForwardBranch(SnapshotRef.MAIN_BRANCH, branch)
          .removeBranch(branch)
          .commit();
      return Optional.of(written);
    } catch (IllegalArgumentException | ValidationException | CommitFailedException mainHasMoved) {
      table.refresh();
      table.manageSnapshots().removeBranch(branch).commit();
      return Optional.empty();
    }
  }

  /** Orphans are files that a killed run wrote and never committed. Iceberg waits three days. */
  void maintain() {
    ActionsProvider actions =
        (ActionsProvider) call("actions.SparkActions", "get", List.of(SparkSession.class), spark);
    actions.rewriteDataFiles(table).execute();
    // Its owner has said that other tables may share its files.
    if (Boolean.parseBoolean(table.properties().getOrDefault("gc.enabled", "true"))) {
      actions.expireSnapshots(table).execute();
      removeOrphans(actions.deleteOrphanFiles(table));
    }
  }

  private void removeOrphans(DeleteOrphanFiles action) {
    try {
      action.execute();
    } catch (RuntimeException e) {
      // It lists through Hadoop, which may lack the credentials that the catalog hands out.
      LoggerFactory.getLogger(IcebergLibrary.class)
          .warn("cannot look for orphan files of {}: {}", name, e.getMessage());
    }
  }

  private static Revision revisionOf(Snapshot snapshot) {
    long id = snapshot.snapshotId();
    return new Revision(id, String.valueOf(id), snapshot.summary().getOrDefault(NOTE, ""));
  }

  /** A static method of Iceberg's Spark module, which has a jar for each version of Spark. */
  private Object call(String type, String method, List<Class<?>> types, Object... arguments) {
    try {
      return LakeTable.libraryClass(TableFormat.ICEBERG, "org.apache.iceberg.spark." + type)
          .getMethod(method, types.toArray(Class<?>[]::new))
          .invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      if (cause instanceof RuntimeException failure) {
        throw failure;
      }
      throw new IllegalStateException("Iceberg fails on %s: %s".formatted(name, cause), cause);
    }
  }
}
