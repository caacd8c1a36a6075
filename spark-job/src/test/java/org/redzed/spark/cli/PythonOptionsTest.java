package org.redzed.spark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.redzed.spark.job.RunOptions;
import org.redzed.spark.options.Parser;
import org.redzed.spark.options.Quantities;
import org.redzed.spark.options.SettingsOptions;
import org.redzed.testing.Prerequisites;
import org.redzed.value.Choices;
import picocli.CommandLine.Model.OptionSpec;

/** The Python package's list of options is generated from the command's own. */
class PythonOptionsTest {
  private static final int LINE = 86;
  private static final String MODULE =
      """
      '''The options of `redzed run`. PythonOptionsTest generates this file; do not edit it.'''

      from collections.abc import Mapping, Sequence
      from datetime import timedelta
      from os import PathLike
      from typing import Literal, TypeAlias, TypedDict

      from pyspark.sql import DataFrame

      _Text: TypeAlias = str | PathLike[str]


      class DiagramOptions(TypedDict, total=False):
          '''What the input is, how to cut it and what to compute. None leaves an option out.'''

      %s

      class RunOptions(DiagramOptions, total=False):
          '''Also where the input and the tables are.'''

      %s

      YES_OR_NO = [%s]

      HELP = {
      %s}
      """
          .replace('\'', '"');

  @Test
  void pythonHasTheCommandsOptions() throws IOException {
    List<OptionSpec> shared = optionsOf(new SettingsOptions());
    List<String> sharedNames = shared.stream().map(OptionSpec::longestName).toList();
    List<OptionSpec> all = optionsOf(new RunOptions());
    String expected =
        MODULE.formatted(
            fields(shared.stream()),
            fields(all.stream().filter(option -> !sharedNames.contains(option.longestName()))),
            all.stream()
                .filter(PythonOptionsTest::isYesOrNo)
                .map(option -> '"' + name(option) + '"')
                .collect(joining(", ")),
            all.stream().map(PythonOptionsTest::helpEntry).collect(joining()));
    Path module = Prerequisites.root().resolve("python/src/redzed/_options.py");
    if (Boolean.getBoolean("redzed.record")) {
      Files.writeString(module, expected);
    }
    assertThat(module)
        .content(UTF_8)
        .as("the module, which -Dredzed.record rewrites")
        .isEqualTo(expected);
  }

  private static List<OptionSpec> optionsOf(Object annotated) {
    return Parser.of(annotated).getCommandSpec().options();
  }

  // An editor shows the docstring below a field; help() can only read HELP.
  private static String fields(Stream<OptionSpec> options) {
    return options
        .map(
            option ->
                "    %s: %s | None\n    \"\"\"%s\"\"\"\n"
                    .formatted(name(option), type(option), String.join("\n    ", help(option))))
        .collect(joining());
  }

  private static String helpEntry(OptionSpec option) {
    return "    \"%s\": (\n        \"%s\"\n    ),\n"
        .formatted(name(option), String.join(" \"\n        \"", help(option)));
  }

  private static String name(OptionSpec option) {
    return snakeCase(option.longestName().substring(2));
  }

  private static String snakeCase(String name) {
    return name.replace('-', '_');
  }

  private static List<String> help(OptionSpec option) {
    String text =
        Pattern.compile("--([a-z][a-z-]*)")
            .matcher(String.join(" ", option.description()))
            .replaceAll(flag -> snakeCase(flag.group(1)))
            .replace("May repeat.", "It takes several.")
            .replace("\\", "\\\\")
            .replace("\"", "\\\"");
    String label = option.paramLabel();
    boolean usesLabel = Pattern.compile("\\b" + Pattern.quote(label) + "\\b").matcher(text).find();
    return Pattern.compile("\\S.{0," + LINE + "}(?=\\s|$)|\\S+")
        .matcher(usesLabel ? "(" + label + ") " + text : text)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static List<String> choices(OptionSpec option) {
    return Arrays.stream(option.type().getEnumConstants())
        .map(choice -> Choices.spell((Enum<?>) choice))
        .toList();
  }

  private static boolean isYesOrNo(OptionSpec option) {
    return option.type().isEnum() && choices(option).equals(List.of("yes", "no"));
  }

  private static String type(OptionSpec option) {
    Class<?> type = option.type();
    if (option.longestName().equals("--input")) {
      return "_Text | Sequence[_Text] | DataFrame";
    } else if (type == Map.class) {
      return "Mapping[str, str | float | bool]";
    } else if (option.isMultiValue()) {
      return "str | int | Sequence[str | float]";
    } else if (type.isEnum()) {
      return isYesOrNo(option)
          ? "bool"
          : "Literal[\"" + String.join("\", \"", choices(option)) + "\"]";
    } else if (Arrays.stream(option.converters()).anyMatch(Quantities.Size.class::isInstance)) {
      return "str";
    }
    return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
      case "boolean" -> "bool";
      case "int", "integer", "long" -> "int";
      case "double" -> "float";
      case "duration" -> "str | timedelta";
      case "path" -> "_Text";
      case "character" -> "str";
      case "string" -> "_Text | float";
      default -> "str | float | timedelta | Sequence[float]";
    };
  }
}
