package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redzed.spark.table.StoreContract.assertHolds;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.redzed.diagram.Bar;
import org.redzed.spark.table.lake.IcebergLakeTable;
import org.redzed.spark.table.schema.DiagramRow;
import org.redzed.spark.table.schema.TableSchema;

/** The checks of {@link LakeTablesIT}, for a JVM that has a format's jars. */
final class LakeScenario {
  private LakeScenario() {}

  /** Takes the format, an empty folder, and the parts to check. */
  public static void main(String[] arguments) {
    TableFormat format = TableFormat.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    Path folder = Path.of(arguments[1]);
    SparkSession.Builder builder = quickSession(format);
    List<String> parts = List.of(arguments).subList(2, arguments.length);
    CatalogScenario.settings(format, folder).forEach(builder::config);
    SparkSession spark = builder.getOrCreate();
    try {
      if (parts.contains("folder")) {
        checkFolders(spark, format, folder);
      }
      if (parts.contains("fence") && format == TableFormat.ICEBERG) {
        appendsAndIsFenced(spark, folder.resolve("fenced"));
      }
      if (parts.contains("catalog")) {
        new CatalogScenario(spark, format).checkTheContract();
      }
      if (parts.contains("writers")) {
        new CatalogScenario(spark, format).checkKillsAndOtherWriters();
      }
      if (parts.contains("input")) {
        new LakeInputScenario(spark, format, folder).check();
      }
      if (parts.contains("heap")) {
        // Millions of bars do repay generated code.
        spark.conf().unset("spark.sql.codegen.wholeStage");
        spark.conf().unset("spark.sql.codegen.factoryMode");
        storesLargeDiagramsInASmallHeap(Runs.into(spark, folder.resolve("large")).as(format));
      }
    } finally {
      spark.stop();
    }
  }

  /** For tables of a few rows, where generating code and starting tasks take all the time. */
  static SparkSession.Builder quickSession(TableFormat format) {
    SparkSession.Builder builder =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.session.timeZone", "UTC")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 1)
            .config("spark.sql.codegen.wholeStage", false)
            .config("spark.sql.codegen.factoryMode", "NO_CODEGEN")
            .config("spark.sql.adaptive.enabled", false)
            .config("spark.sql.constraintPropagation.enabled", false)
            .config("spark.sql.ui.explainMode", "simple")
            .config("spark.sql.artifact.isolation.enabled", false)
            .config("spark.hadoop." + WatchedFileSystem.SETTING, WatchedFileSystem.class.getName())
            .config("spark.delta.logStore.watched.impl", "io.delta.storage.LocalLogStore")
            .config("spark.databricks.delta.snapshotPartitions", 1);
    format.sparkSettings().forEach(builder::config);
    return builder;
  }

  private static void checkFolders(SparkSession spark, TableFormat format, Path folder) {
    Path awkward = folder.resolve(StoreContract.AWKWARD_NAME);
    StoreContract.checkAll(name -> Runs.into(spark, awkward + name).as(format));
    Path out = folder.resolve("out");
    Runs runs = Runs.into(spark, WatchedFileSystem.uri(out)).as(format);
    replaysUnfinishedCommits(runs);
    compactsEveryEighthRun(runs);
    changesFormatByOverwriting(runs, out);
    storesEveryTypeOfLabel(Runs.into(spark, folder.resolve("types")).as(format));
  }

  /** Equal bars pack into one row group, all of which Spark would decode at once. */
  private static void storesLargeDiagramsInASmallHeap(Runs runs) {
    JavaRDD<DiagramRow> rows =
        runs.spread("one task")
            .flatMap(task -> IntStream.range(0, 1000).iterator())
            .map(
                id ->
                    Runs.diagram(
                        "d" + id,
                        Collections.nCopies(3000, new Bar(0, 0, 1)),
                        "h",
                        "r",
                        RowFactory.create(id)));
    try (Output output = runs.open()) {
      output.commit(rows, false);
    }
    Dataset<Row> sizes = StoreContract.tables(runs).diagrams().selectExpr("sum(size(bars))");
    assertThat(TableSettings.reading(runs.spark(), sizes::first).getLong(0)).isEqualTo(3_000_000);
  }

