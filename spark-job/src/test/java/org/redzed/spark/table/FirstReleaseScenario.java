package org.redzed.spark.table;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.redzed.spark.testing.Cli;

/**
 * The checks of {@link FirstReleaseIT}, for a JVM that has both formats' jars.
 *
 * <p>Each line of {@code release-1.0.0/runs.txt} has an output's name, its input and its options.
 * Release 1.0.0 wrote {@code out/NAME} from it, and printed {@code out/NAME.csv} for {@code
 * contents.sql}. They are never written again. Iceberg's tables and the ids of files hold absolute
 * paths, so the folders are mounted under a fixed name.
 */
record FirstReleaseScenario(Path folder) {
  private static final String MOUNT = "viewfs://release/";

  /** Takes a copy of the folder. */
  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]);
    SparkSession.Builder builder = LakeScenario.quickSession(TableFormat.DELTA);
    for (String name : List.of("in", "out")) {
      builder.config(
          "spark.hadoop.fs.viewfs.mounttable.release.link./" + name,
          folder.resolve(name).toUri().toString());
    }
    SparkSession spark = builder.getOrCreate();
    try {
      new FirstReleaseScenario(folder).check();
      Class.forName("OldProgram")
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    } finally {
      spark.stop();
    }
  }

  private void check() throws IOException {
    List<String> runs = Files.readAllLines(folder.resolve("runs.txt"));
    for (String line : runs) {
      List<String> stored = storedByTheRelease(line);
      assertThat(contents(line)).as(line).isEqualTo(stored);

      run(line);

      // The contents have each diagram's run_id.
      assertThat(contents(line)).as(line).isEqualTo(stored);
    }

    Files.writeString(
        folder.resolve("in/readings.csv"), "c,9,2024-01-01T00:30:00Z,0,0\n".repeat(6), APPEND);
    for (String line : runs.stream().filter(run -> run.contains("--table-format")).toList()) {
      run(line);

      List<String> stored = storedByTheRelease(line);
      assertThat(contents(line)).as(line).containsAll(stored).hasSize(stored.size() + 1);
    }
  }

  private List<String> storedByTheRelease(String line) throws IOException {
    return Files.readAllLines(folder.resolve("out/" + name(line) + ".csv"));
  }

  private List<String> contents(String line) throws IOException {
    String query = Files.readString(folder.resolve("contents.sql"));
    return Cli.run("sql", output(line), query, "--print", "csv").succeeded().out().lines().toList();
  }

  private static void run(String line) {
    List<String> words = List.of(line.split(" "));
    List<String> options = words.subList(2, words.size());
    Cli.run("run", "--input", MOUNT + "in/" + words.get(1), "--output", output(line), options)
        .succeeded();
  }

  private static String output(String line) {
    return MOUNT + "out/" + name(line);
  }

  private static String name(String line) {
    return line.substring(0, line.indexOf(' '));
  }
}
