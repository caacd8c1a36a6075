package org.redzed.dataset;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One input for each filtration, and for each of its paths. A new filtration adds a line here. */
final class FiltrationCases {
  /**
   * A filtration with its input. The small input has no torsion, and loops unless it is a signal.
   *
   * @param text the input of a size
   * @param large a size that takes some milliseconds, and over 64 KB
   */
  record Case(String options, IntFunction<String> text, int small, int large) {
    /** The highest dimension, up to 1, in which the small input has bars that die. */
    int dimension() {
      return options.contains("--kind series") ? 0 : 1;
    }

    @Override
    public String toString() {
      return options;
    }
  }

  private FiltrationCases() {}

  static List<Case> all() {
    return List.of(
        new Case("--filtration rips", points -> grid(points, 3), 40, 700),
        new Case("--filtration alpha", points -> grid(points, 2), 40, 20_000),
        new Case("--filtration alpha --max-dim 2", points -> grid(points, 3), 40, 4000),
        new Case("--filtration alpha --radii 3", points -> grid(points, 3), 200, 20_000),
        new Case("--filtration alpha --periodic 1.5", points -> grid(points, 3), 40, 4000),
        new Case("--filtration rips --periodic 1.5", points -> grid(points, 3), 40, 700),
        new Case("--filtration discrete", points -> grid(points, 2), 60, 700),
        new Case("--kind complex", FiltrationCases::triangulatedSquare, 7, 90),
        new Case("--filtration sublevel", side -> grid(side, side), 12, 300),
        new Case("--filtration superlevel --pixels vertices", side -> grid(side, side), 12, 300),
        new Case("--kind series --filtration sublevel", rows -> grid(rows, 1), 60, 300_000),
        new Case("--kind series --filtration superlevel", rows -> grid(rows, 1), 60, 300_000),
        new Case("--filtration sublevel --periodic 0,1", side -> grid(side, side), 12, 300),
        new Case("--filtration sublevel --signed-distance 0.3", side -> grid(side, side), 24, 300),
        new Case(
            "--filtration sublevel --format perseus --max-dim 2", FiltrationCases::volume, 6, 40));
  }

  /** Rows of uniform numbers: points, or the rows of a picture. */
  private static String grid(int rows, int columns) {
    Random random = new Random(rows);
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= rows * columns; i++) {
      text.append(random.nextInt(1_000_000)).append("e-6").append(i % columns == 0 ? '\n' : ' ');
    }
    return text.toString();
  }

  private static String volume(int side) {
    return "3\n" + (side + "\n").repeat(3) + grid(side * side * side, 1);
  }

  /** Each simplex has the highest value of its vertices. */
  private static String triangulatedSquare(int side) {
    int[] values = new Random(side).ints(side * side, 0, 1_000_000).toArray();
    int[][] offsets = {
      {0}, {0, 1}, {0, side}, {0, side + 1}, {0, 1, side + 1}, {0, side, side + 1}
    };
    StringBuilder text = new StringBuilder();
    for (int vertex = 0; vertex < values.length; vertex++) {
      for (int[] shape : offsets) {
        int first = vertex;
        int[] simplex = IntStream.of(shape).map(offset -> first + offset).toArray();
        if (IntStream.of(simplex).allMatch(v -> v < values.length && v % side >= first % side)) {
          text.append(IntStream.of(simplex).mapToObj(Integer::toString).collect(joining(" ")));
          text.append(' ').append(IntStream.of(simplex).map(v -> values[v]).max().orElseThrow());
          text.append("e-6\n");
        }
      }
    }
    return text.toString();
  }
}
