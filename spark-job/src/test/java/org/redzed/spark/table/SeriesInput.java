package org.redzed.spark.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Duck;

/** A folder of random series, for tests that run the whole command. */
public record SeriesInput(Path folder) {
  private static final int WINDOW = 40;

  /** A longer series of one seed starts with the shorter. */
  public void write(String name, long seed, int windows) throws IOException {
    List<String> samples =
        new Random(seed).doubles((long) windows * WINDOW).mapToObj(String::valueOf).toList();
    Files.write(Files.createDirectories(folder).resolve(name + ".txt"), samples);
  }

  /** The arguments of a run. */
  public List<Object> run(Object output, Object... more) {
    return List.of(
        List.of("run", "--input", folder, "--kind", "series", "--window", WINDOW),
        List.of("--output", output),
        List.of(more));
  }

  /** The {@link #contents} that one run gives in a new folder. */
  public List<List<String>> undisturbed(Object... more) throws IOException {
    Path output = Files.createTempDirectory(folder.getParent(), "undisturbed");
    Cli.run(run(output, more)).succeeded();
    return contents(output);
  }

  /** All of the diagrams and bars but run ids and times. */
  public static List<List<String>> contents(Path output) {
    return List.of(
        Duck.query(
            output,
            "SELECT COLUMNS(* EXCLUDE (run_id, compute_seconds))::TEXT FROM diagrams ORDER BY ALL"),
        Duck.query(output, "SELECT COLUMNS(* EXCLUDE (run_id))::TEXT FROM bars ORDER BY ALL"));
  }
}
