package org.redzed.spark.input.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.input.listing.Folders;
import org.redzed.spark.input.listing.Listing;
import org.redzed.spark.options.SettingsOptions;
import org.redzed.spark.runtime.SessionSettings;
import org.redzed.spark.testing.Outcome;
import org.redzed.spark.testing.RunFolder;
import org.redzed.spark.testing.TestSpark;

/** Several tasks read one large text table, and find in it what one task would. */
class TextSplitterTest {
  private static final int ROWS = 30_000;
  private static final long RANGE = 100_000;

  private RunFolder folder;

  @BeforeEach
  void enter(@TempDir Path path) {
    folder = new RunFolder(path);
  }

  @Test
  void rowsKeepTheirDatasetsTheirOrderAndTheirLineNumbers() throws IOException {
    List<String> ends = List.of("\n", "\r\n", "\r");
    String rows =
        lines(row -> row / 1000 + ";" + (row == 28_500 ? "oops" : row + ",5") + ends.get(row % 3));
    folder.write("a.csv", "\uFEFF# a title\nid;x\n" + rows + "# no row\n".repeat(30_000));
    assertThat(ranges(Map.of("id", "id"))).hasSizeGreaterThan(5);

    Outcome split = runSplit("--id", "id", "--kind", "series", "--window", 100);

    assertThat(split.out()).contains("290 ok, 1 invalid", "28 in a.csv, line 28503");
    assertThat(
            folder
                .run("a.csv", "--id", "id", "--kind", "series", "--window", 100, "--verify")
                .out())
        .contains("Computed 0 diagrams for 30 datasets");
  }

  @Test
  void aFileWithoutAnIdStaysOneDataset() throws IOException {
    folder.write("a.csv", lines(row -> Math.sin(row) + "\n"));
    assertThat(ranges(Map.of())).hasSizeGreaterThan(3);

    runSplit("--window", 100, "--max-dim", 0).succeeded();

    assertThat(folder.run("a.csv", "--window", 100, "--max-dim", 0, "--verify").out())
        .contains("Computed 0 diagrams for 1 dataset", "300 unchanged");
  }

  @Test
  void linesInsideQuotesAreNeverTakenForRows() throws IOException {
    String note = "\"" + "ghost,1,x\n".repeat(25_000) + "\"";
    folder.write(
        "a.csv",
        "id,x,note\n" + lines(row -> "p," + row + "," + (row == 20_000 ? note : "x") + "\n"));
    assertThat(ranges(Map.of("id", "id"))).hasSizeGreaterThan(3);

    runSplit("--id", "id", "--sample", 5).succeeded();

    assertThat(folder.query("SELECT dataset_id, window_end FROM diagrams"))
        .containsExactly("p " + (ROWS - 1));
  }

  @Test
  void totalsAreCheckedAgainstAllRanges() throws IOException {
    folder.write("a.csv", "x\n" + lines(row -> row + ".5\n") + "\n" + ROWS * ROWS / 2 + "\n");
    assertThat(ranges(Map.of())).hasSizeGreaterThan(1);

    runSplit("--sample", 5, "--strict").succeeded();

    assertThat(folder.query("SELECT window_end FROM diagrams")).containsExactly("" + (ROWS - 1));
  }

  @Test
  void filesWhoseLinesDependOnEachOtherStayWhole() throws IOException {
    String text = lines(row -> row + ".25," + row + ".5\n");
    folder.write("a.csv", text);
    assertThat(ranges(Map.of())).hasSizeGreaterThan(1);
    assertThat(ranges(Map.of("split-on-blank", true))).hasSize(1);
    assertThat(ranges(Map.of("kind", "distance"))).hasSize(1);

    Files.writeString(folder.file("a.csv"), text, StandardCharsets.UTF_16);
    assertThat(ranges(Map.of())).hasSize(1);
    folder.write("a.csv", text.replace('\n', '\r'));
    assertThat(ranges(Map.of())).hasSize(1);
  }

  private static String lines(IntFunction<String> line) {
    return IntStream.range(0, ROWS).mapToObj(line).collect(Collectors.joining());
  }

  private List<FileRange> ranges(Map<String, ?> options) throws IOException {
    JavaSparkContext context =
        JavaSparkContext.fromSparkContext(TestSpark.session().sparkContext());
    Folders folders = new Folders(context, null);
    Listing listing =
        new Listing(context, folders, List.of(folder.file("a.csv").toString()), null, false);
    return new TextSplitter(folders, SettingsOptions.parse(options))
        .split(context, listing.files(), RANGE);
  }

  private Outcome runSplit(Object... options) {
    return SessionSettings.call(
        TestSpark.session(),
        Map.of("spark.sql.files.maxPartitionBytes", Long.toString(RANGE)),
        () -> folder.run("a.csv", options));
  }
}
