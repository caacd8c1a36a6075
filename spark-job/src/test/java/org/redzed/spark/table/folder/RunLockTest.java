package org.redzed.spark.table.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.spark.table.OutputBusyException;
import org.redzed.spark.table.storage.JsonFiles;
import org.redzed.spark.testing.TestSpark;

@Timeout(120)
class RunLockTest {
  private static final Duration LONG_LEASE = Duration.ofHours(1);
  private static final Claimant HERE = Claimant.thisProcess("app-1");
  private static final Claimant ELSEWHERE = new Claimant("far", 42, "far/scope", "app-2");

  @TempDir Path out;
  private OutputFolder folder;

  @BeforeEach
  void chooseFolder() {
    folder = new OutputFolder(TestSpark.session(), out.toString());
  }

  @Test
  void aLiveHolderKeepsTheLockUntilItCloses() {
    try (RunLock first = RunLock.acquire(folder, "b", HERE, LONG_LEASE)) {
      assertThatExceptionOfType(OutputBusyException.class)
          .isThrownBy(() -> RunLock.acquire(folder, "a", HERE, LONG_LEASE))
          .withMessageContainingAll(out + " is locked", "process " + HERE.pid(), "app-1");
      first.check();
    }
    RunLock.acquire(folder, "c", HERE, LONG_LEASE).close();
  }

  @Test
  void aHolderOnAnotherMachineIsKnownByItsHeartbeat() {
    try (RunLock first = RunLock.acquire(folder, "b", ELSEWHERE, Duration.ofSeconds(1))) {
      assertThatExceptionOfType(OutputBusyException.class)
          .isThrownBy(() -> RunLock.acquire(folder, "a", HERE, LONG_LEASE))
          .withMessageContaining("process 42 on far");
      first.check();
    }
  }

  @Test
  void aSilentHolderOnAnotherMachineLosesTheLockAfterTheLease() throws IOException {
    Path claim = leaveClaim(ELSEWHERE);

    RunLock.acquire(folder, "next", HERE, Duration.ofMillis(300)).close();

    assertThat(claim).doesNotExist();
  }

  @Test
  void aDeadProcessOnThisMachineLosesItAtOnce() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Path claim = leaveClaim(new Claimant(HERE.host(), ended.pid(), HERE.pidScope(), "app-0"));

    RunLock.acquire(folder, "next", HERE, LONG_LEASE).close();

    assertThat(claim).doesNotExist();
  }

  @Test
  void ofRunsThatStartTogetherExactlyOneWins() throws Exception {
    int contenders = 4;
    ExecutorService threads = Executors.newFixedThreadPool(contenders);
    CyclicBarrier start = new CyclicBarrier(contenders);
    for (int round = 0; round < 3; round++) {
      List<RunLock> held = Collections.synchronizedList(new ArrayList<>());
      List<Callable<Boolean>> attempts = new ArrayList<>();
      for (int i = 0; i < contenders; i++) {
        String runId = round + "-" + i;
        attempts.add(
            () -> {
              start.await();
              try {
                return held.add(RunLock.acquire(folder, runId, HERE, LONG_LEASE));
              } catch (OutputBusyException refused) {
                return false;
              }
            });
      }
      for (Future<Boolean> attempt : threads.invokeAll(attempts)) {
        attempt.get();
      }
      assertThat(held).hasSize(1);
      held.get(0).close();
    }
    threads.shutdown();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "500ms", "9s", "soon"})
  void aLeaseThatALiveRunCouldNotKeepIsRefused(String lease) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RunLock.lease(new SparkConf().set("spark.redzed.lock.lease", lease)))
        .withMessageContaining("spark.redzed.lock.lease is " + lease + "; give a time of 10s");
  }

  private Path leaveClaim(Claimant claimant) throws IOException {
    Path claim = out.resolve("_redzed/work/dead/claim.json");
    JsonFiles.write(folder.storage(), new org.apache.hadoop.fs.Path(claim.toUri()), claimant);
    Files.createFile(claim.resolveSibling("holding"));
    return claim;
  }
}
