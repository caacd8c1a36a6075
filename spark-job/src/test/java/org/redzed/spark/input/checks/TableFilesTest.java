package org.redzed.spark.input.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Outcome;
import org.redzed.spark.testing.RunFolder;
import org.redzed.spark.testing.TestSpark;

/** Parquet and JSON files that are damaged, or unlike each other. */
class TableFilesTest {
  private static final String STATUSES = "SELECT dataset_id, status FROM diagrams ORDER BY 1";
  private static final String MERGES =
      "SELECT dataset_id, death FROM bars WHERE isfinite(death) ORDER BY 1, 2";

  private RunFolder folder;

  @BeforeEach
  void enter(@TempDir Path path) {
    folder = new RunFolder(path);
  }

  @Test
  void whereRowsAreDatasetsADamagedFileIsARowUntilItIsMended() throws IOException {
    String cloud = "SELECT '%s' AS name, [[0], [%d]] AS cloud";
    folder.parquet("in/a.parquet", cloud.formatted("a", 1));
    folder.parquet("in/b [1].parquet", cloud.formatted("b", 2));
    folder.write("in/c.parquet", "");
    cutShort("in/a.parquet");

    Outcome run = folder.run("in", "--id", "name");

    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.out()).contains("a.parquet: it is cut short", "write it again");
    assertThat(folder.query(STATUSES))
        .containsExactly("a.parquet invalid", "b ok", "c.parquet invalid");

