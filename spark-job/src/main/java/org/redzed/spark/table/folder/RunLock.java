package org.redzed.spark.table.folder;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.redzed.spark.table.OutputBusyException;
import org.redzed.spark.table.folder.Claimant.Liveness;
import org.redzed.spark.table.storage.JsonFiles;
import org.redzed.spark.table.storage.Storage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets one run at a time write to an output.
 *
 * <p>A run writes a claim in its own work folder, and then lists the others. It holds the lock once
 * it sees no other claim; of two runs, the later to list sees the other. This needs no exclusive
 * create, which Hadoop gives neither on local disks nor on every object store. A claim is written
 * once, and deleted by its run or by one that finds it dead. Heartbeats go to other files, so they
 * cannot bring a deleted claim back.
 */
final class RunLock implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RunLock.class);

  private static final String LEASE = "spark.redzed.lock.lease";
  private static final String CLAIM = "claim.json";
  private static final String WAITING = "waiting";
  private static final String HOLDING = "holding";
  private static final long MAX_BEAT_MILLIS = 2000;
  private static final int BEATS_PER_LEASE = 10;

  private final OutputFolder folder;
  private final Storage storage;
  private final Path own;
  private final Claimant self;
  private final long leaseMillis;
  private final long beatMillis;
  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(RunLock::daemon);
  private volatile String beatFile = WAITING;

  private RunLock(OutputFolder folder, String runId, Claimant self, Duration lease) {
    this.folder = folder;
    this.storage = folder.storage();
    this.own = new Path(folder.work(), runId);
    this.self = self;
    this.leaseMillis = lease.toMillis();
    this.beatMillis = Math.max(1, Math.min(MAX_BEAT_MILLIS, leaseMillis / BEATS_PER_LEASE));
  }

  /** How long a silent run keeps the lock. */
  static Duration lease(SparkConf settings) {
    long millis;
    try {
      millis = TimeUnit.SECONDS.toMillis(settings.getTimeAsSeconds(LEASE, "60s"));
    } catch (NumberFormatException e) {
      millis = 0;
    }
    // Under a shorter one, a live run would be taken for dead between two heartbeats.
    if (millis < 5 * MAX_BEAT_MILLIS) {
      throw new IllegalArgumentException(
          "%s is %s; give a time of 10s or more, such as 5m".formatted(LEASE, settings.get(LEASE)));
    }
    return Duration.ofMillis(millis);
  }

  /**
   * Takes the lock, waiting at most a lease to learn whether a silent holder is dead.
   *
   * @throws OutputBusyException if a live run has it
   */
  static RunLock acquire(OutputFolder folder, String runId, Claimant self, Duration lease) {
    RunLock lock = new RunLock(folder, runId, self, lease);
    try {
      lock.contend();
      return lock;
    } catch (RuntimeException e) {
      lock.close();
      lock.storage.sweep(lock.own);
      throw e;
    }
  }

  /** This run's work folder. */
  Path workFolder() {
    return own;
  }

  /** The file that exists for as long as this run may write. */
  Path claim() {
    return new Path(own, CLAIM);
  }

  /** The work folders of runs that have ended or were found dead. */
  List<Path> abandonedFolders() {
    return otherFolders().stream().filter(other -> !isClaimed(other)).toList();
  }

  /** Throws if another run has taken this one for dead. */
  void check() {
    if (!isClaimed(own)) {
      throw lost();
    }
  }

  @Override
  public void close() {
    heart.shutdown();
    try {
      // A beat in flight would make the work folder again after it was removed.
      if (!heart.awaitTermination(MAX_BEAT_MILLIS, TimeUnit.MILLISECONDS)) {
        heart.shutdownNow();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    storage.sweep(claim());
  }

  @SuppressWarnings("FutureReturnValueIgnored") // beat() handles its own failures
  private void contend() {
    try {
      JsonFiles.write(storage, claim(), self);
    } catch (UncheckedIOException e) {
      // A holder may have swept the folder away before it had a claim. It sweeps only once.
      JsonFiles.write(storage, claim(), self);
    }
    // Ages are judged by the storage's clock, which stamps every run's files.
    long claimedAt = storage.status(claim()).orElseThrow(this::lost).getModificationTime();
    long startNanos = System.nanoTime();
    heart.scheduleWithFixedDelay(this::beat, beatMillis, beatMillis, TimeUnit.MILLISECONDS);
    Map<Path, Long> firstSeen = new HashMap<>();
    for (List<Path> rivals = rivals(); !rivals.isEmpty(); rivals = rivals()) {
      long now = claimedAt + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
      if (!rivals.stream().allMatch(rival -> revokeIfDead(rival, now, firstSeen))) {
        pause();
      }
    }
    // In this order, since HDFS and ABFS fail one of two writers of a file.
    storage.write(new Path(own, HOLDING), new byte[0]);
    beatFile = HOLDING;
    check();
  }

  /** Returns false to look again, and throws if the rival is alive and ahead. */
  private boolean revokeIfDead(Path rival, long now, Map<Path, Long> firstSeen) {
    long lastSign =
        List.of(CLAIM, WAITING, HOLDING).stream()
            .flatMap(name -> storage.status(new Path(rival, name)).stream())
            .mapToLong(FileStatus::getModificationTime)
            .max()
            .orElse(0);
    Optional<Claimant> claimant = claimant(rival);
    Liveness liveness = claimant.map(it -> it.livenessSeenFrom(self)).orElse(Liveness.UNKNOWN);
    if (liveness == Liveness.GONE || now - lastSign > leaseMillis) {
      storage.delete(new Path(rival, CLAIM));
      return true;
    }
    Long earlierSign = firstSeen.putIfAbsent(rival, lastSign);
    boolean alive = liveness == Liveness.RUNNING || (earlierSign != null && lastSign > earlierSign);
    // Of two that both still wait, the one with the later id gives way.
    boolean ahead =
        storage.exists(new Path(rival, HOLDING)) || rival.getName().compareTo(own.getName()) < 0;
    if (alive && ahead) {
      throw new OutputBusyException(
          "%s is locked: another run is writing there (%s, %s); wait for it to end, or stop it"
              .formatted(
                  folder, rival.getName(), claimant.map(Claimant::describe).orElse("starting")));
    }
    if (earlierSign == null && !alive) {
      LOG.warn(
          "{} is locked by run {}; waiting up to {} s to see whether it is alive",
          folder,
          rival.getName(),
          leaseMillis / 1000);
    }
    return false;
  }

  private Optional<Claimant> claimant(Path rival) {
    try {
      return JsonFiles.read(storage, new Path(rival, CLAIM), Claimant.class);
    } catch (UncheckedIOException halfWritten) {
      return Optional.empty();
    }
  }

  private void beat() {
    try {
      if (isClaimed(own)) {
        storage.write(new Path(own, beatFile), new byte[0]);
      }
    } catch (RuntimeException e) {
      LOG.warn("missed a heartbeat: {}", e.getMessage());
    }
  }

  private List<Path> rivals() {
    return otherFolders().stream().filter(this::isClaimed).toList();
  }

  private List<Path> otherFolders() {
    return storage.list(folder.work()).stream()
        .filter(FileStatus::isDirectory)
        .map(FileStatus::getPath)
        .filter(other -> !other.getName().equals(own.getName()))
        .toList();
  }

  private boolean isClaimed(Path workFolder) {
    return storage.exists(new Path(workFolder, CLAIM));
  }

  private OutputBusyException lost() {
    return new OutputBusyException(
        "another run took over the lock on %s, so this one stops; all that it had saved is kept"
            .formatted(folder));
  }

  private void pause() {
    try {
      Thread.sleep(beatMillis / 4 + 1);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting for the lock on " + folder);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "redzed-heartbeat");
    thread.setDaemon(true);
    return thread;
  }
}
