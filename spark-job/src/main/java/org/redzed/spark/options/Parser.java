package org.redzed.spark.options;

import java.util.Arrays;
import java.util.List;
import org.redzed.core.Internal;
import org.redzed.value.Choices;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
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