    folder.parquet("in/a.parquet", cloud.formatted("a", 1));
    folder.parquet("in/c.parquet", cloud.formatted("c", 3));
    folder.run("in", "--id", "name").succeeded();
    assertThat(folder.query(STATUSES)).containsExactly("a ok", "b ok", "c ok");
  }

  @Test
  void aDamagedFileFailsTheDatasetThatItsFoldersName() throws IOException {
    for (String file : List.of("07/kind=a%2Fb/1", "07/kind=a%2Fb/2", "8/kind=c/1")) {
      folder.parquet("in/site=" + file + ".parquet", "SELECT unnest([0, 5]) AS x");
    }
    cutShort("in/site=07/kind=a%2Fb/2.parquet");

    Outcome run = folder.run("in", "--id", "site,kind");

    assertThat(run.out())
        .as(run.err())
        .contains("in site=07/kind=a%2Fb/2.parquet: it is cut short");
    assertThat(folder.query(STATUSES)).containsExactly("7/a%2Fb invalid", "8/c ok");
  }

  @Test
  void whereAnyDatasetMayLackRowsTheRunIsRefusedAndTheOutputStays() throws IOException {
    folder.parquet("in/1.parquet", "SELECT 'a' AS name, 0 AS x");
    folder.parquet("in/2.parquet", "SELECT 'a' AS name, 5 AS x");
    folder.run("in", "--id", "name").succeeded();
    folder.write("in/2.parquet", "");

    Outcome run = folder.run("in", "--id", "name");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("2.parquet: it is cut short", "nothing was computed");
    assertThat(folder.query(MERGES)).containsExactly("a 5.0");
  }

  @Test
  void aFlippedBitIsFoundEvenWhereSparkIsToldToSkipDamage() throws IOException {
    TestSpark.session()
        .range(0, 1, 1, 1)
        .selectExpr("array(array(0D), array(1234.5D)) AS cloud")
        .write()
        .option("compression", "none")
        .parquet(folder.path() + "/written");
    byte[] bytes;
    try (Stream<Path> written = Files.list(folder.path().resolve("written"))) {
      bytes =
          Files.readAllBytes(
              written.filter(file -> file.toString().endsWith(".parquet")).findAny().orElseThrow());
    }
    Files.write(folder.file("in/good.parquet"), bytes);
    ByteBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    bytes[
            IntStream.range(0, bytes.length)
                .filter(at -> view.getDouble(at) == 1234.5)
                .findFirst()
                .orElseThrow()] ^=
        1;
    Files.write(folder.file("in/bad.parquet"), bytes);

    String setting = "spark.sql.files.ignoreCorruptFiles";
    try {
      assertThat(folder.run("in", "--conf", setting + "=true").out()).contains("CRC");
    } finally {
      TestSpark.session().conf().unset(setting);
    }
    assertThat(folder.query(STATUSES)).containsExactly("bad.parquet invalid", "good.parquet#0 ok");
    assertThat(folder.query(MERGES)).containsExactly("good.parquet#0 1234.5");
  }

  @Test
  void filesOfDifferentSchemasAreMatchedByName() throws IOException {
    folder.parquet("in/1.parquet", "SELECT 1 AS name, unnest([0, 3]) AS x");
    folder.parquet(
        "in/2.parquet", "SELECT 'b' AS name, unnest([0, 4]) AS y, unnest([0.5, 3.5])::DOUBLE AS x");

    assertThat(folder.run("in", "--id", "name").out()).contains("1 in 1.parquet", "'y' is missing");
    assertThat(folder.query(MERGES)).containsExactly("b 5.0");
  }

  @Test
  void overlappingInputsGiveEachRowOnce() throws IOException {
    folder.parquet("in/sub/p.parquet", "SELECT 'a' AS name, unnest([0, 1]) AS x");

    folder.run("in", "--input", folder.path().resolve("in/sub"), "--id", "name").succeeded();

    assertThat(folder.query("SELECT point_count FROM diagrams")).containsExactly("2");
  }

  @Test
  void severalPartitionedFoldersAreOneTable() throws IOException {
    folder.parquet("old/day=1/p.parquet", "SELECT unnest([0, 1]) AS x");
    folder.parquet("new/day=2/p.parquet", "SELECT unnest([0, 2]) AS x");
    folder.write("new/_notes/README", "Not data.");

    folder.run("old", "--input", folder.path().resolve("new"), "--id", "day").succeeded();

    assertThat(folder.query(MERGES)).containsExactly("1 1.0", "2 2.0");
  }

  @Test
  void whatSparkWouldSkipOrMisreadIsRefused() throws IOException {
    for (String file : List.of("in/p", "in/_late/p", "stream/p", "one")) {
      folder.parquet(file + ".parquet", "SELECT 'a' AS name, 0 AS x");
    }
    folder.write("stream/_spark_metadata/0", "v1");
    cutShort("one.parquet");

    folder.assertRefused(folder.run("in", "--id", "name"), "_late/p.parquet", "rename");
    folder.assertRefused(folder.run("stream", "--id", "name"), "spark:parquet");
    folder.assertRefused(folder.run("one.parquet"), "one.parquet: it is cut short");
  }

  @Test
  void eachJsonFileIsReadInItsOwnLayoutOrFailsAlone() throws IOException {
    String first = "{\"i\": 0, \"j\": 1, \"d\": 2}";
    String second = "{\"i\": 1, \"j\": 2, \"d\": 3.5}";
    folder.write("in/a-empty.json", "");
    folder.write("in/array.json", "[\n" + first + ",\n" + second + "\n]\n");
    folder.write("in/broken.json", first + "\n" + second.substring(0, 9));
    folder.write("in/crowded.json", first + second + "\n");
    folder.write("in/lines.json", first + "\n" + second + "\n");

    Outcome run = folder.run("in", "--kind", "sparse");

    assertThat(run.out())
        .as(run.err())
        .contains("2 ok, 3 invalid", "broken.json: line 2 is not JSON", "crowded.json: line 1");
    assertThat(folder.query(MERGES))
        .containsExactly("array.json 2.0", "array.json 3.5", "lines.json 2.0", "lines.json 3.5");
  }

  @Test
  void datesHeldAsTextAreUtcAndAWrongOneIsNoGap() throws IOException {
    folder.parquet(
        "t.parquet",
        "FROM (VALUES ('a', '1 Apr 2024', 1), ('a', '2 Mar 2024', 2), ('b', 'soon', 3), ('b', '2 Mar 2024', 4)) t(name, day, x)");
    List<String> options = List.of("--id", "name", "--order", "day", "--missing", "drop");
    assertThat(folder.run("t.parquet", options, "--dry-run").out()).contains("--date-format");

    String zone = "spark.sql.session.timeZone";
    try {
      Outcome run =
          folder.run(
              "t.parquet", options, "--date-format", "d MMM yyyy", "--conf", zone + "=Asia/Tokyo");
      assertThat(run.out()).as(run.err()).contains("'soon'");
    } finally {
      TestSpark.session().conf().set(zone, "UTC");
    }
    assertThat(
            folder.query(
                "SELECT make_timestamp(epoch_us(window_start))::TEXT FROM diagrams WHERE status = 'ok'"))
        .containsExactly("2024-03-02 00:00:00");
  }

  @Test
  void numbersHeldAsTextOrderWithAWarning() throws IOException {
    folder.parquet("t.parquet", "SELECT unnest(['9', '10']) AS t, unnest([0, 1]) AS x");

    assertThat(folder.run("t.parquet", "--order", "t").succeeded().err())
        .contains("sorted as text");
  }

  private void cutShort(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(folder.file(name));
    Files.write(folder.file(name), Arrays.copyOf(bytes, bytes.length / 2));
  }
}
