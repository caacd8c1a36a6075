package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.redzed.diagram.Bar;
import org.redzed.spark.table.schema.DiagramRow;
import org.redzed.spark.table.schema.TableSchema;

/** What every store does. Each check takes runs into a place of its own, which is empty. */
public final class StoreContract {
  /** Special to globs, URIs and SQL. */
  public static final String AWKWARD_NAME = "run [1] {a,b} 100% `${x}` it's";

  private StoreContract() {}

  /** Makes every check, given a way to a new place of some name. */
  public static void checkAll(Function<String, Runs> places) {
    check(places.apply("plain"));
    keepsTheInputRecordOnlyWithItsDiagrams(places.apply("record"));
    partitionsWindowsWhoseDatesGainATime(places.apply("windows"));
  }

  public static void keepsTheInputRecordOnlyWithItsDiagrams(Runs runs) {
    byte[] record = new byte[3 << 19];
    new Random(1).nextBytes(record);
    try (Output output = runs.open()) {
      assertThat(output.inputRecord()).isEmpty();
      runs.commit(output, "a=1");
      output.finish(0, Map.of(), record);
    }
    String place = runs.request().folder();
    assertThat(Output.peekRecord(runs.spark(), place)).contains(record);
    assertThat(Output.previewRecord(runs.spark(), runs.overwriting().request())).isEmpty();
    try (Output killed = runs.open()) {
      assertThat(killed.inputRecord()).contains(record);
      assertThat(killed.storedKeys(keys -> keys.where("dataset_id = 'b'"))).isEmpty();
      runs.commit(killed, "b=1");
    }
    assertThat(Output.previewRecord(runs.spark(), runs.request())).isEmpty();
  }

  /** Also with keys below zero, and with partitions that an update adds and the next keeps. */
  public static void partitionsWindowsWhoseDatesGainATime(Runs plain) {
    Runs dates =
        plain.withSchema(
            new TableSchema(DataTypes.DateType, new StructType().add("site", "string")));
    Runs times =
        plain.withSchema(
            new TableSchema(DataTypes.TimestampType, dates.request().schema().labels()));
    storeWindow(dates, -2, Date.valueOf("2025-01-30"), "a/b: 100%", false);
    Runs partitioned = times.partitionedBy("window_date", "site");
    assertThat(
            values(
                Output.preview(plain.spark(), partitioned.request()).orElseThrow(),
                "string(unix_seconds(window_start))"))
        .containsExactly("1738195200");

    storeWindow(
        partitioned, -1, Timestamp.from(Instant.parse("2025-01-31T23:30:00Z")), null, false);
    storeWindow(dates, -2, Date.valueOf("2025-01-29"), "a/b: 100%", true);

    StoredTables tables = tables(plain);
    String partition = "concat_ws(' ', window_index, sample_index, window_date + 0, site)";
    assertThat(values(tables.bars(), partition))
        .containsExactly("-1 -1 2025-01-31", "-2 -1 2025-01-29 a/b: 100%");
    assertThat(
            values(
                tables.diagrams().where("window_date > '2025-01-30'"),
                "string(unix_seconds(window_end))"))
        .containsExactly("1738366200");
    assertThat(
            values(
                tables.diagrams().where("site = labels.site"), "string(unix_seconds(window_end))"))
        .containsExactly("1738108800");
    assertThat(values(tables.runs(), "string(format_version)")).containsExactly("1", "2", "2");
  }

  private static void storeWindow(
      Runs runs, int index, Object time, String site, boolean replaces) {
    JavaRDD<DiagramRow> rows =
        runs.spread("w")
            .map(
                id ->
                    new DiagramRow(
                        id,
                        index,
                        -1,
                        "ok",
                        null,
                        5,
                        time,
                        time,
                        null,
                        List.of(new Bar(1, 0, 1)),
                        "h",
                        0.5,
                        "r",
                        null,
                        null,
                        RowFactory.create(site)));
    runs.run(output -> output.commit(rows, replaces));
  }

  public static void check(Runs runs) {
    runs.run(
        output -> {
          runs.commit(output, "a=1", "b=2");
          runs.commit(output, "c=3", "d=0");
        });
    assertHolds(runs, "a=1", "b=2", "c=3", "d=0");

    runs.run(
        output -> {
          runs.commit(output, "b=0", "d=2", "e=1");
          runs.remove(output, "c");
          assertThat(Runs.storedIds(output)).containsExactly("a", "b", "c", "d");
        });
    assertHolds(runs, "a=1", "b=0", "d=2", "e=1");

    runs.withLabel("string").store();
    assertThat(values(tables(runs).diagrams(), "labels.`the size`"))
        .containsExactly("0", "1", "1", "2");
    assertThat(values(tables(runs).runs(), "string(counts.ok)")).containsExactly("0", "3", "4");

    runs.withSettings(Map.of("max-dim", "2")).overwriting().store("f=2");
    assertHolds(runs, "f=2");
    assertThat(values(tables(runs).runs(), "settings['max-dim']")).containsExactly("2");
  }

  public static void assertHolds(Runs runs, String... diagrams) {
    StoredTables tables = tables(runs);
    assertThat(values(tables.diagrams(), "dataset_id || '=' || size(bars)"))
        .containsExactly(diagrams);
    assertThat(values(tables.bars(), "dataset_id || '=' || int(death)"))
        .isEqualTo(Runs.barsOf(List.of(diagrams)));
  }

  public static StoredTables tables(Runs runs) {
    return StoredTables.open(runs.spark(), runs.request().folder());
  }

  private static List<String> values(Dataset<Row> table, String expression) {
    return table.selectExpr(expression).collectAsList().stream()
        .map(row -> row.getString(0))
        .sorted()
        .toList();
  }
}
