package org.redzed.spark.table.folder;

import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.redzed.spark.table.folder.Commit.Journal;
import org.redzed.spark.table.folder.Commit.Move;
import org.redzed.spark.table.folder.Commit.TableWrite;
import org.redzed.spark.table.storage.JsonFiles;
import org.redzed.spark.table.storage.Storage;

/**
 * Carries out commits so that a crash at any point is repaired by replaying a journal.
 *
 * <p>A commit takes effect when its draft is renamed to the journal. That fences a run that was
 * taken for dead: it writes the draft, checks its claim, and renames, while its successor deletes
 * the claim, deletes the draft, and looks for the journal. So the successor either sees the journal
 * and replays it, or there never is one.
 *
 * <p>An object store renames by a copy, which may land after the successor has looked. Such a
 * journal is void: its run checks the claim again before it acts, and later runs replay only a
 * journal that has its permit, which the successor has deleted.
 */
final class Publisher implements AutoCloseable {
  private static final String PERMIT = "permit";
  private static final String DRAFT = "draft.json";
  private static final String JOURNAL = "journal.json";

  private final SparkSession spark;
  private final OutputFolder folder;
  private final Storage storage;
  private final RunLock lock;
  private boolean hasPermit;

  Publisher(SparkSession spark, OutputFolder folder, RunLock lock) {
    this.spark = spark;
    this.folder = folder;
    this.storage = folder.storage();
    this.lock = lock;
  }

  /** Completes the commit that a dead run was making, and clears away what it had only staged. */
  void recover() {
    for (Path abandoned : lock.abandonedFolders()) {
      Path permit = new Path(abandoned, PERMIT);
      storage.delete(new Path(abandoned, DRAFT));
      if (storage.exists(permit) && storage.exists(new Path(abandoned, JOURNAL))) {
        underLock(() -> replay(abandoned));
        // Not a sweep: without its staged files, a run that wakes cannot write them again.
        storage.delete(abandoned);
      } else {
        storage.delete(permit);
        storage.sweep(abandoned);
      }
    }
  }

  /** Lets the caller stage files and name the steps, and then carries those out. */
  void commit(Consumer<Commit> steps) {
    Commit commit = new Commit(folder.root());
    underLock(
        () -> {
          steps.accept(commit);
          if (!commit.isEmpty()) {
            carryOut(commit.journal(), enter(commit.journal()), false);
          }
        });
  }

  /** Releases the lock. An unfinished commit stays, with its files, for the next run. */
  @Override
  public void close() {
    lock.close();
    if (!storage.exists(new Path(lock.workFolder(), JOURNAL))) {
      storage.sweep(lock.workFolder());
    }
  }

  /** Makes the commit count, and returns the journal's file. */
  private Path enter(Journal journal) {
    if (!hasPermit) {
      storage.write(new Path(lock.workFolder(), PERMIT), new byte[0]);
      hasPermit = true;
    }
    Path draft = new Path(lock.workFolder(), DRAFT);
    Path file = new Path(lock.workFolder(), JOURNAL);
    JsonFiles.write(storage, draft, journal);
    lock.check();
    storage.move(draft, file);
    lock.check();
    return file;
  }

  private void replay(Path abandoned) {
    Path file = new Path(abandoned, JOURNAL);
    try {
      JsonFiles.read(storage, file, Journal.class)
          .ifPresent(journal -> carryOut(journal, file, true));
    } catch (Exception e) { // Spark throws checked exceptions without declaring them
      // A run that was only frozen may have completed the commit itself.
      if (storage.exists(file)) {
        throw new IllegalStateException(
            ("cannot complete the commit that run %s began: %s. Mend that and run again."
                    + " If it cannot be mended, delete %s and run with --mode overwrite")
                .formatted(abandoned.getName(), firstLine(e), Storage.describe(abandoned)),
            e);
      }
    }
  }

  private void carryOut(Journal journal, Path file, boolean isReplay) {
    for (TableWrite write : journal.writes()) {
      new JournaledLakeTables(spark, folder, write.format(), lock.claim())
          .carryOut(write, isReplay);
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

  /** A successor removes this run's files, which shows as any kind of failure: name the cause. */
  private void underLock(Runnable work) {
    try {
      work.run();
    } catch (Exception e) {
      lock.check();
      UnreadableFiles.check(e, folder);
      throw e;
    }
  }

  private Path resolve(String relative) {
    return new Path(folder.root(), relative);
  }

  private static String firstLine(Exception failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }
}
