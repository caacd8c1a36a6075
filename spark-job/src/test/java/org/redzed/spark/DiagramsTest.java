package org.redzed.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.spark.testing.TestSpark;

class DiagramsTest {
  // The loop of a 3 by 4 rectangle is born with its long sides and filled by its diagonals.
  private static final String RECTANGLE = "(0, 0), (3, 0), (3, 4), (0, 4)";
  private static final String LOOPS = "filter(bars, b -> b.dimension = 1)";
  private static final String LOOP = "get(" + LOOPS + ", 0).birth, get(" + LOOPS + ", 0).death";

  private final SparkSession spark = TestSpark.session();

  @Test
  void rowsWithOneIdFormADatasetAndABadOneFailsAlone() {
    Dataset<Row> points =
        spark.sql(
            "SELECT id, x * k AS `x.m`, y * k AS y, 'text' AS note FROM VALUES "
                + RECTANGLE
                + " t(x, y),"
                + " VALUES ('small', 1), ('large', 10), ('gaps', NULL), (NULL, 2) s(id, k)");

    Dataset<Row> diagrams = Diagrams.compute(points.repartition(3), Map.of("id", "id"));

    assertThat(show(diagrams, "dataset_id, labels.id, status, point_count, " + LOOP))
        .containsExactly(
            "%null null ok 4 8.0 10.0",
            "gaps gaps invalid null null null",
            "large large ok 4 40.0 50.0",
            "small small ok 4 4.0 5.0");
    assertThat(
            show(Diagrams.bars(diagrams).where("dataset_id = 'small'"), "dimension, birth, death"))
        .containsExactly("0 0.0 3.0", "0 0.0 3.0", "0 0.0 4.0", "0 0.0 Infinity", "1 4.0 5.0");
  }

  @Test
  void arraysAndVectorsArePoints() {
    List<Row> vectors =
        List.of(
            RowFactory.create(Vectors.sparse(2, new int[0], new double[0])),
            RowFactory.create(Vectors.sparse(2, new int[] {1}, new double[] {4})),
            RowFactory.create(Vectors.dense(3, 4)),
            RowFactory.create(Vectors.dense(3, 0)));
    Dataset<Row> ml =
        spark.createDataFrame(vectors, new StructType().add("features", SQLDataTypes.VectorType()));
    Dataset<Row> withoutMllib = ml.select(functions.unwrap_udt(ml.col("features")));
    Dataset<Row> arrays =
        spark.sql("SELECT array(float(x), float(y)) FROM VALUES " + RECTANGLE + " t(x, y)");

    for (Dataset<Row> points : List.of(ml, withoutMllib, arrays)) {
      assertThat(show(Diagrams.compute(points, Map.of()), "dataset_id, " + LOOP))
          .containsExactly("data 4.0 5.0");
    }
  }

  @Test
  void rowsThatAreDatasetsAreNumberedInOrderAndMayNotShareAnId() {
    Dataset<Row> clouds =
        spark
            .range(0, 5, 1, 3)
            .selectExpr("least(id, 3) AS name", "array(array(0), array(id + 1)) AS cloud");

    assertThat(
            show(Diagrams.compute(clouds, Map.of("columns", "cloud")), "dataset_id, bars[0].death"))
        .containsExactly("data#0 1.0", "data#1 2.0", "data#2 3.0", "data#3 4.0", "data#4 5.0");
    assertThat(show(Diagrams.compute(clouds, Map.of("id", "name")), "dataset_id, status, message"))
        .hasSize(4)
        .last()
        .asString()
        .startsWith("3 invalid 3: two datasets have this id");
  }

