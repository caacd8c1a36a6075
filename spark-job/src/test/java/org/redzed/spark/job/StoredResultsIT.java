package org.redzed.spark.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redzed.spark.testing.Nights.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redzed.spark.testing.GuardedFileSystem;
import org.redzed.spark.testing.Nights;
import org.redzed.spark.testing.Outcome;

/** A stored diagram goes only when its own rows are known to have changed. */
class StoredResultsIT {
  private static final List<Object> SERIES =
      List.of("--kind", "series", "--id", "sensor", "--order", "t", "--window", 20);

  private static final String BY_VALUE =
      "--kind series --id sensor --order t --window 60 --stride 10 --window-by value";

  private Nights lake;

  @BeforeEach
  void enter(@TempDir Path path) {
    lake = new Nights(path);
  }

  @Test
  void laterRowsAloneReplaceASeriesOnlyWithPrune() throws IOException {
    lake.write("a.csv", rows(0, 100, "s"));
    lake.run(SERIES).succeeded();
    List<String> history = sound();
    lake.write("a.csv", rows(100, 140, "s"));

    Outcome refused = lake.run(SERIES);

    assertThat(refused.status()).isEqualTo(3);
    assertThat(refused.out()).contains("the whole series", "windows by time", "--prune");
    assertThat(sound()).hasSize(5).isEqualTo(history);
    assertThat(failures()).containsExactly("s -1 -1 invalid");
    assertThat(lake.run(SERIES).status()).as("until it is repaired").isEqualTo(3);

    assertThat(lake.run(SERIES, "--prune", "--dry-run").succeeded().out())
        .contains("Would remove:", "s: 4 diagrams");
    assertThat(sound()).isEqualTo(history);
    assertThat(lake.run(SERIES, "--prune").succeeded().out()).contains("Removed:", "s: 4 diagrams");
    assertThat(lake.query("SELECT window_start FROM diagrams ORDER BY 1"))
        .containsExactly("100", "120");
  }

  @Test
  void anExportThatRepeatsTheLastStoredRowIsLaterToo() throws IOException {
    lake.write("a.csv", rows(0, 100, "s"));
    lake.run(SERIES).succeeded();
    List<String> history = sound();
    lake.write("a.csv", rows(99, 140, "s"));

    assertThat(lake.run(SERIES).status()).isEqualTo(3);
    assertThat(sound()).hasSize(5).isEqualTo(history);
  }

