package org.redzed.io.time;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.redzed.core.Internal;

/** The names of months, in full or cut to three letters or more. */
@Internal
public final class MonthNames {
  private static final int SHORTEST = 3;
  private static final Pattern MENTION =
      Pattern.compile(
          "(?i)(?<![a-z])(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
              + "(?:uary|ruary|ch|il|[ey]|ust|t|t?ember|ober)?(?![a-z])"
              + "|^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?$");

  private MonthNames() {}

  /** Whether text holds an English month's name, or is a weekday's, so that it sorts wrongly. */
  public static boolean areMentionedIn(String text) {
    return MENTION.matcher(text).find();
  }

  /** From 1, in English or a language of western Europe; 0 for another word. */
  public static int numberOf(String name) {
    int english = numberInEnglish(name);
    return english > 0 ? english : Foreign.NUMBERS.getOrDefault(name.toLowerCase(Locale.ROOT), 0);
  }

  static int numberInEnglish(String name) {
    String start = name.toUpperCase(Locale.ROOT);
    for (Month month : Month.values()) {
      if (name.length() >= SHORTEST && month.name().startsWith(start)) {
        return month.getValue();
      }
    }
    return 0;
  }

  /** Loading the languages takes time, which most files never need. */
  private static final class Foreign {
    static final Map<String, Integer> NUMBERS = load();

    private static Map<String, Integer> load() {
      Map<String, Integer> numbers = new HashMap<>(Map.of("mrz", 3, "mrt", 3));
      for (String language : List.of("de", "fr", "es", "it", "pt", "nl")) {
        Locale locale = Locale.forLanguageTag(language);
        for (Month month : Month.values()) {
          String name = month.getDisplayName(TextStyle.FULL, locale).toLowerCase(Locale.ROOT);
          for (int length = SHORTEST; length <= name.length(); length++) {
            numbers.merge(
                name.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
          }
        }
      }
      return numbers;
    }
  }
}
