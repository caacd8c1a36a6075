package org.redzed.filtration.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.content.Coordinates;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.filtration.Specimen;
import org.redzed.settings.FiltrationSettings;
import org.redzed.settings.Geometry;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.space.CellParameters;
import org.redzed.value.Choices;

/** The ways to spell a periodic cell in numbers. */
@Internal
public final class UnitCell {
  private UnitCell() {}

  /** Refuses a {@code --periodic} that no input of this kind can satisfy. */
  public static void check(Settings settings, Kind kind) {
    FiltrationSettings filtration = settings.filtration();
    if (filtration.periodic().isEmpty()) {
      return;
    }
    SettingsException.require(
        kind.hasCoordinates(),
        "--periodic applies to points, series and images, not to --kind " + Choices.spell(kind));
    SettingsException.require(
        settings.geometry().measure() == Geometry.Measure.EUCLIDEAN,
        "--periodic measures Euclidean distances; leave out --metric");
    double[] numbers = numbersIn(filtration);
    boolean mightBeEdges = Math.sqrt(numbers.length) % 1 == 0 && numbers.length > 1;
    SettingsException.require(
        Arrays.stream(numbers).allMatch(number -> number > 0 || mightBeEdges),
        "--periodic needs lengths above 0, or inf for a direction that does not repeat");
  }

  /** The lattice of a specimen whose points have that many coordinates; null if nothing repeats. */
  public static @Nullable Lattice latticeOf(Settings settings, Specimen specimen, int dimension) {
    FiltrationSettings filtration = settings.filtration();
    if (filtration.periodic().isEmpty()) {
      return null;
    }
    double[] numbers =
        filtration.cellColumns().isEmpty()
            ? numbersIn(filtration)
            : ((Coordinates) specimen.content()).cell();
    if (numbers.length == 0) {
      throw new InvalidInputException("the input gives no cell; give its lengths to --periodic");
    }
    double[][] edges = repeatingEdges(numbers, dimension);
    return edges.length == 0 ? null : Lattice.of(edges, dimension);
  }

  private static double[][] repeatingEdges(double[] numbers, int dimension) {
    List<double[]> edges = new ArrayList<>();
    if (numbers.length == 1 || numbers.length == dimension) {
      for (int axis = 0; axis < dimension; axis++) {
        double length = requireLength(numbers[axis % numbers.length]);
        if (length < Double.POSITIVE_INFINITY) {
          double[] edge = new double[dimension];
          edge[axis] = length;
          edges.add(edge);
        }
      }
    } else if (numbers.length == 6 && dimension == 3) {
      Arrays.stream(numbers, 0, 3).forEach(UnitCell::requireLength);
      return repeatingEdges(CellParameters.edgesOf(numbers), dimension);
    } else if (numbers.length == (long) dimension * dimension) {
      for (int start = 0; start < numbers.length; start += dimension) {
        edges.add(Arrays.copyOfRange(numbers, start, start + dimension));
      }
      edges.removeIf(edge -> Arrays.stream(edge).allMatch(number -> number == 0));
    } else {
      throw new InvalidInputException(
          "the cell has %d numbers, and a point has %d; give --periodic a length for each axis"
              .formatted(numbers.length, dimension));
    }
    return edges.toArray(double[][]::new);
  }

  private static double requireLength(double length) {
    if (!(length > 0)) {
      throw new InvalidInputException(
          "the cell has the length %s; give one above 0, or inf for a direction that does not repeat"
              .formatted(length));
    }
    return length;
  }

  /** None if the words name columns. */
  private static double[] numbersIn(FiltrationSettings filtration) {
    if (!filtration.cellColumns().isEmpty()) {
      return new double[0];
    }
    return filtration.periodic().stream().mapToDouble(UnitCell::parse).toArray();
  }

  private static double parse(String word) {
    try {
      return word.equalsIgnoreCase("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(word);
    } catch (NumberFormatException e) {
      throw new SettingsException(
          "--periodic has '%s' among numbers; give only numbers, or only columns".formatted(word));
    }
  }
}
