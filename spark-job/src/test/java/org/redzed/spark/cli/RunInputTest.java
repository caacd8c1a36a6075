package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Outcome;
import org.redzed.spark.testing.RunFolder;
import org.redzed.spark.testing.TestSpark;

/** What {@code redzed run} reads. */
class RunInputTest {
  private static final String RECTANGLE = "0,0\n3,0\n3,4\n0,4\n";
  private static final String LOOPS =
      "SELECT dataset_id, birth, death FROM bars WHERE dimension = 1 ORDER BY 1";

  private RunFolder folder;

  @BeforeEach
  void enter(@TempDir Path path) {
    folder = new RunFolder(path);
  }

  @Test
  void eachFileIsADatasetAndABadOneIsARow() throws IOException {
    folder.write("in/day 1/12:30.csv", RECTANGLE);
    folder.write("in/_b.txt", "0 0\n6 0\n6 8\n0 8\n");
    folder.write("in/bad.csv", "0,0\n1,NaN\n");

    Outcome run = folder.run("in");

    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.out())
        .contains("3 diagrams for 3 datasets", "2 ok, 1 invalid", "invalid: bad.csv", "line 2");
    assertThat(run.err()).contains("1 of 3 diagrams failed");
    assertThat(folder.query(LOOPS)).containsExactly("_b.txt 8.0 10.0", "day 1/12:30.csv 4.0 5.0");
    assertThat(
            folder.query("SELECT status, bars IS NULL FROM diagrams WHERE dataset_id = 'bad.csv'"))
        .containsExactly("invalid true");
  }

  @Test
  void textTablesAreGroupedAcrossFilesAndKeepTheirTypes() throws IOException {
    folder.write("in/1.csv", "site,day,v,kind\n7,2020-01-03,4,late\n8,2020-01-01,0,only\n");
    folder.write("in/2.csv", "site,day,v,kind\n7,2020-01-01,1,early\n");

    Outcome run = folder.run("in", "--id", "site", "--order", "day", "--keep", "kind").succeeded();

    assertThat(run.err()).contains("columns used: v");
    assertThat(
            folder.query(
                "SELECT dataset_id, labels.site + 1, labels.kind, window_start + 1, point_count FROM diagrams ORDER BY 1"))
        .containsExactly("7 8 early 2020-01-02 2", "8 9 only 2020-01-02 1");
  }

  @Test
  void parquetRowsKeepTheOrderOfTheirFilesHoweverSparkSplitsThem() throws IOException {
    folder.parquet("in/a.parquet", "SELECT 'one' AS name, i AS v, i AS k FROM range(1000) t(i)");
    folder.parquet(
        "in/later/b.parquet", "SELECT 'one' AS name, i AS v, i AS k FROM range(1000, 9000) t(i)");
    SparkSession spark = TestSpark.session();
    spark.conf().set("spark.sql.files.maxPartitionBytes", 30_000);
    try {
      folder.run("in", "--id", "name", "--keep", "k", "--window", 2, "--stride", 500).succeeded();
    } finally {
      spark.conf().unset("spark.sql.files.maxPartitionBytes");
    }

    assertThat(
            folder.query("SELECT count(*), bool_and(labels.k = 500 * window_index) FROM diagrams"))
        .containsExactly("18 true");
  }

  @Test
  void parquetNeedsAnIdUnlessItIsOneFileOrEachRowIsADataset() throws IOException {
    TestSpark.session()
        .range(1, 3, 1, 1)
        .selectExpr("id AS x", "array(array(0), array(id)) AS cloud")
        .write()
        .parquet(folder.path() + "/written");
    try (Stream<Path> written = Files.list(folder.path().resolve("written"))) {
      Path part =
          written.filter(file -> file.toString().endsWith(".parquet")).findAny().orElseThrow();
      Files.copy(part, folder.file("in [1]/day=1/a b.parquet"));
      Files.copy(part, folder.file("in [1]/day=1/c.parquet"));
    }

    Outcome refused = folder.run("in [1]", "--columns", "x");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--id", "x, cloud, day");
    assertThat(folder.run("in [1]/day=1/c.parquet", "--columns", "x", "--dry-run").out())
        .contains("c.parquet, 2 points");

    folder.run("in [1]", "--columns", "cloud", "--keep", "day").succeeded();
    assertThat(
            folder.query("SELECT dataset_id, labels.day, bars[1].death FROM diagrams ORDER BY 1"))
        .containsExactly(
            "day=1/a b.parquet#0 1 1.0",
            "day=1/a b.parquet#1 1 2.0",
            "day=1/c.parquet#0 1 1.0",
            "day=1/c.parquet#1 1 2.0");
  }

  @Test
  void jsonKeepsItsColumnOrderAndOneBadNumberFailsOneDataset() throws IOException {
    folder.write(
        "edges.jsonl",
        """
        {"graph": "good", "i": 0, "j": 1, "d": 2.5}
        {"graph": "bad", "i": 0, "j": 1, "d": "far"}
        """);

    Outcome run =
        folder.run("edges.jsonl", "--kind", "sparse", "--id", "graph", "--max-failures", "50%");

    assertThat(run.succeeded().out()).contains("'far' is not a number");
    assertThat(folder.query("SELECT dataset_id, death FROM bars ORDER BY 2"))
        .containsExactly("good 2.5", "good Infinity");
  }

  @Test
  void withoutAnIdEachJsonFileIsADatasetEvenAnEmptyOne() throws IOException {
    folder.write("in/a b.jsonl", "{\"x\": 1}\n{\"x\": 3}\n");
    folder.write("in/empty.jsonl", "");

    assertThat(folder.run("in").out()).contains("empty.jsonl: the dataset is empty");
    assertThat(folder.query("SELECT dataset_id, status, point_count FROM diagrams ORDER BY 1"))
        .containsExactly("a b.jsonl ok 2", "empty.jsonl invalid null");
  }

  @Test
  void nanosecondTimesAreTimesUnlessTheSettingAsksForNumbers() throws IOException {
    String setting = "spark.sql.legacy.parquet.nanosAsLong";
    folder.parquet(
        "pandas.parquet",
        "SELECT make_timestamp_ns(9 - i * 1000000000) AS t, i AS v FROM range(3) r(i)");

    folder.run("pandas.parquet", "--order", "t").succeeded();
    assertThat(folder.query("SELECT window_start::text, window_end::text FROM diagrams"))
        .containsExactly("1969-12-31 23:59:58 1970-01-01 00:00:00");
    try {
      folder
          .run("pandas.parquet", "--order", "t", "--mode", "overwrite", "--conf", setting + "=true")
          .succeeded();
    } finally {
      TestSpark.session().conf().unset(setting);
    }
    assertThat(folder.query("SELECT window_start, window_end FROM diagrams"))
        .containsExactly("-1999999991 9");
  }

  @Test
  void catalogTablesAndOtherSourcesAreRead() throws IOException {
    folder.write("raw.psv", "x|y\n" + RECTANGLE.replace(',', '|'));
    TestSpark.session()
        .sql("SELECT * FROM VALUES (0, 0), (3, 0), (3, 4), (0, 4) t(x, y)")
        .createOrReplaceTempView("corners");

    Cli.run(
            "run",
            "--input",
            "corners",
            "--format",
            "table",
            "--output",
            folder.path().resolve("out"))
        .succeeded();
    assertThat(folder.query(LOOPS)).containsExactly("corners 4.0 5.0");

    Outcome source =
        folder.run(
            "raw.psv",
            "--format",
            "spark:csv",
            "--read-option",
            "sep=|",
            "--read-option",
            "header=true",
            "--columns",
            "x,y",
            "--mode",
            "overwrite");
    source.succeeded();
    assertThat(folder.query(LOOPS)).containsExactly(folder.path() + "/raw.psv 4.0 5.0");
  }

  @Test
  void inputThatDoesNotFitIsRefusedBeforeAnythingIsWritten() throws IOException {
    folder.write("table.csv", "name,x\na,1\n");
    folder.write("broken.json", "{\"x\": 1}\n{\"x\": 2\n");
    folder.write("delta/_delta_log/0.json", "{}");
    folder.parquet("delta/part.parquet", "SELECT 1 AS x");

    folder.assertRefused(folder.run("table.csv", "--id", "shape"), "'shape'", "name, x");
    folder.assertRefused(folder.run("broken.json"), "broken.json", "line 3 is not JSON");
    folder.assertRefused(folder.run("delta"), "spark:delta");
    folder.assertRefused(
        Cli.run("run", "--input", "typo://a/b", "--output", folder.path().resolve("out")),
        "scheme");
    folder.assertRefused(folder.run("nowhere"), "matches no file");
    folder.assertRefused(folder.run("table.csv", "--format", "spark:nothing"), "nothing");
    folder.assertRefused(
        Cli.run(
            "run",
            "--input",
            "absent",
            "--format",
            "table",
            "--output",
            folder.path().resolve("out")),
        "absent");
  }
}
