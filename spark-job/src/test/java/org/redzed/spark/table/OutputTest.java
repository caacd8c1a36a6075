package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redzed.spark.table.Runs.diagrams;
import static org.redzed.spark.testing.Duck.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.Test;
import org.redzed.spark.table.schema.Table;
import org.redzed.spark.table.schema.TableSchema;

class OutputTest extends OutputFixture {
  @Test
  void computesEachRowOnceAndRecordsTheRun() {
    LongAccumulator evaluations = spark.sparkContext().longAccumulator();
    try (Output output = runs.open()) {
      assertThat(output.storedKeys()).isEmpty();
      String runId = output.runId();
      var rows =
          runs.spread("a=1", "b=2", "c=0")
              .map(
                  spelled -> {
                    evaluations.add(1);
                    return Runs.diagram(spelled, runId);
                  });
      assertThat(output.commit(rows, false)).containsEntry("ok", 3L).containsEntry("invalid", 0L);
      assertThat(diagrams(out)).containsExactly("a=1", "b=2", "c=0");
      assertThat(query(out, "SELECT run_id, finished_at, counts FROM runs"))
          .containsExactly(runId + " null null");
      runs.commit(output, "d=1");
      output.finish(7, Map.of("kernel", "scalar"));
    }

    assertThat(evaluations.value()).isEqualTo(3);
    assertThat(
            query(
                out,
                """
                SELECT counts['ok'], counts['unchanged'], settings['max-dim'], settings['kernel'],
                       finished_at >= started_at, program_version, format_version FROM runs"""))
        .containsExactly("4 7 1 scalar true test 1");
    assertThat(out.resolve("_redzed/work")).isEmptyDirectory();
  }

  @Test
  void keepsItsContractInPlainParquetUnderAnAwkwardName() {
    StoreContract.checkAll(
        name -> Runs.into(spark, out.resolve(StoreContract.AWKWARD_NAME + name)));
  }

  @Test
  void aColonInANameIsNoScheme() {
    assertThatThrownBy(() -> StoredTables.open(spark, "out-02:00"))
        .hasMessageStartingWith(Path.of("out-02:00").toAbsolutePath() + " holds no");
    StoreContract.check(Runs.into(spark, out.resolve("2024-01-01T02:00:00+01:00")));
  }

  @Test
  void rewritesOnlyTheFilesThatHoldAReplacedKey() {
    runs.store("a=1", "b=1", "c=1", "d=1");
    String holder = "SELECT filename FROM diagrams WHERE dataset_id = 'd'";
    List<String> before = query(out, holder);

    runs.store("a=3");

    assertThat(diagrams(out)).containsExactly("a=3", "b=1", "c=1", "d=1");
    assertThat(query(out, holder)).isEqualTo(before);
  }

  @Test
  void leavesReadableTablesWithoutRows() {
    runs.store();
    assertThat(diagrams(out)).isEmpty();

    runs.store("a=1");
    runs.run(output -> runs.remove(output, "a"));

    assertThat(diagrams(out)).isEmpty();
    assertThat(spark.read().parquet(out + "/bars").schema()).isEqualTo(TableSchema.BARS);
  }

  @Test
  void manySmallRunsLeaveFewFiles() {
    List<String> all = new ArrayList<>();
    for (char id = 'a'; id < 'a' + 13; id++) {
      all.add(id + "=2");
      runs.store(id + "=2");
      for (Table table : Table.values()) {
        assertThat(Folders.names(out.resolve(table.toString()))).hasSizeLessThan(10);
      }
    }

    assertThat(diagrams(out)).isEqualTo(all);
    assertThat(query(out, "SELECT count(*), count(DISTINCT run_id) FROM runs"))
        .containsExactly("13 13");
  }

  @Test
  void anInterruptedOverwriteChangesNothingAndIsResumed() throws IOException {
    runs.store("old=1");
    Files.writeString(out.resolve("notes.txt"), "mine");
    Runs overwrite = runs.withSettings(Map.of("max-dim", "2")).overwriting();
    try (Output output = overwrite.open()) {
      assertThat(output.storedKeys()).isEmpty();
      overwrite.commit(output, "a=1", "gone=1");
    }
    assertThat(diagrams(out)).containsExactly("old=1");

    overwrite.run(
        output -> {
          assertThat(Runs.storedIds(output)).containsExactly("a", "gone");
          overwrite.commit(output, "b=2");
          overwrite.remove(output, "gone");
        });

    assertThat(diagrams(out)).containsExactly("a=1", "b=2");
    assertThat(query(out, "SELECT settings['max-dim'] FROM runs")).containsExactly("2", "2");
    assertThat(out.resolve("notes.txt")).hasContent("mine");
    assertThat(Folders.names(out.resolve("_redzed"))).hasSize(2);
  }

  @Test
  void anOverwriteWithOtherSettingsStartsAfresh() {
    try (Output output = runs.overwriting().open()) {
      runs.commit(output, "a=1");
    }

    runs.withSettings(Map.of("max-dim", "2")).overwriting().store("b=1");

    assertThat(diagrams(out)).containsExactly("b=1");
    assertThat(Folders.names(out.resolve("_redzed"))).hasSize(2);
  }

  @Test
  void aPreviewWritesNothing() throws IOException {
    assertThat(Output.preview(spark, runs.request())).isEmpty();
    assertThat(out).isEmptyDirectory();
    runs.store("a=1");
    List<Path> before = Folders.walk(out);

    assertThat(Output.preview(spark, runs.request()).orElseThrow().collectAsList())
        .hasToString("[[a,0,0,1,ok,null,null,0,4,5]]");
    assertThat(Output.preview(spark, runs.overwriting().request())).isEmpty();
    assertThat(Folders.walk(out)).isEqualTo(before);
  }
}
