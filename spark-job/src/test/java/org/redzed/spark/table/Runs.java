package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.redzed.diagram.Bar;
import org.redzed.spark.table.schema.DiagramRow;
import org.redzed.spark.table.schema.TableSchema;
import org.redzed.spark.testing.Duck;

/**
 * Runs that store made-up diagrams. One is spelled {@code a=2}: dataset a, with the hash 2, the
 * label 2, and two bars that die at 2.
 */
public record Runs(SparkSession spark, OutputRequest request) {
  /** A query for one row with every type that a label may have. */
  public static final String EVERY_TYPE =
      """
      SELECT true a, -3Y b, -300S c, 70000 d, 5000000000L e, 1.5F f, double('-Infinity') g,
             'Zürich 東京' h, X'00FF' i, -12.34BD j, 123456789012.345BD k,
             -1234567890123456789012345.678BD l, DATE'2024-02-29' m, DATE'1000-01-01' n,
             TIMESTAMP'2024-03-31 02:30:00.123456' o, TIMESTAMP'1969-12-31 23:59:59.5' p,
             TIMESTAMP'1200-06-01 12:00:00' q, TIMESTAMP_NTZ'2024-03-31 02:30:00.25' r,
             array(1, NULL) s, array(array('x'), array()) t, map('k', array(1D), 'n', NULL) u,
             named_struct('x', 1, 'y z', string(NULL)) v, int(NULL) w""";

  public static Runs into(SparkSession spark, Object folder) {
    return new Runs(
        spark,
        new OutputRequest(
            folder.toString(),
            TableFormat.PARQUET,
            OutputMode.UPDATE,
            labelled("int"),
            Map.of("max-dim", "1"),
            Map.of(),
            "test"));
  }

  public Runs as(TableFormat format) {
    return with(format, request.mode(), request.schema(), request.settings());
  }

  public Runs overwriting() {
    return with(request.format(), OutputMode.OVERWRITE, request.schema(), request.settings());
  }

  public Runs withLabel(String type) {
    return withSchema(labelled(type));
  }

  public Runs withSchema(TableSchema schema) {
    return with(request.format(), request.mode(), schema, request.settings());
  }

  public Runs withSettings(Map<String, String> settings) {
    return with(request.format(), request.mode(), request.schema(), settings);
  }

  public Runs partitionedBy(String... names) {
    return new Runs(
        spark,
        new OutputRequest(
            request.folder(),
            request.format(),
            request.mode(),
            request.schema(),
            request.settings(),
            Map.of(),
            "test",
            List.of(names)));
  }

  public Output open() {
    return Output.open(spark, request);
  }

  /** A whole run of one batch. */
  public void store(String... diagrams) {
    run(output -> commit(output, diagrams));
  }

  public void run(Consumer<Output> work) {
    try (Output output = open()) {
      work.accept(output);
      output.finish(0, Map.of());
    }
  }

  public Map<String, Long> commit(Output output, String... diagrams) {
    String runId = output.runId();
    List<String> ids = Arrays.stream(diagrams).map(spelled -> spelled.split("=", 2)[0]).toList();
    boolean replaces = storedIds(output).stream().anyMatch(ids::contains);
    return output.commit(spread(diagrams).map(spelled -> diagram(spelled, runId)), replaces);
  }

  public void remove(Output output, String... ids) {
    output.remove(spread(ids).map(id -> RowFactory.create(id, 0, 0)));
  }

  /** Over at most two tasks. */
  public JavaRDD<String> spread(String... items) {
    return JavaSparkContext.fromSparkContext(spark.sparkContext())
        .parallelize(List.of(items), Math.max(1, Math.min(2, items.length)));
  }

  public static List<String> storedIds(Output output) {
    return output.storedKeys().stream()
        .flatMap(keys -> keys.collectAsList().stream())
        .map(key -> key.getString(0))
        .sorted()
        .toList();
  }

  public static DiagramRow diagram(String spelled, String runId) {
    String[] parts = spelled.split("=", 2);
    int size = Integer.parseInt(parts[1]);
    List<Bar> bars = new ArrayList<>();
    for (int birth = 0; birth < size; birth++) {
      bars.add(new Bar(1, birth, size));
    }
    return diagram(parts[0], bars, parts[1], runId, RowFactory.create(size));
  }

  public static DiagramRow diagram(
      String id, List<Bar> bars, String hash, String runId, Row labels) {
    return new DiagramRow(
        id, 0, 0, "ok", null, 5, 0L, 4L, null, bars, hash, 0.5, runId, null, null, labels);
  }

  /** The diagrams that DuckDB finds in an output, after asserting that {@code bars} agrees. */
  public static List<String> diagrams(Path output) {
    List<String> diagrams =
        Duck.query(output, "SELECT dataset_id || '=' || len(bars) FROM diagrams ORDER BY 1");
    assertThat(Duck.query(output, "SELECT dataset_id || '=' || death::INT FROM bars ORDER BY 1"))
        .isEqualTo(barsOf(diagrams));
    return diagrams;
  }

  /** The rows of {@code bars} that go with diagrams, spelled like them. */
  public static List<String> barsOf(List<String> diagrams) {
    List<String> bars = new ArrayList<>();
    for (String spelled : diagrams) {
      for (int i = Integer.parseInt(spelled.split("=", 2)[1]); i > 0; i--) {
        bars.add(spelled);
      }
    }
    return bars;
  }

  // Delta takes a name with a space only with column mapping.
  private static TableSchema labelled(String type) {
    return new TableSchema(DataTypes.LongType, new StructType().add("the size", type));
  }

  private Runs with(
      TableFormat format, OutputMode mode, TableSchema schema, Map<String, String> settings) {
    return new Runs(
        spark,
        new OutputRequest(
            request.folder(),
            format,
            mode,
            schema,
            settings,
            Map.of(),
            "test",
            request.partitionBy()));
  }
}
