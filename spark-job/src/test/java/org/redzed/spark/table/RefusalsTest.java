package org.redzed.spark.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.redzed.spark.table.Runs.diagrams;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.redzed.spark.table.schema.TableSchema;
import org.redzed.spark.testing.Duck;

class RefusalsTest extends OutputFixture {
  @Test
  void aFolderWithOtherThings() throws IOException {
    Files.createDirectory(out.resolve("diagrams"));
    Path file = Files.writeString(out.resolve("diagrams/thesis.tex"), "mine");
    List<Path> before = Folders.walk(out);

    assertRefused(runs, "holds other things", "(diagrams)");
    assertRefused(runs.overwriting(), "holds other things");
    assertRefused(Runs.into(spark, file), "is a file");
    assertThat(Folders.walk(out)).isEqualTo(before);
  }

  @Test
  void aStrangerAmongTheTablesButNotAFileManagersLitter() throws IOException {
    Files.writeString(out.resolve(".DS_Store"), "");
    runs.store("a=1");
    Files.writeString(out.resolve("bars/.DS_Store"), "");
    Files.writeString(out.resolve("bars/part-00000-mine.parquet"), "");

    assertRefused(runs.overwriting(), "bars holds other things", "(part-00000-mine.parquet)");
  }

  @Test
  void aFolderThatIsNamedLikeATableDrawsAWarning() throws IOException {
    // Only a bare name looks like a table's, so the folder is made in the current one.
    String name = "db.result_" + ProcessHandle.current().pid();
    try (Output output = Runs.into(spark, name).open()) {
      assertThat(output.warnings()).singleElement().asString().contains("write table:" + name);
    } finally {
      Folders.delete(Path.of(name));
    }
    try (Output output = runs.open()) {
      assertThat(output.warnings()).isEmpty();
    }
  }

  @Test
  void otherSettings() {
    Map<String, String> stored = Map.of("max-dim", "1", "id-root", "file:/lake/day1");
    runs.withSettings(stored).store("a=1");

    assertRefused(
        runs.withSettings(Map.of("max-dim", "2", "threshold", "0.5", "id-root", "file:/lake/day1")),
        "--max-dim was 1 and is now 2; --threshold was unset and is now 0.5.",
        "--mode overwrite");
    assertRefused(
        runs.withSettings(Map.of("max-dim", "1", "id-root", "file:/lake/day2")),
        "--id-root was file:/lake/day1 and is now file:/lake/day2");
    assertRefused(
        runs.withSettings(stored).as(TableFormat.DELTA),
        "--table-format was parquet and is now delta");
    assertThat(diagrams(out)).containsExactly("a=1");
    assertThat(out.resolve("_redzed/work")).isEmptyDirectory();
  }

  @Test
  void labelsThatCannotBeStoredWithTheOldOnes() {
    runs.store("a=1");

    assertRefused(runs.withLabel("date"), "the column the size held int and now holds date");
    assertRefused(runs.withLabel("interval day"), "the size holds interval day", "cast it");
    assertRefused(
        runs.withSchema(new TableSchema(DataTypes.LongType, new StructType())),
        "the labels were [the size] and are now []");
  }

  @Test
  void aFormatWithoutItsJars() {
    assertRefused(runs.as(TableFormat.DELTA), "delta tables need", "--packages");
    assertRefused(runs.as(TableFormat.ICEBERG).overwriting(), "iceberg tables need");
  }

  @Test
  void aNewerFormatInTheManifest() throws IOException {
    Files.createDirectory(out.resolve("_redzed"));
    Files.writeString(
        out.resolve("_redzed/manifest-x.json"),
        "{\"format_version\": 3, \"program_version\": \"3.1\", \"settings\": [\"reshaped\"]}");

    assertNewerFormatIsRefused("format version 3, from RedZeD 3.1");
  }

  @Test
  void aNewerFormatInTheRunsTable() {
    runs.store("a=1");
    Duck.execute("COPY (SELECT 7 AS format_version) TO '" + out + "/runs/later.parquet'");

    assertNewerFormatIsRefused("format version 7");
  }

  @Test
  void readingAFolderWithoutTables() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StoredTables.open(spark, out.toString()))
        .withMessageContaining(out + " holds no diagrams table");
  }

  private void assertNewerFormatIsRefused(String version) {
    assertRefused(runs.overwriting(), version, "upgrade");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StoredTables.open(spark, out.toString()))
        .withMessageContaining(version);
  }

  private void assertRefused(Runs refused, String... phrases) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Output.preview(spark, refused.request()))
        .withMessageContainingAll(phrases);
    assertThatIllegalArgumentException()
        .isThrownBy(refused::open)
        .withMessageContainingAll(phrases);
  }
}
