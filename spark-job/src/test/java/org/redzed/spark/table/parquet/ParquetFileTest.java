package org.redzed.spark.table.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redzed.spark.testing.Duck.query;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;
import org.redzed.spark.runtime.SessionSettings;
import org.redzed.spark.table.Runs;
import org.redzed.spark.table.schema.BarRows;
import org.redzed.spark.table.schema.ColumnTypes;
import org.redzed.spark.table.schema.DiagramRow;
import org.redzed.spark.table.schema.TableSchema;
import org.redzed.spark.table.storage.Storage;
import org.redzed.spark.testing.TestSpark;

class ParquetFileTest {
  private final SparkSession spark = TestSpark.session();
  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(strings = {"true", "false"})
  void sparkReadsBackEveryTypeOfLabel(String javaTime) throws IOException {
    Dataset<Row> original = spark.sql(Runs.EVERY_TYPE);
    Row row =
        SessionSettings.call(
            spark,
            Map.of("spark.sql.datetime.java8API.enabled", javaTime),
            () -> spark.sql(Runs.EVERY_TYPE).first());
    StructType schema =
        ColumnTypes.storable(new TableSchema(original.schema(), original.schema())).labels();
    var file = new org.apache.hadoop.fs.Path(out + "/diagrams/one.parquet");
    Storage storage = new Storage(file, spark.sparkContext().hadoopConfiguration());

    try (ParquetFile writer = new ParquetFile(storage, file, schema)) {
      writer.write(row);
    }

    Dataset<Row> read = spark.read().parquet(file.toString());
    assertThat(read.schema()).isEqualTo(schema);
    assertThat(read.first()).isEqualTo(original.first());
    assertThat(
            query(
                out,
                "SELECT b, h, j, k, l, n::TEXT, epoch_us(p), r::TEXT, u['k'][1] FROM diagrams"))
        .containsExactly(
            "-3 Zürich 東京 -12.34 123456789012.345 -1234567890123456789012345.678 1000-01-01"
                + " -500000 2024-03-31 02:30:00.25 1.0");
  }

  @Test
  void barsKeepEveryFieldInBothTablesAlsoWhenRewritten() {
    List<Bar> bars = fullBars();
    Runs runs = Runs.into(spark, out);
    runs.run(
        output ->
            output.commit(
                runs.spread("a")
                    .map(id -> Runs.diagram(id, fullBars(), "h", "r", RowFactory.create(9))),
                false));

    runs.withLabel("double").store("b=0");

    Row stored = spark.read().parquet(out + "/diagrams").where("dataset_id = 'a'").first();
    assertThat(BarRows.fromRows(stored.getList(stored.fieldIndex("bars")))).isEqualTo(bars);
    assertThat(query(out, "SELECT labels.* FROM diagrams ORDER BY 1"))
        .containsExactly("0.0", "9.0");
    assertThat(query(out, "SELECT COLUMNS(*)::TEXT FROM bars"))
        .containsExactly(
            "a 0 0 0 0.0 0.25 0.25 false null null null null r",
            "a 0 0 1 0.1 inf inf true [0, 3] [] [{'vertices': [0, 3], 'coefficient': 2}] [] r");
  }

  @Test
  void aLargeFileHasSeveralRowGroups() throws IOException {
    int diagrams = 40;
    int barsEach = 25_000;
    Runs runs = Runs.into(spark, out);
    JavaRDD<DiagramRow> rows =
        runs.spread("one task")
            .flatMap(task -> IntStream.range(0, diagrams).iterator())
            .map(
                id -> {
                  List<Bar> bars =
                      new Random(id)
                          .doubles(barsEach)
                          .mapToObj(birth -> new Bar(1, birth, birth + 1 / birth))
                          .toList();
                  return Runs.diagram("d" + id, bars, "h", "r", RowFactory.create(id));
                });

    runs.run(output -> output.commit(rows, false));

    assertThat(
            query(
                out,
                "SELECT num_row_groups FROM parquet_file_metadata('" + out + "/[bd]*/*.parquet')"))
        .containsExactly("2", "2");
    assertThat(query(out, "SELECT count(*), min(len(bars)) FROM diagrams"))
        .containsExactly(diagrams + " " + barsEach);
    assertThat(query(out, "SELECT count(*) FROM bars WHERE death = birth + 1 / birth"))
        .containsExactly(String.valueOf(diagrams * barsEach));
  }

