package org.redzed.spark.input.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.settings.SettingsException;
import org.redzed.spark.testing.GuardedFileSystem;
import org.redzed.spark.testing.TestSpark;

class ListingTest {
  private final JavaSparkContext context =
      JavaSparkContext.fromSparkContext(TestSpark.session().sparkContext());

  @TempDir Path folder;

  @Test
  void aFolderGivesItsDataAndNothingElse() throws IOException {
    List<String> data = List.of("_scan.csv", "a b/12:30.csv", "c[1]/u%20.csv", "d/e/f.csv");
    create(data);
    create(List.of(".hidden", "_SUCCESS", ".git/config", "d/_temporary/0", "out/diagrams/part"));

    assertThat(names(list(null, ""))).containsExactlyInAnyOrderElementsOf(data);
    assertThat(names(list(null, "c[1]"))).containsOnly("u%20.csv");
    assertThat(names(list(null, "c[1]/u%20.csv", ".hidden")))
        .containsOnly("c[1]/u%20.csv", ".hidden");
  }

  @Test
  void idsStartBelowTheDeepestCommonFolderOrTheFirstWildcard() throws IOException {
    create(List.of("lake/day1/scan.csv", "lake/day2/scan.csv"));

    assertThat(names(list(null, "lake/day1/scan.csv"))).containsOnly("scan.csv");
    assertThat(names(list(null, "lake/day1", "lake/day2/")))
        .containsOnly("day1/scan.csv", "day2/scan.csv");
    assertThat(names(list(null, "lake/*1/*.csv"))).containsOnly("day1/scan.csv");
    assertThat(names(list(null, "lake", "lake/day1/../day1/scan.csv"))).hasSize(2);
    assertThat(names(list(folder.toUri().toString(), "lake/day2")))
        .containsOnly("lake/day2/scan.csv");
  }

  @Test
  void aWildcardStandsForNoHiddenFolderAndNotForTheOutput() throws IOException {
    create(List.of("day/scan.csv", ".cache/scan.csv", "_temporary/0", "out/bars/part"));

    assertThat(names(list(null, "*/*"))).containsOnly("day/scan.csv");
    assertThat(names(list(null, ".cache/*.csv"))).containsOnly("scan.csv");
  }

  @Test
  void missingInputIsRefused() throws IOException {
    create(List.of("a/scan.csv", "empty/.keep"));

    assertThatThrownBy(() -> list(null, "a", "b"))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("/b matches no file");
    assertThatThrownBy(() -> list(null, "a/*.xyz")).hasMessageContaining("matches no file");
    assertThatThrownBy(() -> list(null, "empty")).hasMessageContaining("holds no files");
    assertThatThrownBy(() -> list(folder + "/empty", "a"))
        .hasMessageContaining("not below --id-root");
  }

  @Test
  void tasksListALevelOfManyFoldersOfAnotherFileSystem() throws IOException {
    List<String> data = new ArrayList<>();
    for (int file = 0; file < 200; file++) {
      data.add((file % 2 == 0 ? "" : "a" + file % 7 + "/b" + file % 5 + "/c/d/") + file + ".csv");
    }
    create(data);
    create(List.of("a1/b1/c/_SUCCESS", "out/bars/part"));
    String remote = GuardedFileSystem.uri(folder);
    Folders folders = new Folders(context, remote + "/out");

    Listing listing =
        new Listing(context, folders, List.of(remote, remote + "/a[12]"), null, false);

    assertThat(names(listing)).isEqualTo(data.stream().sorted().toList());
  }

  @Test
  void bracesMayHoldSlashes() throws IOException {
    create(List.of("a/x/1.csv", "b/2.csv", "c/3.csv"));

    assertThat(names(list(null, "{a/x,b}/[^3].csv"))).containsExactly("a/x/1.csv", "b/2.csv");
  }

  private void create(List<String> files) throws IOException {
    for (String file : files) {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.writeString(folder.resolve(file), "0\n");
    }
  }

  private Listing list(String idRoot, String... inputs) throws IOException {
    Folders folders = new Folders(context, folder + "/out");
    return new Listing(
        context,
        folders,
        Arrays.stream(inputs).map(input -> folder + "/" + input).toList(),
        idRoot,
        false);
  }

  private List<String> names(Listing listing) {
    return listing.files().stream().map(listing::name).toList();
  }
}
