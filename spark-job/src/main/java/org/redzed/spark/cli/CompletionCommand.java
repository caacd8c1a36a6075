package org.redzed.spark.cli;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.redzed.value.Choices;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Prints a completion script that is made from the options, and so cannot drift from them. */
@Command(
    name = "completion",
    description = "Print a script that completes commands and options in bash or zsh.",
    footer = {"", "Add this to ~/.bashrc or ~/.zshrc:", "  source <(redzed completion)"})
final class CompletionCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Override
  public void run() {
    CommandSpec root = Objects.requireNonNull(spec).root();
    CommandLine outline = new CommandLine(outline(root));
    root.commandLine().getOut().print(AutoComplete.bash(root.name(), outline));
  }

  // picocli would offer enum constants by their Java names, and mix up options of one label.
  private static CommandSpec outline(CommandSpec command) {
    CommandSpec outline = CommandSpec.create().name(command.name());
    for (OptionSpec option : command.options()) {
      OptionSpec.Builder copy =
          OptionSpec.builder(option.names())
              .paramLabel(option.longestName().replace("-", ""))
              .type(option.typeInfo().isBoolean() ? boolean.class : String.class);
      if (option.type().isEnum()) {
        Object[] constants = option.type().getEnumConstants();
        copy.completionCandidates(
            Arrays.stream(constants).map(each -> Choices.spell((Enum<?>) each)).toList());
      }
      outline.addOption(copy.build());
    }
    command
        .subcommands()
        .forEach((name, below) -> outline.addSubcommand(name, outline(below.getCommandSpec())));
    return outline;
  }
}
