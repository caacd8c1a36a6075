package org.redzed.spark.table;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.redzed.spark.testing.Duck.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redzed.spark.testing.Cli;
import org.redzed.testing.Prerequisites;

/**
 * Release 1.0.0 wrote {@code format-1/output} from {@code input.csv} beside it, with the options
 * below. Every release must read and update it, so it is never written again. Each window holds the
 * corners of a 3 by 4 rectangle, scaled, whose loop lives from the long side to the diagonal.
 */
class FormatVersionTest {
  private static final List<String> OPTIONS =
      List.of(
          "--id sensor --keep site --order day --columns x,y --window 4 --simplices --cycles"
              .split(" "));
  private static final String LOOPS =
      "SELECT dataset_id, window_index, birth, death FROM bars WHERE dimension = 1 ORDER BY 1, 2";

  @Test
  void readsAndUpdatesWhatTheFirstReleaseWrote(@TempDir Path temporary) throws IOException {
    Path copy = temporary.resolve("copy");
    Folders.copy(Prerequisites.root().resolve("spark-job/src/test/resources/format-1"), copy);
    Path input = copy.resolve("input.csv");
    Path out = copy.resolve("output");

    assertThat(Cli.run("sql", out, LOOPS, "--print", "csv").succeeded().out().lines().skip(1))
        .containsExactly("s1,0,4.0,5.0", "s1,1,8.0,10.0", "s2,0,8.0,10.0", "s2,1,16.0,20.0");

    Files.writeString(
        input, Files.readString(input).replace("s3,9,2024-01-03,,", "s3,9,2024-01-03,2,"));
    Files.write(
        input,
        List.of(
            "s1,7,2024-02-01,0,0",
            "s1,7,2024-02-02,5,0",
            "s1,7,2024-02-03,5,12",
            "s1,7,2024-02-04,0,12"),
        APPEND);
    Cli.run("run", "--input", input, "--output", out, OPTIONS).succeeded();

    assertThat(
            query(
                out,
                "SELECT counts['ok'], counts['invalid'], counts['unchanged'] FROM runs ORDER BY counts['unchanged']"))
        .containsExactly("4 1 0", "2 0 4");
    assertThat(query(out, LOOPS))
        .containsExactly(
            "s1 0 4.0 5.0", "s1 1 8.0 10.0", "s1 2 12.0 13.0", "s2 0 8.0 10.0", "s2 1 16.0 20.0");
    assertThat(
            query(
                out,
                "SELECT labels.site + 1, window_end, status FROM diagrams WHERE window_index = 0 ORDER BY 1"))
        .containsExactly("8 2024-01-04 ok", "9 2024-01-04 ok", "10 2024-01-04 ok");
  }
}
