package org.redzed.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.spark.Diagrams;
import org.redzed.spark.testing.TestSpark;

class TableFunctionTest {
  private static final SparkSession SPARK = TestSpark.session().newSession();
  private static final String WINDOWS =
      "SELECT * FROM persistence_diagrams(TABLE(readings), id => array('site'), order => 'time',"
          + " window => 20, embed_dim => 2, sample => 9, repeats => 2)";

  @BeforeAll
  static void register() {
    RedZeDFunctions.register(SPARK);
    SPARK.sql(
        "CREATE TEMP VIEW readings AS SELECT id % 3 AS site, timestamp_seconds(-id) AS time,"
            + " if(id = 4, NULL, sin(id)) AS level FROM range(120)");
  }

  @Test
  void givesTheRowsOfTheDataFrameApi() {
    Dataset<Row> expected =
        Diagrams.compute(
            SPARK.table("readings"),
            Map.of(
                "id",
                "site",
                "order",
                "time",
                "window",
                20,
                "embed-dim",
                2,
                "sample",
                9,
                "repeats",
                2));
    Dataset<Row> actual = SPARK.sql(WINDOWS);

    assertThat(actual.schema()).isEqualTo(expected.schema());
    assertThat(actual.drop("compute_seconds").collectAsList())
        .hasSize(9)
        .containsExactlyInAnyOrderElementsOf(expected.drop("compute_seconds").collectAsList());
  }

  @Test
  void analysisReadsNoRows() {
    String failing = "SELECT if(id < 0, array(array(1)), raise_error('read')) FROM range(3)";
    assertThat(SPARK.sql("SELECT * FROM persistence_diagrams(TABLE(" + failing + "))").columns())
        .contains("bars");
  }

  @Test
  void aCachedResultIsFoundAgain() {
    Dataset<Row> cached = SPARK.sql(WINDOWS).cache();
    try {
      assertThat(SPARK.sql(WINDOWS).storageLevel().useMemory()).isTrue();
      assertThat(SPARK.sql(WINDOWS.replace("20", "21")).storageLevel().useMemory()).isFalse();
    } finally {
      cached.unpersist();
    }
  }

  /** A stream calls it for every batch. */
  @Test
  void computingLeavesNothingPersisted() {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(SPARK.sparkContext());
    Set<Integer> before = Set.copyOf(context.getPersistentRDDs().keySet());
    Dataset<Row> diagrams = Diagrams.compute(SPARK.range(5).toDF(), Map.of());

    assertThat(context.getPersistentRDDs().keySet()).isSubsetOf(before);
    assertThat(diagrams.selectExpr("size(bars)").collectAsList()).hasToString("[[5]]");
    assertThat(Diagrams.compute(SPARK.range(0).toDF(), Map.of()).collectAsList()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'readings' | data must be TABLE(name) or TABLE(query)
          TABLE(readings), map('id', 'place') | --id names 'place', but there is no such column
          TABLE(readings), map('seed', rand()) | options must be a constant
          TABLE(earlier) | write its query inside TABLE(...), or make it a view
          """)
  void mistakesAreRefusedBeforeAJobStarts(String arguments, String message) {
    String query = "WITH earlier AS (SELECT 1) SELECT * FROM persistence_diagrams(%s)";
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SPARK.sql(query.formatted(arguments)))
        .withMessageStartingWith("persistence_diagrams(data, options): ")
        .withMessageContaining(message);
  }
}
