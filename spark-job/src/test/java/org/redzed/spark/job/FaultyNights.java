package org.redzed.spark.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redzed.spark.DiagramJob;
import org.redzed.spark.table.StoredTables;
import org.redzed.spark.testing.GuardedFileSystem;
import org.redzed.spark.testing.Nights;

/**
 * The nights of {@link StoredResultsIT} and {@code DatasetKeysTest} in few runs, for the table
 * formats whose runs are slow.
 */
public record FaultyNights(SparkSession spark, Path folder, String tableFormat) {
  private static final Map<String, ?> SERIES = Map.of("kind", "series", "order", "t", "window", 20);

  public void check() throws IOException {
    expiredBrokenAndUnreadableInputCostsNoDiagram(new Nights(folder.resolve("series")));
    idsThatBecomeFloatingAreNotDoubled(new Nights(folder.resolve("ids")));
  }

  private void expiredBrokenAndUnreadableInputCostsNoDiagram(Nights lake) throws IOException {
    List<String> files = List.of("broken.csv", "denied.csv", "expired.csv");
    for (String file : files) {
      lake.write(file, days(0, 100));
    }
    assertThat(run(lake, SERIES)).isZero();
    List<String> history = select(lake, "status = 'ok'", "dataset_id", "window_index", "run_id");

    lake.write("broken.csv", days(0, 100) + "2030-01-01,\n");
    lake.write("denied.csv", days(0, 100));
    GuardedFileSystem.DENIED.add(lake.file("denied.csv"));
    lake.write("expired.csv", days(100, 140));

    assertThat(run(lake, SERIES)).isEqualTo(3);
    assertThat(select(lake, "status = 'ok'", "dataset_id", "window_index", "run_id"))
        .hasSize(15)
        .isEqualTo(history);
    assertThat(select(lake, "status <> 'ok'", "dataset_id")).isEqualTo(files);

    // With the repairs, the dates gain a time of day.
    GuardedFileSystem.DENIED.remove(lake.file("denied.csv"));
    lake.write("broken.csv", days(0, 100) + "2030-01-01T12:00:00Z,1\n");
    lake.write("expired.csv", days(0, 140));

    assertThat(run(lake, SERIES)).isZero();
    assertThat(select(lake, "true", "status")).hasSize(17).containsOnly("ok");
  }

  private void idsThatBecomeFloatingAreNotDoubled(Nights lake) throws IOException {
    lake.write("a.json", json("1") + json("2"));
    assertThat(run(lake, Map.of("id", "id"))).isZero();

    lake.write("b.json", json("3.0") + json("0.0") + json("-0.0"));

    assertThat(run(lake, Map.of("id", "id"))).isZero();
    assertThat(select(lake, "true", "dataset_id", "point_count"))
        .containsExactly("0.0 2", "1 1", "2 1", "3.0 1");
  }

  private static String days(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(day -> LocalDate.ofEpochDay(day) + "," + day * day % 97 + "\n")
        .collect(Collectors.joining("", "t,v\n", ""));
  }

  private static String json(String id) {
    return "{\"id\":" + id + ",\"x\":1}\n";
  }

  private int run(Nights lake, Map<String, ?> given) throws IOException {
    Map<String, Object> options = new HashMap<>(given);
    options.put("input", GuardedFileSystem.uri(spark, lake.path().resolve("in")));
    options.put("output", lake.path().resolve("out"));
    options.put("table-format", tableFormat);
    return (int) DiagramJob.run(spark, options).get("status");
  }

  private List<String> select(Nights lake, String condition, String... columns) {
    List<Row> rows =
        StoredTables.open(spark, lake.path().resolve("out").toString())
            .diagrams()
            .where(condition)
            .selectExpr(columns)
            .collectAsList();
    return rows.stream().map(row -> row.mkString(" ")).sorted().toList();
  }
}
