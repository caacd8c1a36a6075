package org.redzed.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.spark.testing.TestSpark;

class SqlFunctionTest {
  private static final SparkSession SPARK = TestSpark.session().newSession();
  private static final String BARS = "array(named_struct('dimension', 1, 'birth', 1, 'death', 3))";

  @BeforeAll
  static void register() {
    RedZeDFunctions.register(SPARK);
  }

  @Test
  void everyFunctionGivesItsDefinitionsValue() {
    assertThat(EveryFunction.answers(SPARK)).isEqualTo(EveryFunction.expected());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          total_persistence($, 1L, 2.0) | 4.0
          total_persistence($, 1.0, 2F) | 4.0
          total_persistence($, 1Y, 1 + 1D) | 4.0
          max_persistence(array(struct('x' AS note, 3.5 AS DEATH, 1L AS Dimension, 1F AS birth)), 1) | 2.5
          rips_diagram(array(array(0F, 0F), array(3F, 4F)), 0).death | [5.0, Infinity]
          rips_diagram(array(array(0.5), array(2)), 0).death | [1.5, Infinity]
          rips_diagram(array(), 1) | []
          truncate_bars($, double('inf')).death | [3.0]
          betti_curve($, 1, -1, 3, 3) | [0, 1, 0]
          betti_curve(array(), 1, 0, 1, 3) | [0, 0, 0]
          persistence_entropy(array(), 1) | 0.0
          wasserstein_distance($, array(), 1, double('inf')) | 1.0
          bottleneck_distance(rips_diagram(array(array(0)), 0), array(), 0) | Infinity
          max_persistence(DIM => 1, bars => $) | 2.0
          top_bars(array(struct(1 dimension, 0 birth, 1 death, 'x' note)), 1, 5).note | [x]
          top_bars(array(), 1, 5).death | []
          persistence_statistics($, 1).lifetime_mean | 2.0
          persistence_statistics($, 0).count | 0
          max_persistence(NULL, 1) |
          max_persistence($, NULL) |
          bottleneck_distance($, if(true, NULL, $), 1) |
          rips_diagram(NULL, 1) |
          """)
  void acceptsWhatPeopleType(String call, String answer) {
    assertThat(select("string(" + call + ")").collectAsList().get(0).getString(0))
        .isEqualTo(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          total_persistence($, 1) | total_persistence(bars, dim, p): takes 3 arguments, not 2
          max_persistence(1, $) | max_persistence(bars, dim): bars must be an array of structs
          max_persistence($[0], 1) | not struct<dimension:int,birth:int,death:int>
          max_persistence(array(struct(1 AS birth, 2 AS death)), 1) | dimension, birth and death
          max_persistence($, '1') | max_persistence(bars, dim): dim must be a number, not string
          max_persistence($, 1.5) | dim must be a whole number that fits an int, not 1.5
          max_persistence($, 1, 2) | max_persistence(bars, dim): takes 2 arguments, not 3
          max_persistence($, dimension => 1) | has no parameter called dimension
          max_persistence($, 1, dim => 1) | dim is given twice
          max_persistence(dim => 1, $) | put the named arguments after all others
          total_persistence($, p => 1) | dim is missing
          top_bars($, 1, 1 - 2) | top_bars(bars, dim, k): k must be 0 or more
          persistence_diagram('text') | persistence_diagram(data, options): data must be an array
          persistence_diagram(array(1), 2) | options must be a map with text keys, or a struct
          persistence_diagram(array(1), map('max_dims', 2)) | dims
          persistence_diagram(array(1), modulus => 4) | --modulus
          persistence_diagram(array(1), window => 4) | --window applies to tables
          persistence_diagram(array(1), kind => 'image', tile => 4) | --tile applies to tables
          persistence_diagram(array(1), filtration => 'alpha', radii => 'r') | --radii applies to tables
          persistence_diagram(array(1), select => 'O') | --select applies to tables
          persistence_diagram(array(1), id => 'x') | use persistence_diagrams(TABLE(...), options)
          persistence_diagram(array(1), map('seed', 1), sample => 4) | not both
          max_persistence($, -1) | max_persistence(bars, dim): dim must be 0 or more
          rips_diagram(array(1, 2), 1) | rips_diagram(points, max_dim): points must be an array of
          rips_diagram(array(array(1)), -1) | max_dim must be 0 or more
          betti_curve($, 1, 2, 0, 5) | betti_curve(bars, dim, lo, hi, steps): hi must be
          wasserstein_distance($, $, 1, 0.5) | wasserstein_distance(a, b, dim, p): p must be at
          persistence_image($, 1, 0.1, 0, 1, 1, 100000) | pixels * pixels must be at most 1000000
          """)
  void wrongArgumentsAreRefusedBeforeAJobStarts(String call, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> select(call))
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          max_persistence(array($[0], NULL), 1) | max_persistence(bars, dim): bars[1] has a null
          max_persistence(array(struct(1 dimension, 1 birth, NULL death)), 1) | bars[0] has a null
          truncate_bars(array(struct(1 dimension, 2 birth, 1 death)), 5) | t): [2.0, 1.0) in dim
          rips_diagram(array(array(0, 1), array(2)), 1) | max_dim): point 1 has 1 coordinates
          rips_diagram(array(array(0, NULL)), 1) | max_dim): coordinate 1 of point 0 is NaN
          rips_diagram(array(array(0), NULL), 1) | max_dim): point 1 is null
          """)
  void badValuesNameTheFunctionAndThePlace(String call, String message) {
    assertThatThrownBy(select(call)::collectAsList).rootCause().hasMessageContaining(message);
  }

  @Test
  void callsCanBeGroupedAndNameTheirColumn() {
    Dataset<Row> grouped =
        SPARK.sql(
            "SELECT max_persistence(bars, 1), count(*) FROM (SELECT "
                + BARS
                + " AS bars FROM range(3)) GROUP BY max_persistence(bars, 1)");
    assertThat(grouped.columns()[0]).isEqualTo("max_persistence(bars, 1)");
    assertThat(grouped.collectAsList()).hasToString("[[2.0,3]]");
  }

  @Test
  void describeFunctionGivesTheParameters() {
    List<Row> description = SPARK.sql("DESCRIBE FUNCTION betti_curve").collectAsList();
    assertThat(description.toString()).contains("betti_curve(bars, dim, lo, hi, steps) - Returns");
  }

  private static Dataset<Row> select(String call) {
    return SPARK.sql("SELECT " + call.replace("$", BARS) + " FROM range(1)");
  }
}
