package org.redzed.spark.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.settings.SettingsException;
import org.redzed.value.Choices;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Sets picocli up, so that commands and the DataFrame API read an option's text alike. */
@Internal
public final class Parser {
  private Parser() {}

  /** A parser for an annotated object. Enum constants are spelled as {@link Choices} does. */
  public static CommandLine of(Object annotated) {
    CommandLine parser = new CommandLine(annotated).setExpandAtFiles(false);
    registerEnums(parser);
    parser.getSubcommands().values().forEach(Parser::registerEnums);
    return parser;
  }

  /**
   * Sets the options of an annotated object. A name may have dashes in front, and underscores for
   * those inside. A value counts as its text, and null as not given. A list gives the repeats of an
   * option that may repeat, or else its elements parted by commas. A map gives repeats of
   * KEY=VALUE. A flag's value is true or false.
   *
   * @throws SettingsException if a name is unknown or a value is wrong
   */
  public static void apply(Map<String, ? extends @Nullable Object> values, Object annotated) {
    CommandLine parser = of(annotated);
    List<String> arguments = new ArrayList<>();
    values.forEach(
        (name, value) -> {
          String flag = "--" + name.replaceFirst("^--", "").replace('_', '-');
          OptionSpec option = parser.getCommandSpec().optionsMap().get(flag);
          if (option == null) {
            throw new SettingsException(
                "Unknown option: '%s'. Did you mean %s?".formatted(name, nearest(flag, parser)));
          } else if (value != null) {
            texts(option, value).forEach(text -> arguments.add(flag + "=" + text));
          }
        });
    try {
      parser.parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException mistake) {
      throw new SettingsException(String.valueOf(mistake.getMessage()));
    }
  }

  private static List<String> texts(OptionSpec option, Object value) {
    List<String> parts = new ArrayList<>();
    if (value instanceof Map<?, ?> entries) {
      entries.forEach((key, entry) -> parts.add(key + "=" + entry));
    } else if (value instanceof Iterable<?> elements && !(value instanceof Path)) {
      elements.forEach(element -> parts.add(String.valueOf(element)));
    } else {
      parts.add(value.toString());
    }
    boolean repeats = option.isMultiValue() && option.splitRegex().isEmpty();
    return repeats || parts.isEmpty() ? parts : List.of(String.join(",", parts));
  }

  private static String nearest(String flag, CommandLine parser) {
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    return Collections.min(
            parser.getCommandSpec().optionsMap().keySet(),
            Comparator.comparingInt(known -> distance.apply(flag, known)))
        .replaceFirst("^-+", "");
  }

  private static void registerEnums(CommandLine command) {
    for (ArgSpec argument : command.getCommandSpec().args()) {
      if (argument.type().isEnum()) {
        registerEnum(command, argument.type());
      }
    }
  }

  private static <T> void registerEnum(CommandLine command, Class<T> type) {
    T[] constants = type.getEnumConstants();
    List<String> names = Arrays.stream(constants).map(c -> Choices.spell((Enum<?>) c)).toList();
    command.registerConverter(
        type,
        text -> {
          for (int i = 0; i < constants.length; i++) {
            if (names.get(i).equalsIgnoreCase(text)) {
              return constants[i];
            }
          }
          throw new TypeConversionException(
              "'" + text + "' is not one of " + String.join(", ", names));
        });
  }
}
