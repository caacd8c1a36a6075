package org.redzed.filtration.alpha;

import static org.redzed.filtration.alpha.delaunay.Sites.STRIDE;

import org.redzed.core.Budget;
import org.redzed.filtration.alpha.delaunay.ExactSimplex;
import org.redzed.filtration.alpha.delaunay.Sites;

/**
 * When simplices enter. At <em>power</em> t the ball of a site of weight w has the squared radius t
 * + w, and a simplex enters once its corners' balls share a point. That is the Delaunay-Čech
 * filtration, whose diagram is the alpha complex's (Bauer and Edelsbrunner, <i>The Morse theory of
 * Čech and Delaunay complexes</i>).
 *
 * <p>The first shared point lies in the simplex. If it lies on a face, the simplex takes that
 * face's power, bit for bit, so the far centre of a sliver is never needed. Otherwise the power is
 * the maximum of a quadratic in the point's barycentric coordinates, and their error enters only
 * squared. Where even that is too much, whole numbers take over.
 */
final class Powers {
  private static final double NOT_CENTRED = Double.NEGATIVE_INFINITY;
  // These are relative to the simplex's size, raised to the degree of what they are compared with.
  private static final double ROUNDING = 1e-14;
  private static final double WELL_SHAPED = 1e-6;
  private static final double NEGLIGIBLE = 1e-15;
  // Below this size, products of three squared lengths might underflow.
  private static final double TINY = 1e-90;
  private static final int WORK_OF_WHOLE_NUMBERS = 1000;

  private final Sites sites;
  private final double[] values;
  private final boolean weighted;
  private final Budget budget;

  Powers(Sites sites, Budget budget) {
    // A triangulation of a slanted plane has sites with all three coordinates.
    this.sites = new Sites(sites.values(), sites.labels(), sites.count(), 3);
    this.budget = budget;
    values = sites.values();
    weighted = sites.heaviest() > 0;
  }

  double squaredLength(int a, int b) {
    double x = values[STRIDE * a] - values[STRIDE * b];
    double y = values[STRIDE * a + 1] - values[STRIDE * b + 1];
    double z = values[STRIDE * a + 2] - values[STRIDE * b + 2];
    return x * x + y * y + z * z;
  }

  /** The same bits whichever end comes first. */
  double ofEdge(int a, int b, double squaredLength) {
    if (!weighted) {
      return squaredLength / 4;
    }
    double heavier = Math.max(sites.weight(a), sites.weight(b));
    double lighter = Math.min(sites.weight(a), sites.weight(b));
    double gap = squaredLength - (heavier - lighter);
    return gap > 0 ? gap * (gap / (4 * squaredLength)) - lighter : -lighter;
  }

  /** The power if the balls first meet inside the triangle, and otherwise negative infinity. */
  double insideTriangle(int a, int b, int c, double ab, double ac, double bc) {
    double liftB = ab + (sites.weight(a) - sites.weight(b));
    double liftC = ac + (sites.weight(a) - sites.weight(c));
    double dot = (ab + ac - bc) / 2;
    double gram = ab * ac - dot * dot;
    double shareB = liftB * ac - liftC * dot;
    double shareC = liftC * ab - liftB * dot;
    double shareA = 2 * gram - shareB - shareC;
    double size = ab + ac;
    double scale = size * (size + Math.abs(liftB - ab) + Math.abs(liftC - ac));
    double error = -ROUNDING * scale;
    if (size > TINY && isAnyNegative(shareA - error, shareB - error, shareC - error)) {
      return NOT_CENTRED;
    }
    if (size <= TINY || gram < WELL_SHAPED * scale) {
      return exactlyInside(a, b, c);
    }
    double half = 0.5 / gram;
    double s = shareB * half;
    double t = shareC * half;
    return s * (liftB - s * ab) + t * (liftC - t * ac) - 2 * s * t * dot - sites.weight(a);
  }