  @Test
  void idsAndLabelsOfAnyTypeComeBackAsTheyWent() {
    Dataset<Row> row =
        spark.sql(
            "SELECT 'a/b' AS s, 7Y AS tiny, DATE'1500-02-28' AS d, 1.50 AS dec, 0.1F AS f, true AS flag,"
                + " TIMESTAMP'2024-10-27 01:30:00.000001' AS ts, TIMESTAMP_NTZ'2024-03-31 02:30:00' AS ntz,"
                + " X'00ff' AS bytes, INTERVAL 2 DAYS AS span, array('\"', NULL) AS list, map(2, 'x', 1, NULL) AS m,"
                + " named_struct('n', 1L, 'days', array(DATE'2020-01-01')) AS nested, 0 AS x");
    List<String> labels = Arrays.asList(row.columns()).subList(0, row.columns().length - 1);

    Dataset<Row> diagrams = Diagrams.compute(row, Map.of("id", "s,tiny,d,dec", "keep", labels));

    Row found = diagrams.selectExpr("dataset_id", "labels").first();
    assertThat(found.getString(0)).isEqualTo("a%2Fb/7/1500-02-28/1.50");
    assertThat(found.getStruct(1)).isEqualTo(row.drop("x").first());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int(id - 2) | int | -2 | 0",
        "float(id / 4) | float | 0.0 | 0.5",
        "CAST((id - 1) * 1e20 AS decimal(30, 1)) | decimal(30,1) | -100000000000000000000.0 | 100000000000000000000.0",
        "date_add('1969-12-31', int(id)) | date | 1969-12-31 | 1970-01-02",
        "timestamp_micros(id - 1) | timestamp | 1969-12-31 23:59:59.999999 | 1970-01-01 00:00:00.000001",
        "make_timestamp_ntz(2024, 3, 31, int(id), 0, 0) | timestamp_ntz | 2024-03-31 00:00:00 | 2024-03-31 02:00:00"
      })
  void windowsFollowTheOrderColumnAndKeepItsType(
      String order, String type, String start, String end) {
    Dataset<Row> series =
        spark.range(5, -1, -1, 2).selectExpr(order + " AS t", "id * id AS v", "id AS row");

    Dataset<Row> diagrams =
        Diagrams.compute(series, Map.of("order", "t", "columns", "v", "keep", "row", "window", 3));

    assertThat(
            show(
                diagrams,
                "window_index, labels.row, bars[1].death, typeof(window_end), string(window_start), string(window_end)"))
        .hasSize(2)
        .first()
        .isEqualTo(String.join(" ", "0 0 3.0", type, start, end));
  }

  @Test
  void datesAsTextNeedTheirFormat() {
    Dataset<Row> series =
        spark.sql("SELECT * FROM VALUES ('10/1/2020', 5), ('9/1/2020', 1) t(day, v)");

    assertThat(show(Diagrams.compute(series, Map.of("order", "day")), "message").get(0))
        .contains("--date-format");
    assertThat(
            show(
                Diagrams.compute(series, Map.of("order", "day", "date-format", "M/d/yyyy")),
                "string(window_start)"))
        .containsExactly("2020-09-01 00:00:00");
  }

  @Test
  void samplesOfWindowsDependOnNeitherPartitionsNorOtherDatasets() {
    Dataset<Row> series =
        spark.range(0, 1200, 1, 1).selectExpr("id % 2 AS name", "id AS t", "sin(id * id) AS v");
    Map<String, Object> options =
        Map.of(
            "id",
            "name",
            "order",
            "t",
            "kind",
            "series",
            "window",
            100,
            "sample",
            12,
            "sampler",
            "random",
            "repeats",
            3,
            "simplices",
            true);
    String all = "window_index, sample_index, input_hash, cover_radius, to_json(bars)";

    assertThat(
            show(Diagrams.compute(series.repartition(5), options).where("dataset_id = '1'"), all))
        .hasSize(6 * 3)
        .isEqualTo(show(Diagrams.compute(series.where("name = 1"), options), all));
  }

  @Test
  void theWindowsOfOneSeriesAndTheSamplesOfOneCloudSpreadOverTasks() {
    Dataset<Row> values = spark.range(0, 20_000, 1, 1).selectExpr("sin(id) AS v");

    assertThat(
            Diagrams.compute(values, Map.of("window", 100, "stride", 10))
                .javaRDD()
                .getNumPartitions())
        .isGreaterThan(3);
    assertThat(
            Diagrams.compute(values, Map.of("sample", 500, "repeats", 40))
                .javaRDD()
                .getNumPartitions())
        .isGreaterThan(3);
  }

  @Test
  void aDatasetTooLargeToGatherIsARow() {
    Dataset<Row> points = spark.range(100_003).selectExpr("id < 3 AS small", "id AS x");

    Dataset<Row> diagrams = Diagrams.compute(points, Map.of("id", "small", "memory-limit", "1m"));

    List<String> rows = show(diagrams, "dataset_id, status, message");
    assertThat(rows.get(0))
        .startsWith("false too_large")
        .contains("100,000 rows", "1 MB", "--memory-limit");
    assertThat(rows.get(1)).isEqualTo("true ok null");
  }

  @Test
  void mistakesAreRefusedWithTheColumnsFound() {
    Dataset<Row> points = spark.sql("SELECT 'a' AS name, 1 AS x, 2 AS y, array('b') AS words");

    assertThatThrownBy(() -> Diagrams.compute(points, Map.of("id", "shape")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("'shape'", "name, x, y, words");
    assertThatThrownBy(() -> Diagrams.compute(points, Map.of("order", "words")))
        .hasMessageContaining("array<string>");
    assertThatThrownBy(() -> Diagrams.compute(points, Map.of("maxdim", 2)))
        .hasMessageContaining("maxdim");
  }

  @Test
  void noRowsGiveNoDiagrams() {
    assertThat(Diagrams.compute(spark.range(0).toDF(), Map.of()).collectAsList()).isEmpty();
  }

  private static List<String> show(Dataset<Row> rows, String expressions) {
    return rows.selectExpr("struct(" + expressions + ")").collectAsList().stream()
        .map(row -> row.getStruct(0).mkString(" "))
        .sorted()
        .toList();
  }
}
