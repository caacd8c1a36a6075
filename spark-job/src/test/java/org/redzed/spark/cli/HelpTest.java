package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redzed.spark.testing.Cli;
import org.redzed.spark.testing.Launcher;
import picocli.CommandLine;

class HelpTest {
  @Test
  void theHelpOfRunOpensWithAFewRealOptions() {
    CommandLine run = Main.commandLine().getSubcommands().get("run");

    List<String> opening =
        run.getUsageMessage()
            .lines()
            .takeWhile(line -> !line.startsWith("All options"))
            .filter(line -> line.startsWith("  --"))
            .map(line -> line.strip().split(" ")[0])
            .toList();

    assertThat(opening).hasSizeBetween(4, 10).startsWith("--input", "--output");
    assertThat(run.getCommandSpec().optionsMap()).containsKeys(opening.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "di, diagram",
    "run --embed-de, --embed-delay",
    "run --kind low, lower-distance",
    "diagram --filtration al, alpha"
  })
  void bashCompletesWhatTheCommandsAccept(String typed, String completed, @TempDir Path folder)
      throws IOException {
    Path script = folder.resolve("completion.bash");
    Files.writeString(script, Cli.run("completion").succeeded().out());
    String pressTab =
        """
        source "$0"
        COMP_WORDS=(redzed "$@") COMP_CWORD=$# COMP_LINE="redzed $*"
        _complete_redzed 2>/dev/null
        echo "${COMPREPLY[@]}"
        """;

    String offered =
        Launcher.run(Launcher.process("bash", "-c", pressTab, script, List.of(typed.split(" "))))
            .succeeded()
            .out();

    assertThat(offered.strip()).isEqualTo(completed);
  }
}
