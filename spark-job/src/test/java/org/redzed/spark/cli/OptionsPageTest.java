package org.redzed.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.redzed.spark.testing.Cli;
import org.redzed.testing.Prerequisites;

/** Everything in docs/options.md below its marker is the commands' own help. */
class OptionsPageTest {
  private static final String MARKER = "<!-- Generated from the help by OptionsPageTest. -->\n";

  @Test
  void thePageEqualsTheHelp() throws IOException {
    Path page = Prerequisites.root().resolve("docs/options.md");
    String text = Files.readString(page);
    assertThat(text).contains(MARKER);
    StringBuilder expected = new StringBuilder(text.substring(0, text.indexOf(MARKER)) + MARKER);
    expected.append(section("redzed", Cli.run("--help").out()));
    Main.commandLine()
        .getSubcommands()
        .forEach(
            (name, command) ->
                expected.append(section("redzed " + name, command.getUsageMessage())));
    if (Boolean.getBoolean("redzed.record")) {
      Files.writeString(page, expected);
    }
    assertThat(page).as("the page, which -Dredzed.record rewrites").hasContent(expected.toString());
  }

  private static String section(String title, String help) {
    return "\n## " + title + "\n\n```text\n" + help + "```\n";
  }
}
