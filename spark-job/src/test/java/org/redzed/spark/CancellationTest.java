package org.redzed.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.redzed.spark.testing.TestSpark;

class CancellationTest {
  private static final String GROUP = "to be cancelled";

  private final SparkSession spark = TestSpark.session();

  /** Left alone, the diagram would take hours. Spark does not interrupt the task's thread. */
  @Test
  @Timeout(120)
  void cancellingTheJobStopsTheEngine() throws InterruptedException {
    Dataset<Row> points =
        spark.range(0, 1000, 1, 1).selectExpr("sin(id) AS x", "sin(id * id) AS y");
    Dataset<Row> diagrams = Diagrams.compute(points, Map.of("max-dim", 3, "enumeration", "all"));

    CompletableFuture<Row> job =
        CompletableFuture.supplyAsync(
            () -> {
              spark.sparkContext().setJobGroup(GROUP, GROUP, false);
              return diagrams.first();
            },
            task -> new Thread(task).start());
    while (!isEngineRunning() && !job.isDone()) {
      Thread.sleep(10);
    }
    spark.sparkContext().cancelJobGroup(GROUP);
    while (isEngineRunning()) {
      Thread.sleep(10);
    }

    assertThat(job.handle((row, failure) -> failure).join()).hasMessageContaining("cancelled");
  }

  private static boolean isEngineRunning() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getClassName().startsWith("org.redzed.filtration."));
  }
}
