package org.redzed.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext$;
import org.apache.spark.TaskContextImpl;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.redzed.spark.testing.TestSpark;

class TaskEngineTest {
  private static final String DIAGRAM_SIZE =
      "SELECT size(rips_diagram(transform(sequence(1, 300), i -> array(sin(i + id), cos(i * i))), 2))"
          + " FROM range(1)";

  @Test
  void aDiagramPastTheMemoryLimitIsRefusedWithItsRemedy() {
    SparkSession spark = TestSpark.session().newSession();
    RedZeDFunctions.register(spark);
    assertThat(spark.sql(DIAGRAM_SIZE).collectAsList().get(0).getInt(0)).isGreaterThan(300);

    spark.conf().set(TaskEngine.MEMORY_LIMIT, "10k");
    assertThatThrownBy(spark.sql(DIAGRAM_SIZE)::collectAsList)
        .hasStackTraceContaining(
            "rips_diagram(points, max_dim): 300 points to dimension 2 need more than the 10 KB"
                + " limit; lower max_dim, raise spark.redzed.sql.memoryLimit");
  }

  /** By default Spark kills a task by marking it, and does not interrupt its thread. */
  @Test
  void aKilledTaskStopsTheEngine() {
    Random random = new Random(1);
    double[][] points = new double[1000][];
    Arrays.setAll(points, point -> random.doubles(5).toArray());
    TestSpark.session();
    TaskContextImpl task = TaskContext$.MODULE$.empty();
    task.markInterrupted("killed by the test");
    TaskContext$.MODULE$.setTaskContext(task);
    try {
      assertThatThrownBy(() -> TaskEngine.rips(points, 1))
          .isInstanceOf(CancellationException.class);
    } finally {
      TaskContext$.MODULE$.unset();
    }
  }
}
