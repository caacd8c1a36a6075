package org.redzed.settings;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.redzed.core.Internal;

/**
 * The engine's messages name what a Java caller can change, such as {@code Options.memoryLimit}.
 * This respells them for users of the commands and of their options.
 */
@Internal
public final class Flags {
  private static final Pattern OPTION = Pattern.compile("\\bOptions\\.([a-z]\\w*)");
  private static final Map<String, String> SHORTENED =
      Map.of("maxDimension", "max-dim", "dtmNeighbours", "dtm", "approximation", "approximate");
  private static final Map<String, String> PHRASES =
      Map.of(
          "another Metric", "another --metric",
          "vertex births", "--vertex-births",
          "give just those columns", "name them with --columns");

  private Flags() {}

  /** The message of an exception from the engine, with flags in place of Java's names. */
  public static String messageOf(RuntimeException refusal) {
    String message =
        OPTION
            .matcher(String.valueOf(refusal.getMessage()))
            .replaceAll(option -> "--" + flagName(option.group(1)));
    for (Map.Entry<String, String> phrase : PHRASES.entrySet()) {
      message = message.replace(phrase.getKey(), phrase.getValue());
    }
    return message;
  }

  private static String flagName(String option) {
    return SHORTENED.getOrDefault(
        option, option.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT));
  }
}
