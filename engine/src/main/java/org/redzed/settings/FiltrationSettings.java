package org.redzed.settings;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.value.Numbers;

/**
 * Which filtration to build, and the options that only some filtrations have.
 *
 * @param name null leaves it to the kind of input
 * @param periodic the words of {@code --periodic}: {@code cell}, lengths, columns or an image's
 *     axes; empty for {@code none}
 * @param ignoresCell whether {@code --periodic none} confirms that a file's cell is not meant
 */
@Internal
public record FiltrationSettings(
    @Nullable Name name,
    List<String> periodic,
    ImageSettings image,
    AtomSettings atoms,
    boolean ignoresCell)
    implements Serializable {
  public static final FiltrationSettings DEFAULT =
      new FiltrationSettings(null, List.of(), ImageSettings.DEFAULT, AtomSettings.DEFAULT);

  private static final Pattern NUMBER = Pattern.compile("(?i)[-+]?(?:[\\d.]+(?:e[-+]?\\d+)?|inf)");

  /** The values of {@code --filtration}. */
  public enum Name {
    RIPS,
    ALPHA,
    DISCRETE,
    SUBLEVEL,
    SUPERLEVEL
  }

  public FiltrationSettings {
    ignoresCell |= periodic.equals(List.of("none"));
    periodic = ignoresCell ? List.of() : List.copyOf(periodic);
  }

  /** Takes the words of {@code --periodic} as they were given. */
  public FiltrationSettings(
      @Nullable Name name, List<String> periodic, ImageSettings image, AtomSettings atoms) {
    this(name, periodic, image, atoms, false);
  }

  /** The one given, or else the usual one for a kind. A complex brings its own instead. */
  public Name nameFor(Kind kind) {
    return name != null ? name : kind == Kind.IMAGE ? Name.SUBLEVEL : Name.RIPS;
  }

  /** Whether the values themselves are filtered, and not the distances between points. */
  public boolean usesLevelSets() {
    return name == Name.SUBLEVEL || name == Name.SUPERLEVEL;
  }

  /** The columns that hold a cloud's cell, if the input is a table. */
  public List<String> cellColumns() {
    return periodic.stream().anyMatch(NUMBER.asMatchPredicate()) ? List.of() : periodic;
  }

  void addTo(Map<String, @Nullable Object> canonical, Kind kind) {
    canonical.put("filtration", nameFor(kind) == Name.RIPS ? null : nameFor(kind));
    canonical.put("periodic", periodic.stream().map(FiltrationSettings::normalised).toList());
    image.addTo(canonical);
    atoms.addTo(canonical);
  }

  private static String normalised(String word) {
    try {
      return Numbers.spell(Double.parseDouble(word));
    } catch (NumberFormatException aName) {
      return word;
    }
  }
}
