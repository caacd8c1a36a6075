package org.redzed.io.atoms;

import java.io.IOException;
import java.util.List;
import org.redzed.io.Lines;
import org.redzed.io.text.Fields;
import org.redzed.io.text.NumberStyle;

/**
 * The box of a frame in a LAMMPS dump.
 *
 * @param origin its lowest corner
 * @param edges x, y and z of each of the three
 * @param boundaries {@code pp} for each edge that repeats; empty in dumps too old to say
 */
record LammpsBox(double[] origin, double[] edges, List<String> boundaries) {
  /** Reads the three lines that follow {@code ITEM: BOX BOUNDS} and these words. */
  static LammpsBox read(List<String> words, Lines lines, Fields fields) throws IOException {
    boolean general = words.contains("abc");
    int width = general ? 4 : words.contains("xy") ? 3 : 2;
    double[][] rows = new double[3][4];
    for (double[] row : rows) {
      boolean sound = fields.nextFilled() && fields.count() == width;
      for (int i = 0; sound && i < width; i++) {
        row[i] = fields.number(i, NumberStyle.PLAIN);
        sound = Double.isFinite(row[i]);
      }
      if (!sound) {
        throw lines.refusal("expected %d numbers of the box; correct them".formatted(width));
      }
    }
    List<String> boundaries = words.stream().filter(word -> word.matches("[pfsm]{2}")).toList();
    if (!general) {
      return ofBounds(rows[0], rows[1], rows[2], boundaries);
    }
    LammpsBox box = new LammpsBox(new double[3], new double[9], boundaries);
    for (int i = 0; i < 3; i++) {
      System.arraycopy(rows[i], 0, box.edges, 3 * i, 3);
      box.origin[i] = rows[i][3];
    }
    return box;
  }

  /** The bounds are those of the upright box around the tilted one. */
  private static LammpsBox ofBounds(double[] x, double[] y, double[] z, List<String> boundaries) {
    double xy = x[2];
    double xz = y[2];
    double yz = z[2];
    double lowX = x[0] - (Math.min(0, xy) + Math.min(0, xz));
    double highX = x[1] - (Math.max(0, xy) + Math.max(0, xz));
    double lowY = y[0] - Math.min(0, yz);
    double highY = y[1] - Math.max(0, yz);
    return new LammpsBox(
        new double[] {lowX, lowY, z[0]},
        new double[] {highX - lowX, 0, 0, xy, highY - lowY, 0, xz, yz, z[1] - z[0]},
        boundaries);
  }

  /** The edges, with zeros for one that does not repeat. */
  double[] repeatingEdges(int dimension) {
    double[] repeating = new double[edges.length];
    for (int i = 0; i < dimension; i++) {
      if (boundaries.size() != 3 || boundaries.get(i).equals("pp")) {
        System.arraycopy(edges, 3 * i, repeating, 3 * i, 3);
      }
    }
    return repeating;
  }

  /** Turns fractions of the edges into a position. */
  void unscale(double[] point) {
    double[] fractions = point.clone();
    for (int axis = 0; axis < 3; axis++) {
      point[axis] = origin[axis];
      for (int edge = 0; edge < 3; edge++) {
        point[axis] += fractions[edge] * edges[3 * edge + axis];
      }
    }
  }
}