  private static void replaysUnfinishedCommits(Runs runs) {
    failBefore("delete .*/journal.json", runs, "a=1", "b=1");
    failBefore("create .*/out/diagrams/.*", runs, "a=2", "c=1");
    runs.store();

    assertHolds(runs, "a=2", "b=1", "c=1");
    assertThat(StoreContract.tables(runs).runs().count()).isEqualTo(3);
  }

  private static void compactsEveryEighthRun(Runs runs) {
    for (int run = 4; run <= 8; run++) {
      runs.store();
    }

    assertThat(StoreContract.tables(runs).runs().selectExpr("input_file_name()").collectAsList())
        .hasSize(8)
        .satisfies(files -> assertThat(files.stream().distinct()).hasSize(1));
  }

  private static void changesFormatByOverwriting(Runs runs, Path out) {
    runs.as(TableFormat.PARQUET).overwriting().store("d=1");
    assertHolds(runs, "d=1");
    assertThat(Folders.names(out.resolve("diagrams"))).hasSize(1);

    runs.withSchema(new TableSchema(DataTypes.LongType, new StructType())).overwriting().store();
    // Delta needs a table feature for this name, and another for this type. They are added once.
    StructType labels = new StructType().add("the size", "int");
    Runs odd = runs.withSchema(new TableSchema(DataTypes.TimestampNTZType, labels));
    odd.overwriting().store();
    odd.overwriting().store();
    assertHolds(runs);
    assertThat(Folders.names(out.resolve("bars")))
        .noneMatch(name -> name.matches("part-\\d{8}T.*"));
  }

  static void storesEveryTypeOfLabel(Runs plain) {
    Dataset<Row> original = plain.spark().sql(Runs.EVERY_TYPE);
    Row labels = original.first();
    Runs runs = plain.withSchema(new TableSchema(DataTypes.LongType, original.schema()));
    try (Output output = runs.open()) {
      output.commit(
          runs.spread("a").map(id -> Runs.diagram(id, List.of(), "h", "r", labels)), false);
    }

    // As text, since Iceberg has no integers under 32 bits.
    assertThat(StoreContract.tables(runs).diagrams().select("labels.*").toJSON().first())
        .isEqualTo(original.toJSON().first());
  }

  /** Iceberg checks neither an append nor a replacement for conflicts, so the fence must. */
  private static void appendsAndIsFenced(SparkSession spark, Path out) {
    Runs runs = Runs.into(spark, WatchedFileSystem.uri(out)).as(TableFormat.ICEBERG);
    // To the product, this file system is an object store.
    runs.run(
        output -> {
          assertThat(output.warnings()).singleElement().asString().contains("JDBC or REST");
          runs.commit(output, "a=1");
        });
    runs.store("b=1");
    String snapshots = runs.request().folder() + "/bars#snapshots";
    IcebergLakeTable.allowReadingByPath(spark, snapshots);
    assertThat(spark.read().format("iceberg").load(snapshots).select("operation").collectAsList())
        .hasToString("[[append], [append]]");

    // Before its draft is written, and after that has passed the fence.
    freezeBefore("create .*/bars/metadata/.*.metadata.json", runs, out, "c=1", "c=2");
    assertHolds(runs, "a=1", "b=1", "c=2");
    freezeBefore("rename .*/bars/metadata/v.*.json", runs, out, "d=1", "d=2");
    assertHolds(runs, "a=1", "b=1", "c=2", "d=2");
    freezeBefore("create .*/bars/metadata/.*.metadata.json", runs.overwriting(), out, "e=1", "f=2");
    assertHolds(runs, "e=1", "f=2");
  }

  /** A run stands still before the step, while its successor comes and goes. */
  private static void freezeBefore(
      String step, Runs sleeper, Path out, String sleepers, String successors) {
    Runs successor = Runs.into(sleeper.spark(), sleeper.request().folder()).as(TableFormat.ICEBERG);
    WatchedFileSystem.freezeBefore(step, out, change -> successor.store(successors));
    assertThatThrownBy(() -> sleeper.store(sleepers)).hasMessageContaining("another run took over");
  }

  static void failBefore(String step, Runs runs, String... diagrams) {
    try (Output output = runs.open()) {
      WatchedFileSystem.failBefore(step);
      assertThatThrownBy(() -> runs.commit(output, diagrams))
          .hasStackTraceContaining("no space left");
      WatchedFileSystem.watcher = WatchedFileSystem.IDLE;
    }
  }
}
