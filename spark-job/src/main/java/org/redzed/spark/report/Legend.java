package org.redzed.spark.report;

import java.util.Map;
import org.redzed.settings.Kind;
import org.redzed.value.Choices;

/**
 * What the numbers on a page mean, by the settings of its run.
 *
 * @param values what births and deaths measure, for the axes
 * @param unit what a diagram's {@code point_count} counts
 * @param about sentences on the filtration; empty if it is not known
 */
record Legend(String values, String unit, String about) {
  private static final String UNNAMED = "filtration value";

  static Legend of(Map<String, String> settings) {
    String kind = settings.get("kind");
    String filtration = settings.getOrDefault("filtration", "rips");
    if (kind == null) {
      return new Legend(UNNAMED, "point", "");
    } else if (kind.equals(Choices.spell(Kind.COMPLEX))) {
      return new Legend(UNNAMED, "point", "Each cell enters at the value that the input gives it.");
    }
    return switch (filtration) {
      case "sublevel", "superlevel" -> ofLevelSets(settings, filtration.equals("superlevel"));
      case "alpha" -> ofBalls(settings);
      default -> ofEdges(settings, filtration.equals("discrete"));
    };
  }

  Json toJson() {
    return new Json().put("values", values).put("unit", unit).put("about", about);
  }

  private static Legend ofLevelSets(Map<String, String> settings, boolean negated) {
    boolean image = Choices.spell(Kind.IMAGE).equals(settings.get("kind"));
    String unit = image ? "pixel" : "sample";
    String level = settings.get("signed-distance");
    String name = level != null ? "signed distance" : image ? "pixel value" : "value";
    String about =
        negated
            ? "Superlevel sets: %ss enter from the highest %s down, so the axes show it negated."
            : "Sublevel sets: %ss enter from the lowest %s up.";
    return new Legend(
        negated ? "negated " + name : name,
        unit,
        about.formatted(unit, name)
            + (level == null
                ? ""
                : " The distance is in %ss, and negative at values up to %s."
                    .formatted(unit, level)));
  }

  private static Legend ofBalls(Map<String, String> settings) {
    return settings.containsKey("radii")
        ? new Legend(
            "weighted diameter",
            "point",
            "Weighted alpha filtration: at 0 the balls have their given radii. Below 0 they are"
                + " smaller, and above 0 larger.")
        : new Legend("ball diameter", "point", "Alpha filtration: a ball grows round each point.");
  }

  private static Legend ofEdges(Map<String, String> settings, boolean discrete) {
    boolean weighted = settings.containsKey("dtm") || settings.containsKey("vertex-births");
    String name = weighted ? "weighted edge length" : "edge length";
    String about =
        (discrete ? "Discrete homology" : "Vietoris-Rips filtration")
            + ": edges enter by length, and "
            + (discrete ? "triangles and 4-cycles" : "cliques")
            + " are filled."
            + (weighted ? " Points enter at values of their own, which delay their edges." : "");
    String error = settings.get("approximate");
    return error == null
        ? new Legend(name, "point", about)
        : new Legend(
            "approximate " + name,
            "point",
            about
                + " Births and deaths are within a factor of 1/(1 - %s) of the exact ones."
                    .formatted(error));
  }
}
