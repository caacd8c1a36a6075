package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redzed.spark.table.StoreContract.assertHolds;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.spark.sql.SparkSession;

/** The checks of {@link LakeScenario} on Iceberg's JDBC catalog, or on Delta tables by name. */
record CatalogScenario(SparkSession spark, TableFormat format) {
  static Map<String, String> settings(TableFormat format, Path folder) {
    String warehouse = WatchedFileSystem.uri(folder.resolve("warehouse"));
    Map<String, String> settings = new HashMap<>(Map.of("spark.sql.warehouse.dir", warehouse));
    if (format == TableFormat.ICEBERG) {
      settings.putAll(jdbcCatalog(folder, warehouse));
    }
    return settings;
  }

  static Map<String, String> jdbcCatalog(Path folder, String warehouse) {
    return Map.of(
        "spark.sql.catalog.lake", "org.apache.iceberg.spark.SparkCatalog",
        "spark.sql.catalog.lake.type", "jdbc",
        "spark.sql.catalog.lake.uri", "jdbc:sqlite:" + folder.resolve("catalog.db"),
        "spark.sql.catalog.lake.jdbc.schema-version", "V1",
        "spark.sql.catalog.lake.warehouse", warehouse);
  }

  void checkTheContract() {
    StoreContract.checkAll(this::into);
  }

  void checkKillsAndOtherWriters() {
    LakeScenario.storesEveryTypeOfLabel(into("types"));
    Runs runs = into("nights");
    barsCatchUpAfterAKillOrAChangeByHand(runs);
    theLaterOfTwoWritersStops(runs);
    anOverwriteIsAllOrNothing(runs);
    refusesTablesOfOthers();
  }

  private void barsCatchUpAfterAKillOrAChangeByHand(Runs runs) {
    runs.store("a=1", "b=1", "c=1");
    LakeScenario.failBefore("create .*/bars/.*", runs, "a=2", "b=0", "d=1");
    spark.sql("DELETE FROM " + name("nights.diagrams") + " WHERE dataset_id = 'c'");
    runs.open().close();
    assertHolds(runs, "a=2", "b=0", "d=1");
  }

  private void theLaterOfTwoWritersStops(Runs runs) {
    try (Output slow = runs.open()) {
      runs.store("e=1");
      assertThatThrownBy(() -> runs.commit(slow, "e=2")).isInstanceOf(OutputBusyException.class);
    }
    // This rival commits after the run has checked the table, while it writes its files.
    try (Output slow = runs.open()) {
      Runs rival = Runs.into(spark.newSession(), runs.request().folder());
      Runnable rivalsRun =
          () -> {
            SparkSession.setActiveSession(rival.spark());
            rival.store("f=1");
          };
      WatchedFileSystem.onceBefore(
          change -> change.matches("create .*/diagrams/.*parquet"),
          change -> CompletableFuture.runAsync(rivalsRun, work -> new Thread(work).start()).join());
      assertThatThrownBy(() -> runs.commit(slow, "f=2")).isInstanceOf(OutputBusyException.class);
    }
    assertHolds(runs, "a=2", "b=0", "d=1", "e=1", "f=1");
  }

  private void anOverwriteIsAllOrNothing(Runs runs) {
    Runs other = runs.withSettings(Map.of("max-dim", "2"));
    try (Output updater = runs.open();
        Output overwrite = other.overwriting().open()) {
      other.commit(overwrite, "x=1");
      other.commit(overwrite, "y=2");
      assertThat(StoreContract.tables(runs).diagrams().count()).isEqualTo(5);
      WatchedFileSystem.failBefore("create .*/bars/.*");
      assertThatThrownBy(() -> overwrite.finish(0, Map.of())).hasStackTraceContaining("no space");
      WatchedFileSystem.watcher = WatchedFileSystem.IDLE;
      assertThatThrownBy(() -> runs.commit(updater, "z=1")).isInstanceOf(OutputBusyException.class);
    }
    assertThatThrownBy(runs::open).hasMessageContaining("--max-dim was 2 and is now 1");
    other.store();
    assertHolds(runs, "x=1", "y=2");
    assertThat(
            StoreContract.tables(runs)
                .runs()
                .selectExpr("settings['max-dim']")
                .distinct()
                .collectAsList())
        .hasToString("[[2]]");
  }

  private void refusesTablesOfOthers() {
    spark.sql("CREATE NAMESPACE " + name("pubs"));
    spark.sql("CREATE TABLE %s (name STRING) USING %s".formatted(name("pubs.bars"), format));
    assertThatThrownBy(into("pubs").overwriting()::open)
        .hasMessageContaining("has a table bars that RedZeD did not make");
  }

  private Runs into(String namespace) {
    return Runs.into(spark, OutputName.CATALOG_PREFIX + name(namespace));
  }

  private String name(String inCatalog) {
    return name(format, inCatalog);
  }

  static String name(TableFormat format, String inCatalog) {
    return (format == TableFormat.ICEBERG ? "lake." : "spark_catalog.") + inCatalog;
  }
}
