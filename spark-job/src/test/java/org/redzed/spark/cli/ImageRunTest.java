package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.TestSpark;

/** Images through Spark: files, table cells, tiles and updates. */
class ImageRunTest {
  private static final String LOOPS =
      "SELECT concat_ws(' ', dataset_id, window_index, status, max_persistence(bars, 1)) AS d FROM diagrams ORDER BY d";

  @TempDir Path folder;

  @Test
  void anUpdateComputesOnlyTheTilesThatChanged() throws IOException {
    Path scans = Files.createDirectory(folder.resolve("scans"));
    Path tables = folder.resolve("tables");
    List<Object> run = List.of("run", "--input", scans, "--tile", 3, "--output", tables);
    writeRings(scans.resolve("a.png"), 50, 60);
    Cli.run(run).succeeded();
    writeRings(scans.resolve("a.png"), 50, 70);
    Cli.run(run).succeeded();
    assertThat(query(tables, LOOPS)).containsExactly("a.png 0 ok 50.0", "a.png 1 ok 70.0");
    assertThat(query(tables, "SELECT count(DISTINCT run_id) FROM diagrams")).containsExactly("2");
  }

  @Test
  void cellsHoldNestedArraysOrTheBytesOfAFile() throws IOException {
    Path png = folder.resolve("ring.png");
    writeRings(png, 9);
    String ring = "array(array(0, 0, 0), array(0, 9, 0), array(0, 0, 0))";
    assertThat(
            runOnCells(
                "bytes", "X'" + HexFormat.of().formatHex(Files.readAllBytes(png)) + "'", "X'00'"))
        .containsExactly("bad 0 invalid", "good 0 ok 9.0");
    String rings = "array(" + ring + ", " + ring + ")";
    assertThat(runOnCells("volumes", rings, "array(" + ring + ", null)", "--image-axes", 3))
        .containsExactly("bad 0 invalid", "good 0 ok 9.0");
  }

  private List<String> runOnCells(String name, String good, String bad, Object... options) {
    Path input = folder.resolve(name);
    Path tables = folder.resolve(name + "-tables");
    TestSpark.session()
        .sql("SELECT * FROM VALUES ('good', %s), ('bad', %s) AS t(id, scan)".formatted(good, bad))
        .write()
        .parquet(input.toString());
    List<Object> run = new ArrayList<>(List.of("run", "--input", input, "--output", tables));
    run.addAll(List.of("--kind", "image", "--id", "id"));
    run.addAll(List.of(options));
    Cli.run(run);
    return query(tables, LOOPS);
  }

  private static List<String> query(Path tables, String sql) {
    return Cli.run("sql", tables, sql)
        .succeeded()
        .out()
        .lines()
        .skip(1)
        .map(String::strip)
        .toList();
  }

  /** Black squares of 3 pixels side by side, each with a bright centre. */
  private static void writeRings(Path file, int... centres) throws IOException {
    BufferedImage picture = new BufferedImage(3 * centres.length, 3, BufferedImage.TYPE_BYTE_GRAY);
    for (int i = 0; i < centres.length; i++) {
      picture.getRaster().setSample(3 * i + 1, 1, 0, centres[i]);
    }
    ImageIO.write(picture, "png", file.toFile());
  }
}
