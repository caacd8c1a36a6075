package org.redzed.spark.options;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import org.redzed.core.Internal;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.TypeConversionException;

/** Sets picocli up, so that commands and the DataFrame API read an option's text alike. */
@Internal
public final class Parser {
  private Parser() {}

  /** A parser for an annotated object. The constant {@code A_B} is written {@code a-b}. */
  public static CommandLine of(Object annotated) {
    CommandLine parser =
        new CommandLine(annotated)
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .registerConverter(Duration.class, Quantities::duration);
    registerEnums(parser, parser);
    parser.getSubcommands().values().forEach(command -> registerEnums(parser, command));
    return parser;
  }

  private static void registerEnums(CommandLine parser, CommandLine command) {
    for (ArgSpec argument : command.getCommandSpec().args()) {
      if (argument.type().isEnum()) {
        registerEnum(parser, argument.type());
      }
    }
  }

  private static <T> void registerEnum(CommandLine parser, Class<T> type) {
    T[] constants = type.getEnumConstants();
    parser.registerConverter(
        type,
        text ->
            Arrays.stream(constants)
                .filter(constant -> spelling(constant).equalsIgnoreCase(text.replace('_', '-')))
                .findFirst()
                .orElseThrow(
                    () ->
                        new TypeConversionException(
                            "'%s' is not one of %s"
                                .formatted(
                                    text,
                                    Arrays.stream(constants)
                                        .map(Parser::spelling)
                                        .collect(joining(", "))))));
  }

  private static String spelling(Object constant) {
    return ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