  @Test
  void laterRowsWithABadOneDoNotReplaceASeriesWithoutWindows() throws IOException {
    List<String> whole = List.of("--kind", "series", "--id", "sensor", "--order", "t");
    lake.write("a.csv", rows(0, 30, "s"));
    lake.run(whole).succeeded();
    List<String> history = sound();
    lake.write("a.csv", rows(30, 60, "s") + "s,60,\n");

    assertThat(lake.run(whole).status()).isEqualTo(3);
    assertThat(sound()).hasSize(1).isEqualTo(history);
    assertThat(failures()).containsExactly("s -1 -1 invalid");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--max-dim 1",
        "--sample 10",
        "--resample 1 --missing skip",
        "--resample 1 --missing interpolate --max-gap 50"
      })
  void aLateRowWithoutItsNeighboursThinsNoWindow(String more) throws IOException {
    List<String> options = List.of((BY_VALUE + " " + more).split(" ", -1));
    lake.write("a.csv", rows(0, 240, "s"));
    lake.run(options).succeeded();
    List<String> history = sound();

    for (int late : new int[] {77, 110}) {
      lake.write("a.csv", rows(120, 240, "s") + rows(late, late + 1, "s").substring(11));
      lake.run(options).succeeded();
      assertThat(sound()).hasSize(19).isEqualTo(history);
    }
  }

  @Test
  void aLongStretchThatIsGoneIsNamedAndGoesOnlyWithPrune() throws IOException {
    List<String> options = List.of(BY_VALUE.split(" ", -1));
    String counts = "SELECT min(point_count) FROM diagrams";
    lake.write("a.csv", rows(0, 240, "s"));
    lake.run(options).succeeded();

    lake.write("a.csv", rows(0, 100, "s") + rows(120, 240, "s").substring(11));
    assertThat(lake.run(options).succeeded().err()).contains("s: kept 7 diagrams", "--prune");
    assertThat(lake.query(counts)).containsExactly("58");

    lake.run(options, "--prune").succeeded();
    assertThat(lake.query(counts)).containsExactly("38");
  }

  @Test
  void aFewDeletedRowsAreACorrection() throws IOException {
    List<String> options = List.of(BY_VALUE.split(" ", -1));
    lake.write("a.csv", rows(0, 240, "s"));
    lake.run(options).succeeded();

    lake.write("a.csv", rows(0, 100, "s") + rows(103, 240, "s").substring(11));

    assertThat(lake.run(options).succeeded().err()).doesNotContain("kept");
    assertThat(lake.query("SELECT count(*) FROM diagrams WHERE point_count = 55"))
        .containsExactly("6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sensor,t,v\n\"s,1", "other,columns\n1,2\n"})
  void deletingABrokenFileClearsItsFailure(String broken) throws IOException {
    lake.write("a.csv", rows(0, 20, "s"));
    lake.write("b.csv", broken);
    assertThat(lake.run(SERIES).status()).isEqualTo(3);
    List<String> history = sound();
    assertThat(failures()).containsExactly("b.csv 0 0 invalid");

    Files.delete(lake.file("b.csv"));

    lake.run(SERIES).succeeded();
    assertThat(failures()).isEmpty();
    assertThat(sound()).hasSize(1).isEqualTo(history);
  }

  @Test
  void aBadRowCostsNoStoredWindow() throws IOException {
    lake.write("a.csv", rows(0, 100, "s"));
    lake.run(SERIES).succeeded();
    List<String> history = sound();

    lake.write("b.csv", "sensor,t,v\ns,100,\ns,101,1\n");
    assertThat(lake.run(SERIES).status()).isEqualTo(3);
    assertThat(sound()).isEqualTo(history);
    assertThat(failures()).containsExactly("s -1 -1 invalid");

    lake.write("b.csv", rows(100, 120, "s"));
    lake.run(SERIES).succeeded();
    assertThat(sound()).hasSize(6).containsAll(history);
    assertThat(failures()).isEmpty();
  }

  @Test
  void aFileThatCannotBeOpenedSaysNothingOfItsDiagrams() throws IOException {
    lake.write("a.csv", "0\n1\n");
    lake.write("b.csv", "0\n2\n");
    lake.run().succeeded();
    List<String> history = sound();

    GuardedFileSystem.DENIED.add(lake.file("a.csv"));
    assertThat(lake.run("--verify", "--prune").status()).isEqualTo(3);
    assertThat(lake.run().status()).isEqualTo(3);
    assertThat(sound()).isEqualTo(history);
    assertThat(failures()).containsExactly("a.csv -1 -1 invalid");

    GuardedFileSystem.DENIED.remove(lake.file("a.csv"));
    lake.run().succeeded();
    assertThat(sound()).isEqualTo(history);
    assertThat(failures()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "parquet"})
  void datasetsThatAnUnreadableFileMayShareStayAsTheyAre(String format) throws IOException {
    for (int day = 0; day < 3; day++) {
      day(format, day, "s");
    }
    lake.run(SERIES).succeeded();
    List<String> history = sound();

    GuardedFileSystem.DENIED.add(lake.file("1." + format));
    day(format, 3, "s");
    day(format, 4, "new");
    Outcome held = lake.run(SERIES, "--verify", "--prune");

    assertThat(held.status()).as(held.err()).isEqualTo(3);
    assertThat(held.out()).contains("Left as they are stored");
    assertThat(sound()).hasSize(4).containsAll(history);
    assertThat(failures()).containsExactly("1." + format + " 0 0 invalid");

    GuardedFileSystem.DENIED.remove(lake.file("1." + format));
    lake.run(SERIES).succeeded();
    assertThat(sound()).hasSize(5).containsAll(history);
    assertThat(failures()).isEmpty();
  }

  @Test
  void aFileThatBreaksOffSaysNothingOfTheRowsAfterTheBreak() throws IOException {
    lake.write("a.csv", rows(0, 20, "s"));
    lake.write("b.csv", rows(0, 200, "other") + rows(20, 40, "s").substring(11));
    lake.run(SERIES).succeeded();
    List<String> history = sound();

    lake.write("b.csv", Files.readString(lake.file("b.csv")).replace("other,199", "\"other,199"));

    assertThat(lake.run(SERIES).status()).isEqualTo(3);
    assertThat(sound()).isEqualTo(history);
  }

  @Test
  void theOnlyFileOfTimesMayBeUnreadableWithoutAChangeOfType() throws IOException {
    lake.write("a.csv", "t,v\n2025-01-01T10:00:00Z,1\n2025-01-01T11:00:00Z,2\n");
    lake.run("--order", "t").succeeded();

    GuardedFileSystem.DENIED.add(lake.file("a.csv"));

    assertThat(lake.run("--order", "t", "--verify").status()).isEqualTo(3);
  }

  private void day(String format, int day, String sensor) throws IOException {
    if (format.equals("csv")) {
      lake.write(day + ".csv", rows(20 * day, 20 * day + 20, sensor));
    } else {
      lake.parquet(
          day + ".parquet",
          "SELECT '%s' AS sensor, t, sin(t * t) AS v FROM range(%d, %d) r(t)"
              .formatted(sensor, 20 * day, 20 * day + 20));
    }
  }

  private List<String> sound() {
    return lake.query(
        "SELECT dataset_id, window_index, input_hash, run_id FROM diagrams WHERE status = 'ok' ORDER BY ALL");
  }

  private List<String> failures() {
    return lake.query(
        "SELECT dataset_id, window_index, sample_index, status FROM diagrams WHERE status <> 'ok'");
  }
}
