package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redzed.spark.table.TablesContract.assertHolds;

import java.nio.file.Path;
import java.util.Locale;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The checks of {@link LakeTablesIT}, for a JVM that has a format's jars. */
final class LakeScenario {
  private LakeScenario() {}

  /** Takes the format and an empty folder. */
  public static void main(String[] arguments) {
    TableFormat format = TableFormat.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    Path folder = Path.of(arguments[1]);
    SparkSession.Builder builder =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 1)
            .config("spark.sql.codegen.wholeStage", false)
            .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
            .config("spark.hadoop." + WatchedFileSystem.SETTING, WatchedFileSystem.class.getName())
            .config("spark.delta.logStore.watched.impl", "io.delta.storage.LocalLogStore")
            .config("spark.databricks.delta.snapshotPartitions", 1);
    format.sparkSettings().forEach(builder::config);
    SparkSession spark = builder.getOrCreate();
    try {
      Path awkward = folder.resolve(TablesContract.AWKWARD_NAME);
      TablesContract.check(Runs.into(spark, awkward).as(format));

      Path out = folder.resolve("out");
      Runs runs = Runs.into(spark, WatchedFileSystem.uri(out)).as(format);
      replaysUnfinishedCommits(runs);
      compactsEveryEighthRun(runs);
      changesFormatByOverwriting(runs, out);
    } finally {
      spark.stop();
    }
  }

  private static void replaysUnfinishedCommits(Runs runs) {
    failBefore("delete .*/journal.json", runs, "a=1", "b=1");
    failBefore("create .*/out/diagrams/.*", runs, "a=2", "c=1");
    runs.store();

    assertHolds(runs, "a=2", "b=1", "c=1");
    assertThat(TablesContract.tables(runs).runs().count()).isEqualTo(3);
  }

  private static void compactsEveryEighthRun(Runs runs) {
    for (int run = 4; run <= 8; run++) {
      runs.store();
    }

    assertThat(TablesContract.tables(runs).runs().selectExpr("input_file_name()").collectAsList())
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

  private static void failBefore(String step, Runs runs, String... diagrams) {
    try (Output output = runs.open()) {
      WatchedFileSystem.failBefore(step);
      assertThatThrownBy(() -> runs.commit(output, diagrams))
          .hasStackTraceContaining("no space left");
      WatchedFileSystem.watcher = WatchedFileSystem.IDLE;
    }
  }
}
