package org.redzed.spark.input.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redzed.spark.testing.Nights.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Nights;
import org.redzed.spark.testing.RunFolder;

/** An update reads only what changed, and what shares a dataset with it. */
class ChangesTest {
  private static final List<Object> CLOUDS = List.of("--id", "sensor", "--columns", "v");
  private static final String COUNTS = "SELECT dataset_id, point_count FROM diagrams ORDER BY 1";

  private Nights lake;

  @BeforeEach
  void enter(@TempDir Path path) {
    lake = new Nights(path);
  }

  @Test
  void onlyFilesThatShareADatasetWithAChangedNewOrDeletedOneAreRead() throws IOException {
    lake.parquet("a.parquet", cloud("p", 2));
    lake.parquet("b.parquet", cloud("p", 3) + " UNION ALL " + cloud("q", 1));
    lake.parquet("c.parquet", cloud("q", 4));
    lake.parquet(
        "large.parquet", cloud("r", 9) + " UNION ALL SELECT 'wide', random() FROM range(1500)");
    List<Object> options = List.of(CLOUDS, "--format", "parquet", "--max-dim", 0);
    lake.run(options).succeeded();

    assertThat(lake.run(options).succeeded().out()).contains("4 unchanged", "was not read");
    assertThat(lake.opened()).isEmpty();

    lake.parquet("d.parquet", cloud("p", 10));
    assertThat(lake.run(options, "--dry-run").succeeded().out()).contains("1 changed, 3 unchanged");
    assertThat(lake.run(options).succeeded().out()).contains("1 ok, 3 unchanged", "skipped 2");
    assertThat(lake.opened()).containsExactly("a.parquet", "b.parquet", "d.parquet");
    assertThat(lake.query(COUNTS)).containsExactly("p 15", "q 5", "r 9", "wide 1500");

    Files.delete(lake.file("c.parquet"));
    lake.run(options).succeeded();
    assertThat(lake.opened()).containsExactly("b.parquet");
    assertThat(lake.query(COUNTS)).containsExactly("p 15", "q 1", "r 9", "wide 1500");

    assertThat(lake.run(options, "--verify").succeeded().out()).contains("Computed 0");
    assertThat(lake.opened()).hasSize(4);
  }

  @Test
  void newDatasetsJoinTheStoredOnesAndOneThatReturnsIsNotDoubled() throws IOException {
    lake.write("large.csv", rows(0, 50, "p") + "bad,0,\n");
    lake.run(CLOUDS);

    lake.write("a.csv", rows(0, 2, "q"));
    assertThat(lake.run(CLOUDS).succeeded().out())
        .contains("1 ok, 2 unchanged, 1 of those stored as failed.");
    lake.write("b.csv", rows(0, 3, "r"));
    assertThat(lake.run(CLOUDS).succeeded().out()).contains("1 ok, 3 unchanged, 1 of those");

    Files.delete(lake.file("a.csv"));
    lake.run(CLOUDS).succeeded();
    lake.write("c.csv", rows(0, 4, "q"));

    assertThat(lake.run(CLOUDS).succeeded().out()).contains("Read 1 file, and skipped 2");
    assertThat(lake.query(COUNTS)).containsExactly("bad null", "p 50", "q 4", "r 3");
  }

  @Test
  void otherOptionsOrOtherStoredDiagramsHaveEverythingRead() throws IOException {
    lake.write("a.csv", rows(0, 3, "p"));
    lake.run(CLOUDS).succeeded();

    lake.run(CLOUDS, "--decimal", ".").succeeded();
    assertThat(lake.opened()).containsExactly("a.csv");

    try (Stream<Path> files = Files.list(lake.path().resolve("out/diagrams"))) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    assertThat(lake.run(CLOUDS, "--decimal", ".").succeeded().out()).contains("1 ok");
  }

  @Test
  void aLocalFileThatIsWrittenWithItsOldLengthAndTimeIsSeen() throws IOException {
    RunFolder folder = new RunFolder(lake.path());
    lake.write("a.csv", "0\n1\n");
    FileTime time = Files.getLastModifiedTime(lake.file("a.csv"));
    folder.run("in").succeeded();

    lake.write("a.csv", "0\n2\n");
    Files.setLastModifiedTime(lake.file("a.csv"), time);

    assertThat(folder.run("in").succeeded().out()).contains("1 ok");
  }

  @Test
  void aNewFolderIsTypedAsAmongAllTheOthers() throws IOException {
    for (String day : List.of("01", "02", "x")) {
      lake.parquet("day=" + day + "/a.parquet", cloud("p", 2));
    }
    lake.run("--id", "day").succeeded();

    lake.parquet("day=03/a.parquet", cloud("p", 2));
    lake.run("--id", "day").succeeded();

    assertThat(lake.query(COUNTS)).containsExactly("01 2", "02 2", "03 2", "x 2");
  }

  @Test
  void whereFiltersTheRowsAndAnotherFilterReadsThemAgain() throws IOException {
    lake.parquet("a.parquet", cloud("p", 5) + " UNION ALL " + cloud("q", 5));

    lake.run(CLOUDS, "--where", "sensor = 'p' AND v < 3").succeeded();
    assertThat(lake.query(COUNTS)).containsExactly("p 3");
    lake.run(CLOUDS, "--where", "current_date() > '2000-01-01'").succeeded();
    assertThat(lake.query(COUNTS)).containsExactly("p 5", "q 5");

    assertThat(lake.run(CLOUDS, "--where", "current_date() > '2000-01-01'").out())
        .doesNotContain("was not read");
    for (int most : new int[] {2, 4}) {
      System.setProperty("redzed.test.most", "" + most);
      lake.run(CLOUDS, "--where", "v < ${system:redzed.test.most}").succeeded();
      assertThat(lake.query(COUNTS)).containsExactly("p " + most, "q " + most);
    }
    assertThat(lake.run(CLOUDS, "--where", "censor = 1").err()).contains("--where", "censor");
  }

  @Test
  void aDamagedRecordIsNone() {
    InputRecord.Held held = new InputRecord.Held("1 2", new long[] {7, -1});
    byte[] bytes =
        new InputRecord("c", "s", "", List.of("x", "y"), Map.of("ü", held), new Holdings(3, 2, 1))
            .toBytes();

    assertThat(InputRecord.of(bytes).orElseThrow().files().get("ü").datasets())
        .containsExactly(7, -1);
    for (int at = 0; at < bytes.length; at++) {
      byte[] flipped = bytes.clone();
      flipped[at] ^= 4;
      assertThat(InputRecord.of(flipped)).isEmpty();
      assertThat(InputRecord.of(Arrays.copyOf(bytes, at))).isEmpty();
    }
  }

  private static String cloud(String sensor, int points) {
    return "SELECT '%s' AS sensor, i::DOUBLE AS v FROM range(%d) r(i)".formatted(sensor, points);
  }
}
