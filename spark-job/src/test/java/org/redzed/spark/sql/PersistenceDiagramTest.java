package org.redzed.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.spark.testing.TestSpark;

class PersistenceDiagramTest {
  private static final SparkSession SPARK = TestSpark.session().newSession();
  // Its loop is born with the long sides, and filled by the diagonals.
  private static final String RECTANGLE =
      "array(array(0, 0), array(3, 0), array(3, 4), array(0, 4))";

  @BeforeAll
  static void register() {
    RedZeDFunctions.register(SPARK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          $ | [3.0, 3.0, 4.0, Infinity, 5.0]
          $, map() | [3.0, 3.0, 4.0, Infinity, 5.0]
          $, map('metric', 'manhattan') | [3.0, 3.0, 4.0, Infinity, 7.0]
          $, map('max-dim', 0, 'threshold', NULL) | [3.0, 3.0, 4.0, Infinity]
          $, named_struct('max_dim', 0, 'metric', 'hamming') | [1.0, 1.0, 1.0, Infinity]
          $, threshold => 4.5, min_persistence => 3 | [4.0, Infinity, Infinity]
          $, threshold => id + 3, time_limit => INTERVAL 1 MINUTE | [3.0, 3.0, Infinity, Infinity]
          $, filtration => 'discrete' | [3.0, 3.0, 4.0, Infinity]
          array(array(0, 0), array(6, 0), array(3, 4)), filtration => 'alpha' | [5.0, 5.0, Infinity, 6.25]
          array(array(1), array(9)), periodic => array(10) | [2.0, Infinity]
          array(array(1, 1, 1), array(1, 7, 1), array(1, 1, 1)), kind => 'image' | [Infinity, 7.0]
          options => map('sample', 2), data => $ | [5.0, Infinity]
          array(array(0, 2), array(2, 0)), kind => 'distance' | [2.0, Infinity]
          array(1, 2, 9), kind => 'lower-distance' | [1.0, 2.0, Infinity]
          array(0, 3, 7), embed_dim => 2 | [5.0, Infinity]
          array(array(0), array(NULL), array(2)), missing => 'drop' | [2.0, Infinity]
          """)
  void takesTheKindsAndOptionsOfTheCommand(String arguments, String deaths) {
    Row result = diagram(arguments, "d.status, string(d.bars.death)");
    assertThat(result.mkString(" ")).isEqualTo("ok " + deaths);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          array(array(0, 1), array(2, double('nan'))) | invalid | element 2
          array(array(0, 1), array(2)) | invalid | element 2
          array() | invalid | no points
          array(array(0, 1), array(5, 0)), kind => 'distance' | invalid | --asymmetric
          transform(sequence(1, 300), i -> array(sin(i), cos(i * i))), memory_limit => '10k' | too_large | 10 KB
          """)
  void badDataIsAValue(String arguments, String status, String message) {
    Row result = diagram(arguments, "d.*");
    assertThat(result.getString(0)).isEqualTo(status);
    assertThat(result.getString(1)).contains(message);
    assertThat(result.isNullAt(2)).isTrue();
  }

  @Test
  void takesVectorsAsPointsAndOneVectorAsASeries() {
    StructType columns =
        new StructType()
            .add("points", DataTypes.createArrayType(SQLDataTypes.VectorType()))
            .add("series", SQLDataTypes.VectorType());
    Object[] points = {Vectors.dense(3, 4), Vectors.sparse(2, new int[0], new double[0])};
    Row deaths =
        SPARK
            .createDataFrame(List.of(RowFactory.create(points, Vectors.dense(0, 5, 17))), columns)
            .selectExpr(
                "string(persistence_diagram(points).bars.death)",
                "string(persistence_diagram(series, embed_dim => 2).bars.death)")
            .collectAsList()
            .get(0);
    assertThat(deaths.mkString(" ")).isEqualTo("[5.0, Infinity] [13.0, Infinity]");
  }

  @Test
  void theLongestLoopKeepsItsCycle() {
    Row edges = diagram("$, cycles => true", "size(top_bars(d.bars, 1, 1)[0].cycle)");
    assertThat(edges.getInt(0)).isEqualTo(4);
  }

  private static Row diagram(String arguments, String columns) {
    return SPARK
        .sql(
            "SELECT %s FROM (SELECT persistence_diagram(%s) AS d FROM range(1))"
                .formatted(columns, arguments.replace("$", RECTANGLE)))
        .collectAsList()
        .get(0);
  }
}
