package org.redzed.spark.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redzed.settings.SettingsException;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Applies {@code --config}: lines of {@code name = value}, with the names of the command's options.
 * Not {@link java.util.Properties}, which drops repeated names and the backslashes of paths.
 */
final class ConfigFile {
  static final String OPTION = "--config";

  private final CommandLine command;
  private final List<String> flags;
  private final String file;

  private ConfigFile(CommandLine command, List<String> flags, String file) {
    this.command = command;
    this.flags = flags;
    this.file = file;
  }

  /** The arguments, with those of the file's options that they do not give themselves. */
  static String[] expand(CommandLine main, List<String> arguments) {
    int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
    List<String> flags = arguments.subList(0, end);
    List<String> expanded = new ArrayList<>(arguments);
    String file = valueOf(OPTION, flags);
    for (int i = 0; file != null && i < end; i++) {
      CommandLine command = main.getSubcommands().get(flags.get(i));
      if (command != null) {
        expanded.addAll(i + 1, new ConfigFile(command, flags, file).arguments());
        break;
      }
    }
    return expanded.toArray(String[]::new);
  }

  private static @Nullable String valueOf(String option, List<String> flags) {
    for (int i = 0; i < flags.size(); i++) {
      if (flags.get(i).equals(option) && i + 1 < flags.size()) {
        return flags.get(i + 1);
      }
      if (flags.get(i).startsWith(option + "=")) {
        return flags.get(i).substring(option.length() + 1);
      }
    }
    return null;
  }

  private List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    List<String> lines = read().lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String[] parts = line.split("\\s*=\\s*", 2);
      String name = parts[0].startsWith("--") ? parts[0] : "--" + parts[0];
      OptionSpec option = command.getCommandSpec().optionsMap().get(name);
      if (name.equals(OPTION) || (option == null && !belongsToAnotherCommand(name))) {
        throw mistake(
            "%s, line %d: '%s' is no option for this file; write 'name = value', as in 'max-dim = 2'"
                .formatted(file, i + 1, parts[0]));
      }
      // The entries of a map add up, and a later one wins.
      if (option != null && (option.type() == Map.class || !isGiven(name))) {
        arguments.add(
            parts.length == 1 ? name + noValue(option, i) : name + "=" + unquote(parts[1]));
      }
    }
    return arguments;
  }

  private String noValue(OptionSpec option, int index) {
    if (option.arity().min() > 0) {
      throw mistake(
          "%s, line %d: %s needs '= value'".formatted(file, index + 1, option.longestName()));
    }
    return "";
  }

  // So that one file serves both run and diagram.
  private boolean belongsToAnotherCommand(String name) {
    return command.getParent().getSubcommands().values().stream()
        .anyMatch(other -> other.getCommandSpec().optionsMap().containsKey(name));
  }

  private boolean isGiven(String name) {
    return flags.stream().anyMatch(flag -> flag.equals(name) || flag.startsWith(name + "="));
  }

  private static String unquote(String value) {
    return value.matches("\".*\"|'.*'") ? value.substring(1, value.length() - 1) : value;
  }

  private String read() {
    Path path = Path.of(file);
    // LaunchPlan reads it first, and would leave a pipe empty for the command.
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw mistake(OPTION + " " + file + " is a folder or a pipe; give a file");
    }
    try {
      return SavedText.decode(Files.readAllBytes(path), file);
    } catch (SettingsException notText) {
      throw mistake(String.valueOf(notText.getMessage()));
    } catch (IOException unreadable) {
      throw mistake(OPTION + " " + file + " is not a readable file");
    }
  }

  private ParameterException mistake(String message) {
    return new ParameterException(command, message);
  }
}
