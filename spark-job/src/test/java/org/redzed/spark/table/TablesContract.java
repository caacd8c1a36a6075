package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What updates do in every table format. */
final class TablesContract {
  /** Special to globs, URIs and SQL. */
  static final String AWKWARD_NAME = "run [1] {a,b} 100% `${x}` it's";

  private TablesContract() {}

  static void check(Runs runs) {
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

  static void assertHolds(Runs runs, String... diagrams) {
    StoredTables tables = tables(runs);
    assertThat(values(tables.diagrams(), "dataset_id || '=' || size(bars)"))
        .containsExactly(diagrams);
    assertThat(values(tables.bars(), "dataset_id || '=' || int(death)"))
        .isEqualTo(Runs.barsOf(List.of(diagrams)));
  }

  static StoredTables tables(Runs runs) {
    return StoredTables.open(runs.spark(), runs.request().folder());
  }

  private static List<String> values(Dataset<Row> table, String expression) {
    return table.selectExpr(expression).collectAsList().stream()
        .map(row -> row.getString(0))
        .sorted()
        .toList();
  }
}
