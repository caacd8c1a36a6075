package org.redzed.spark.table;

import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.redzed.spark.table.Commit.Journal;
import org.redzed.spark.table.Commit.Move;
import org.redzed.spark.table.Commit.TableWrite;

/**
 * Carries out commits so that a crash at any point is repaired by replaying a journal.
 *
 * <p>A commit takes effect when its draft is renamed to the journal. That fences a run that was
 * taken for dead: it writes the draft, checks its claim, and renames, while its successor deletes
 * the claim, deletes the draft, and looks for the journal. So the successor either sees the journal
 * and replays it, or there never is one.
 */
final class Publisher implements AutoCloseable {
  private static final String DRAFT = "draft.json";
  private static final String JOURNAL = "journal.json";

  private final SparkSession spark;
  private final OutputFolder folder;
  private final Storage storage;
  private final RunLock lock;

  Publisher(SparkSession spark, OutputFolder folder, RunLock lock) {
    this.spark = spark;
    this.folder = folder;
    this.storage = folder.storage();
    this.lock = lock;
  }

  /** Completes the commit that a dead run was making, and clears away what it had only staged. */
  void recover() {
    for (Path abandoned : lock.abandonedFolders()) {
      storage.delete(new Path(abandoned, DRAFT));
      Path file = new Path(abandoned, JOURNAL);
      JsonFiles.read(storage, file, Journal.class).ifPresent(journal -> carryOut(journal, file));
      storage.sweep(abandoned);
    }
  }

  /** Lets the caller stage files and name the steps, and then carries those out. */
  void commit(Consumer<Commit> steps) {
    Commit commit = new Commit(folder.root());
    fenced(
        () -> {
          steps.accept(commit);
          if (!commit.isEmpty()) {
            Path draft = new Path(lock.workFolder(), DRAFT);
            Path file = new Path(lock.workFolder(), JOURNAL);
            JsonFiles.write(storage, draft, commit.journal());
            lock.check();
            storage.move(draft, file);
            carryOut(commit.journal(), file);
          }
        });
  }

  /** A successor removes this run's files, which shows as any kind of failure: name the cause. */
  private void fenced(Runnable work) {
    try {
      work.run();
    } catch (Exception e) { // Spark throws checked exceptions without declaring them
      lock.check();
      throw e;
    }
  }

  /** Releases the lock. An unfinished commit stays, with its files, for the next run. */
  @Override
  public void close() {
    lock.close();
    if (!storage.exists(new Path(lock.workFolder(), JOURNAL))) {
      storage.sweep(lock.workFolder());
    }
  }

  private void carryOut(Journal journal, Path file) {
    for (TableWrite write : journal.writes()) {
      LakeTables.of(spark, folder, write.format()).carryOut(write);
    }
    journal.moves().stream()
        .map(move -> resolve(move.to()).getParent())
        .distinct()
        .forEach(storage::makeFolder);
    for (Move move : journal.moves()) {
      storage.move(resolve(move.from()), resolve(move.to()));
    }
    journal.deletions().forEach(path -> storage.delete(resolve(path)));
    storage.delete(file);
  }

  private Path resolve(String relative) {
    return new Path(folder.root(), relative);
  }
}
