package org.redzed.formats;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redzed.io.Refusal;

/** An operation of a space group on fractional coordinates, written like {@code -y,x-y,z+1/3}. */
final class SymmetryOperation {
  private static final Pattern TERM =
      Pattern.compile(
          "([+-]|^)(?:(\\d{1,9}(?:\\.\\d{0,20})?|\\.\\d{1,20})(?:/([1-9]\\d{0,8}))?)?(?:\\*?([xyz]))?");
  private static final int SHIFT = 3;

  // For each coordinate of the image: the factors of x, y and z, and then the shift.
  private final double[][] rows = new double[3][SHIFT + 1];

  SymmetryOperation(String text) {
    String[] parts = text.toLowerCase(Locale.ROOT).replaceAll("\\s", "").split(",", -1);
    boolean sound = parts.length == rows.length;
    for (int axis = 0; sound && axis < rows.length; axis++) {
      sound = parse(parts[axis], rows[axis]);
    }
    if (!sound || Math.abs(determinant()) != 1) {
      throw new Refusal(
          Refusal.quote(text) + " is no symmetry operation like 'x,1/2-y,z'; correct it");
    }
  }

  /** A point's image, moved into the cell. */
  double[] apply(double[] point) {
    double[] image = new double[rows.length];
    for (int axis = 0; axis < rows.length; axis++) {
      double[] row = rows[axis];
      double value = row[0] * point[0] + row[1] * point[1] + row[2] * point[2] + row[SHIFT];
      // Rounding must not put an atom of the near face on the far one.
      image[axis] = Math.max(0, value - Math.floor(value + 1e-12));
    }
    return image;
  }

  private static boolean parse(String sum, double[] row) {
    Matcher term = TERM.matcher(sum).useAnchoringBounds(false);
    for (int at = 0; at < sum.length(); at = term.end()) {
      if (!term.region(at, sum.length()).lookingAt()
          || (term.group(2) == null && term.group(4) == null)) {
        return false;
      }
      double size = term.group(2) == null ? 1 : Double.parseDouble(term.group(2));
      size /= term.group(3) == null ? 1 : Double.parseDouble(term.group(3));
      row[term.group(4) == null ? SHIFT : term.group(4).charAt(0) - 'x'] +=
          term.group(1).equals("-") ? -size : size;
    }
    return true;
  }

  private double determinant() {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      int j = (i + 1) % rows.length;
      int k = (i + 2) % rows.length;
      sum += rows[0][i] * (rows[1][j] * rows[2][k] - rows[1][k] * rows[2][j]);
    }
    return sum;
  }
}