  // The vectorised reader and Parquet's own decode pages, and skip them by statistics, separately.
  @ParameterizedTest
  @ValueSource(strings = {"true", "false"})
  void randomRowsOverSeveralPagesReadBackAndFilter(String vectorised) throws IOException {
    StructType schema =
        StructType.fromDDL(
            "id INT, late STRING, flag BOOLEAN, x DOUBLE, level LONG,"
                + " parts ARRAY<STRUCT<lit: BOOLEAN, cells: ARRAY<INT>>>");
    Random random = new Random(2);
    List<Row> rows =
        IntStream.range(0, 3 * ParquetColumn.PAGE_ROWS).mapToObj(id -> row(id, random)).toList();
    var file = new org.apache.hadoop.fs.Path(out + "/diagrams/many.parquet");
    Storage storage = new Storage(file, spark.sparkContext().hadoopConfiguration());

    try (ParquetFile writer = new ParquetFile(storage, file, schema)) {
      for (Row row : rows) {
        writer.write(row);
      }
    }

    Dataset<Row> given = spark.createDataFrame(rows, schema);
    for (String filter :
        List.of(
            "true", "id = 40000", "late = 'v3'", "late IS NULL", "x > 59990", "x < 5", "flag")) {
      List<Row> read =
          SessionSettings.call(
              spark,
              Map.of("spark.sql.parquet.enableVectorizedReader", vectorised),
              () -> spark.read().parquet(file.toString()).where(filter).collectAsList());
      List<Row> expected = given.where(filter).collectAsList();
      assertThat(expected).isNotEmpty();
      assertThat(read.equals(expected)).as(filter).isTrue();
    }
    String sums = "SELECT count(late), count(flag), sum(level), max(x) FROM diagrams";
    given.createOrReplaceTempView("written");
    assertThat(query(out, sums))
        .containsExactly(spark.sql(sums.replace("diagrams", "written")).first().mkString(" "));
  }

  private static Row row(int id, Random random) {
    Row[] parts = new Row[random.nextInt(4)];
    for (int i = 0; i < parts.length; i++) {
      Integer[] at = new Integer[random.nextInt(3)];
      Arrays.setAll(at, unused -> orNull(random.nextInt(500), random));
      Row part = RowFactory.create(orNull(random.nextBoolean(), random), orNull(at, random));
      parts[i] = orNull(part, random);
    }
    return RowFactory.create(
        id,
        id < 1.5 * ParquetColumn.PAGE_ROWS ? null : "v" + random.nextInt(9),
        orNull(id > 2.5 * ParquetColumn.PAGE_ROWS, random),
        orNull(id + 0.5, random),
        id / 1000L,
        orNull(parts, random));
  }

  private static <T> T orNull(T value, Random random) {
    return random.nextInt(5) == 0 ? null : value;
  }

  /** A reader ignores a bound that is NaN, and trusts the other. */
  @Test
  void aNanDoesNotHideTheLeastValueOfItsPage() throws IOException {
    var file = new org.apache.hadoop.fs.Path(out + "/diagrams/one.parquet");
    Storage storage = new Storage(file, spark.sparkContext().hadoopConfiguration());
    try (ParquetFile writer = new ParquetFile(storage, file, StructType.fromDDL("x double"))) {
      writer.write(RowFactory.create(Double.NaN));
      writer.write(RowFactory.create(-5.0));
      for (int row = 0; row < ParquetColumn.PAGE_ROWS; row++) {
        writer.write(RowFactory.create(1.0));
      }
    }

    assertThat(query(out, "SELECT stats_min_value FROM parquet_metadata('" + file + "')"))
        .containsExactly("-5.0");
    assertThat(spark.read().parquet(file.toString()).where("x < 0").count()).isOne();
  }

  private static List<Bar> fullBars() {
    double open = Double.POSITIVE_INFINITY;
    List<Term> cycle = List.of(new Term(List.of(0, 3), 2));
    return List.of(
        new Bar(0, 0, 0.25),
        new Bar(1, 0.1, open, true, List.of(0, 3), List.of(), cycle, List.of()));
  }
}
