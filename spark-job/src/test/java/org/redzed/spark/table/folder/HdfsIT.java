package org.redzed.spark.table.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redzed.spark.table.StoreContract.assertHolds;

import java.io.IOException;
import java.time.Duration;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.hdfs.protocol.HdfsConstants;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.table.OutputBusyException;
import org.redzed.spark.table.Runs;
import org.redzed.spark.table.SeriesInput;
import org.redzed.spark.table.StoreContract;
import org.redzed.spark.table.schema.Table;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.TestSpark;

/** Plain Parquet on a real HDFS: a name node and a data node on loopback. */
class HdfsIT {
  private static MiniDFSCluster cluster;
  private static DistributedFileSystem hdfs;

  private final SparkSession spark = TestSpark.session();

  @BeforeAll
  static void startHdfs(@TempDir java.nio.file.Path folder) throws IOException {
    cluster = new MiniDFSCluster.Builder(new Configuration(), folder.toFile()).build();
    cluster.waitActive();
    hdfs = cluster.getFileSystem();
  }

  @AfterAll
  static void stopHdfs() {
    cluster.close();
  }

  @Test
  void keepsTheContractOfUpdates() {
    StoreContract.check(Runs.into(spark, path(StoreContract.AWKWARD_NAME)));
  }

  @Test
  void theCommandUpdatesAndCompacts(@TempDir java.nio.file.Path folder) throws IOException {
    SeriesInput input = new SeriesInput(folder.resolve("input"));
    Path out = path("command");
    for (int day = 0; day < 9; day++) {
      input.write("day" + day, day, 3);
      Cli.run(input.run(out)).succeeded();
    }
    input.write("day0", 10, 2);

    Cli.run(input.run(out)).succeeded();

    assertThat(hdfs.listStatus(new Path(out, "runs"))).hasSize(2);
    java.nio.file.Path copy = folder.resolve("copy");
    hdfs.copyToLocalFile(out, new Path(copy.toUri()));
    assertThat(SeriesInput.contents(copy)).isEqualTo(input.undisturbed());
  }

  @Test
  void replaysACommitThatAQuotaStoppedHalfway() throws IOException {
    Path out = path("quota");
    Runs runs = Runs.into(spark, out);
    runs.store("a=1", "b=1");
    Path diagrams = Table.DIAGRAMS.in(out);
    hdfs.setQuota(diagrams, 1, HdfsConstants.QUOTA_DONT_SET);
    assertThatThrownBy(() -> runs.store("b=2", "c=2")).hasMessageContainingAll("move", "quota");
    hdfs.setQuota(diagrams, HdfsConstants.QUOTA_RESET, HdfsConstants.QUOTA_DONT_SET);

    runs.store();

    assertHolds(runs, "a=1", "b=2", "c=2");
    assertThat(hdfs.listStatus(new Path(out, "_redzed/work"))).isEmpty();
  }

  @Test
  void theLockKnowsALiveHolderFromOneThatDiedWhileWritingItsClaim() throws IOException {
    OutputFolder folder = new OutputFolder(spark, path("lock").toString());
    Claimant elsewhere = new Claimant("far", 42, "far/scope", "app-1");
    Claimant here = Claimant.thisProcess("app-2");
    try (FileSystem dead = FileSystem.newInstance(hdfs.getUri(), hdfs.getConf())) {
      var unclosed = dead.create(new Path(folder.work(), "a/claim.json"));
      unclosed.writeBytes("{\"host\":");
      unclosed.hflush();

      try (RunLock holder = RunLock.acquire(folder, "b", elsewhere, Duration.ofSeconds(1))) {
        assertThatExceptionOfType(OutputBusyException.class)
            .isThrownBy(() -> RunLock.acquire(folder, "c", here, Duration.ofHours(1)))
            .withMessageContaining("process 42 on far");
        holder.check();
      }
    }
  }

  private static Path path(String name) {
    return new Path(new Path(cluster.getURI() + "/"), name);
  }
}