  /** The power if the balls first meet inside the tetrahedron, and otherwise negative infinity. */
  double insideTetrahedron(int a, int b, int c, int d) {
    double[] p = values;
    double ux = p[STRIDE * b] - p[STRIDE * a];
    double uy = p[STRIDE * b + 1] - p[STRIDE * a + 1];
    double uz = p[STRIDE * b + 2] - p[STRIDE * a + 2];
    double vx = p[STRIDE * c] - p[STRIDE * a];
    double vy = p[STRIDE * c + 1] - p[STRIDE * a + 1];
    double vz = p[STRIDE * c + 2] - p[STRIDE * a + 2];
    double wx = p[STRIDE * d] - p[STRIDE * a];
    double wy = p[STRIDE * d + 1] - p[STRIDE * a + 1];
    double wz = p[STRIDE * d + 2] - p[STRIDE * a + 2];
    double uu = ux * ux + uy * uy + uz * uz;
    double vv = vx * vx + vy * vy + vz * vz;
    double ww = wx * wx + wy * wy + wz * wz;
    double liftU = uu + (sites.weight(a) - sites.weight(b));
    double liftV = vv + (sites.weight(a) - sites.weight(c));
    double liftW = ww + (sites.weight(a) - sites.weight(d));
    double vwx = vy * wz - vz * wy;
    double vwy = vz * wx - vx * wz;
    double vwz = vx * wy - vy * wx;
    double wux = wy * uz - wz * uy;
    double wuy = wz * ux - wx * uz;
    double wuz = wx * uy - wy * ux;
    double uvx = uy * vz - uz * vy;
    double uvy = uz * vx - ux * vz;
    double uvz = ux * vy - uy * vx;
    double volume = ux * vwx + uy * vwy + uz * vwz;
    double gram = volume * volume;
    double x = liftU * vwx + liftV * wux + liftW * uvx;
    double y = liftU * vwy + liftV * wuy + liftW * uvy;
    double z = liftU * vwz + liftV * wuz + liftW * uvz;
    double shareU = x * vwx + y * vwy + z * vwz;
    double shareV = x * wux + y * wuy + z * wuz;
    double shareW = x * uvx + y * uvy + z * uvz;
    double size = uu + vv + ww;
    double lifts = size + Math.abs(liftU - uu) + Math.abs(liftV - vv) + Math.abs(liftW - ww);
    double scale = size * size * lifts;
    double error = -ROUNDING * scale;
    double shareA = 2 * gram - shareU - shareV - shareW;
    if (size <= TINY) {
      return exactlyInside(a, b, c, d);
    }
    if (isAnyNegative(shareU - error, shareV - error, shareW - error) || shareA < error) {
      return NOT_CENTRED;
    }
    if (gram < WELL_SHAPED / 16 * scale) {
      // The inside can exceed the faces by no more than the square of the thickness.
      double base = uvx * uvx + uvy * uvy + uvz * uvz;
      boolean flat = base > WELL_SHAPED * size * size && gram < NEGLIGIBLE * size * base;
      return flat ? NOT_CENTRED : exactlyInside(a, b, c, d);
    }
    double half = 0.5 / gram;
    double r = shareU * half;
    double s = shareV * half;
    double t = shareW * half;
    x = r * ux + s * vx + t * wx;
    y = r * uy + s * vy + t * wy;
    z = r * uz + s * vz + t * wz;
    return r * liftU + s * liftV + t * liftW - (x * x + y * y + z * z) - sites.weight(a);
  }

  /** The power of any simplex to the last digits, even where weights and lengths cancel. */
  double exactly(int[] corners) {
    double power = NOT_CENTRED;
    for (int set = 1; set < 1 << corners.length; set++) {
      int[] face = new int[Integer.bitCount(set)];
      int rest = set;
      for (int k = 0; k < face.length; k++) {
        face[k] = corners[Integer.numberOfTrailingZeros(rest)];
        rest &= rest - 1;
      }
      power = Math.max(power, exactlyInside(face));
    }
    return power;
  }

  private static boolean isAnyNegative(double first, double second, double third) {
    return (Double.doubleToRawLongBits(first)
            | Double.doubleToRawLongBits(second)
            | Double.doubleToRawLongBits(third))
        < 0;
  }

  private double exactlyInside(int... corners) {
    budget.work(WORK_OF_WHOLE_NUMBERS);
    return new ExactSimplex(sites, corners).powerIfCentred();
  }
}
