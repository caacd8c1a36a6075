package org.redzed.value;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * Finds names that a person would take for one: they differ only in a word's case, in a period at
 * the end, or in how Unicode spells a letter.
 */
@Internal
public final class Lookalikes {
  private static final int MOST_REMEMBERED = 20_000;
  // In a code such as aB3x or a chain's letter, the case is part of the name.
  private static final Pattern WORDS =
      Pattern.compile("(?=\\p{L}{3})(?:(?:\\p{Lu}?\\p{Ll}++|\\p{Lu}++)(?:\\P{L}++|$))++");

  private final Map<String, String> byPlainForm = new HashMap<>();

  /** Takes note of a name. Returns a warning if it looks like an earlier one; else null. */
  public @Nullable String add(String name) {
    if (byPlainForm.size() >= MOST_REMEMBERED) {
      return null;
    }
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC);
    if (WORDS.matcher(plain).matches()) {
      plain =
          plain
              .substring(0, plain.length() - (plain.endsWith(".") ? 1 : 0))
              .toLowerCase(Locale.ROOT);
    }
    String earlier = byPlainForm.putIfAbsent(plain, name);
    return earlier == null || earlier.equals(name)
        ? null
        : "'%s' and '%s' were read as different names; spell them alike if they are one, or else tell them apart more clearly"
            .formatted(earlier, name);
  }
}
