package org.redzed.value;

import java.util.Locale;
import org.redzed.core.Internal;

/** Spells enum constants as option values: {@code LOWER_DISTANCE} is {@code lower-distance}. */
@Internal
public final class Choices {
  private Choices() {}

  public static String spell(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
