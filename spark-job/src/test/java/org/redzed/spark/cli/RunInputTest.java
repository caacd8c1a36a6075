package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Duck;
import org.redzed.spark.testing.Outcome;
import org.redzed.spark.testing.TestSpark;

/** What {@code redzed run} reads. */
class RunInputTest {
  private static final String RECTANGLE = "0,0\n3,0\n3,4\n0,4\n";
  private static final String LOOPS =
      "SELECT dataset_id, birth, death FROM bars WHERE dimension = 1 ORDER BY 1";

  @TempDir Path folder;

  @Test
  void eachFileIsADatasetAndABadOneIsARow() throws IOException {
    write("in/day 1/12:30.csv", RECTANGLE);
    write("in/_b.txt", "0 0\n6 0\n6 8\n0 8\n");
    write("in/bad.csv", "0,0\n1,NaN\n");

    Outcome run = run("in");

    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.out())
        .contains("3 diagrams for 3 datasets", "2 ok, 1 invalid", "invalid: bad.csv", "line 2");
    assertThat(run.err()).contains("1 of 3 diagrams failed");
    assertThat(query(LOOPS)).containsExactly("_b.txt 8.0 10.0", "day 1/12:30.csv 4.0 5.0");
    assertThat(query("SELECT status, bars IS NULL FROM diagrams WHERE dataset_id = 'bad.csv'"))
        .containsExactly("invalid true");
  }

  @Test
  void textTablesAreGroupedAcrossFilesAndKeepTheirTypes() throws IOException {
    write("in/1.csv", "site,day,v,kind\n7,2020-01-03,4,late\n8,2020-01-01,0,only\n");
    write("in/2.csv", "site,day,v,kind\n7,2020-01-01,1,early\n");

    Outcome run = run("in", "--id", "site", "--order", "day", "--keep", "kind").succeeded();

    assertThat(run.err()).contains("columns used: v");
    assertThat(
            query(
                "SELECT dataset_id, labels.site + 1, labels.kind, window_start + 1, point_count FROM diagrams ORDER BY 1"))
        .containsExactly("7 8 early 2020-01-02 2", "8 9 only 2020-01-02 1");
  }

  @Test
  void parquetRowsKeepTheOrderOfTheirFilesHoweverSparkSplitsThem() throws IOException {
    Files.createDirectories(folder.resolve("in/later"));
    parquet("in/a.parquet", "SELECT 'one' AS name, i AS v, i AS k FROM range(1000) t(i)");
    parquet(
        "in/later/b.parquet", "SELECT 'one' AS name, i AS v, i AS k FROM range(1000, 9000) t(i)");
    SparkSession spark = TestSpark.session();
    spark.conf().set("spark.sql.files.maxPartitionBytes", 30_000);
    try {
      run("in", "--id", "name", "--keep", "k", "--window", 2, "--stride", 500).succeeded();
    } finally {
      spark.conf().unset("spark.sql.files.maxPartitionBytes");
    }

    assertThat(query("SELECT count(*), bool_and(labels.k = 500 * window_index) FROM diagrams"))
        .containsExactly("18 true");
  }

  @Test
  void parquetNeedsAnIdUnlessItIsOneFileOrEachRowIsADataset() throws IOException {
    Files.createDirectories(folder.resolve("in [1]/day=1"));
    TestSpark.session()
        .range(1, 3, 1, 1)
        .selectExpr("id AS x", "array(array(0), array(id)) AS cloud")
        .write()
        .parquet(folder + "/written");
    try (Stream<Path> written = Files.list(folder.resolve("written"))) {
      Path part =
          written.filter(file -> file.toString().endsWith(".parquet")).findAny().orElseThrow();
      Files.copy(part, folder.resolve("in [1]/day=1/a b.parquet"));
      Files.copy(part, folder.resolve("in [1]/day=1/c.parquet"));
    }

    Outcome refused = run("in [1]", "--columns", "x");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--id", "x, cloud, day");
    assertThat(run("in [1]/day=1/c.parquet", "--columns", "x", "--dry-run").out())
        .contains("c.parquet, 2 points");

    run("in [1]", "--columns", "cloud", "--keep", "day").succeeded();
    assertThat(query("SELECT dataset_id, labels.day, bars[1].death FROM diagrams ORDER BY 1"))
        .containsExactly(
            "day=1/a b.parquet#0 1 1.0",
            "day=1/a b.parquet#1 1 2.0",
            "day=1/c.parquet#0 1 1.0",
            "day=1/c.parquet#1 1 2.0");
  }

  @Test
  void jsonKeepsItsColumnOrderAndOneBadNumberFailsOneDataset() throws IOException {
    write(
        "edges.jsonl",
        """
        {"graph": "good", "i": 0, "j": 1, "d": 2.5}
        {"graph": "bad", "i": 0, "j": 1, "d": "far"}
        """);

    Outcome run = run("edges.jsonl", "--kind", "sparse", "--id", "graph", "--max-failures", "50%");

    assertThat(run.succeeded().out()).contains("'far' is not a number");
    assertThat(query("SELECT dataset_id, death FROM bars ORDER BY 2"))
        .containsExactly("good 2.5", "good Infinity");
  }

  @Test
  void withoutAnIdEachJsonFileIsADatasetEvenAnEmptyOne() throws IOException {
    write("in/a b.jsonl", "{\"x\": 1}\n{\"x\": 3}\n");
    write("in/empty.jsonl", "");

    assertThat(run("in").out()).contains("empty.jsonl: the dataset is empty");
    assertThat(query("SELECT dataset_id, status, point_count FROM diagrams ORDER BY 1"))
        .containsExactly("a b.jsonl ok 2", "empty.jsonl invalid null");
  }

  @Test
  void nanosecondTimesAreReadWithTheSettingThatTheRefusalNames() {
    String setting = "spark.sql.legacy.parquet.nanosAsLong";
    parquet("pandas.parquet", "SELECT make_timestamp_ns(9 - i) AS t, i AS v FROM range(3) r(i)");

    assertRefused(run("pandas.parquet", "--order", "t"), setting);
    try {
      run("pandas.parquet", "--order", "t", "--conf", setting + "=true").succeeded();
    } finally {
      TestSpark.session().conf().unset(setting);
    }
    assertThat(query("SELECT window_start, window_end FROM diagrams")).containsExactly("7 9");
  }

  @Test
  void catalogTablesAndOtherSourcesAreRead() throws IOException {
    write("raw.psv", "x|y\n" + RECTANGLE.replace(',', '|'));
    TestSpark.session()
        .sql("SELECT * FROM VALUES (0, 0), (3, 0), (3, 4), (0, 4) t(x, y)")
        .createOrReplaceTempView("corners");

    Cli.run("run", "--input", "corners", "--format", "table", "--output", folder.resolve("out"))
        .succeeded();
    assertThat(query(LOOPS)).containsExactly("corners 4.0 5.0");

    Outcome source =
        run(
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
    assertThat(query(LOOPS)).containsExactly(folder + "/raw.psv 4.0 5.0");
  }

  @Test
  void inputThatDoesNotFitIsRefusedBeforeAnythingIsWritten() throws IOException {
    write("table.csv", "name,x\na,1\n");
    write("broken.json", "{\"x\": 1}\n{\"x\": 2\n");
    write("delta/_delta_log/0.json", "{}");
    parquet("delta/part.parquet", "SELECT 1 AS x");

    assertRefused(run("table.csv", "--id", "shape"), "'shape'", "name, x");
    assertRefused(run("broken.json"), "broken.json", "{\"x\": 2");
    assertRefused(run("delta"), "spark:delta");
    assertRefused(
        Cli.run("run", "--input", "typo://a/b", "--output", folder.resolve("out")), "scheme");
    assertRefused(run("nowhere"), "matches no file");
    assertRefused(run("table.csv", "--format", "spark:nothing"), "nothing");
    assertRefused(
        Cli.run("run", "--input", "absent", "--format", "table", "--output", folder.resolve("out")),
        "absent");
  }

  private void assertRefused(Outcome run, String... words) {
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(words).doesNotContain("Exception");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private Outcome run(String input, Object... options) {
    return Cli.run(
        "run",
        "--input",
        folder.resolve(input),
        "--output",
        folder.resolve("out"),
        List.of(options));
  }

  private List<String> query(String sql) {
    return Duck.query(folder.resolve("out"), sql);
  }

  private void parquet(String file, String query) {
    Duck.execute("COPY (%s) TO '%s' (ROW_GROUP_SIZE 2048)".formatted(query, folder.resolve(file)));
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text);
  }
}
