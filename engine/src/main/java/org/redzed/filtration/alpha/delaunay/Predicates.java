package org.redzed.filtration.alpha.delaunay;

import static org.redzed.filtration.alpha.delaunay.Sites.STRIDE;
import static org.redzed.filtration.alpha.delaunay.Sites.WEIGHT;

/**
 * The exact signs of the determinants that decide a triangulation. Each is worked out in doubles
 * first. If it is smaller than its rounding error might be, {@link CloseCalls} decides.
 *
 * <p>With S the sum of the rows' squared lengths, the terms of a determinant of k coordinate
 * columns add up to at most S^(k/2) in size, and each suffers fewer than 20 roundings of 2^-53. The
 * bounds are compared as squares, which spares a root.
 */
final class Predicates {
  static final double RELATIVE_ERROR = 4e-15;
  private static final double SQUARED_ERROR = RELATIVE_ERROR * RELATIVE_ERROR;
  // Above all that products can lose by underflow.
  static final double UNDERFLOW = 1e-290;

  private final double[] values;
  private final CloseCalls closeCalls;

  Predicates(Sites sites, CloseCalls closeCalls) {
    this.values = sites.values();
    this.closeCalls = closeCalls;
  }

  /** Has the sign of the determinant of a - c and b - c. */
  double orientation(int a, int b, int c) {
    double[] v = values;
    double x = v[STRIDE * c];
    double y = v[STRIDE * c + 1];
    double left = (v[STRIDE * a] - x) * (v[STRIDE * b + 1] - y);
    double right = (v[STRIDE * a + 1] - y) * (v[STRIDE * b] - x);
    double determinant = left - right;
    return Math.abs(determinant) > RELATIVE_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW
        ? determinant
        : closeCalls.orientation(determinant, a, b, c);
  }

  /** Has the sign of the determinant of a - d, b - d and c - d. */
  double orientation(int a, int b, int c, int d) {
    double[] v = values;
    double x = v[STRIDE * d];
    double y = v[STRIDE * d + 1];
    double z = v[STRIDE * d + 2];
    double ax = v[STRIDE * a] - x;
    double ay = v[STRIDE * a + 1] - y;
    double az = v[STRIDE * a + 2] - z;
    double bx = v[STRIDE * b] - x;
    double by = v[STRIDE * b + 1] - y;
    double bz = v[STRIDE * b + 2] - z;
    double cx = v[STRIDE * c] - x;
    double cy = v[STRIDE * c + 1] - y;
    double cz = v[STRIDE * c + 2] - z;
    double determinant =
        az * (bx * cy - cx * by) + bz * (cx * ay - ax * cy) + cz * (ax * by - bx * ay);
    double sizes =
        (ax * ax + ay * ay + az * az)
            * (bx * bx + by * by + bz * bz)
            * (cx * cx + cy * cy + cz * cz);
    return determinant * determinant > SQUARED_ERROR * sizes + UNDERFLOW
        ? determinant
        : closeCalls.orientation(determinant, a, b, c, d);
  }

  /** Positive if p is inside the power circle of a triangle of positive orientation. */
  double inCircle(int a, int b, int c, int p) {
    double[] v = values;
    double x = v[STRIDE * p];
    double y = v[STRIDE * p + 1];
    double w = v[STRIDE * p + WEIGHT];
    double ax = v[STRIDE * a] - x;
    double ay = v[STRIDE * a + 1] - y;
    double aw = w - v[STRIDE * a + WEIGHT];
    double bx = v[STRIDE * b] - x;
    double by = v[STRIDE * b + 1] - y;
    double bw = w - v[STRIDE * b + WEIGHT];
    double cx = v[STRIDE * c] - x;
    double cy = v[STRIDE * c + 1] - y;
    double cw = w - v[STRIDE * c + WEIGHT];
    double aa = ax * ax + ay * ay;
    double bb = bx * bx + by * by;
    double cc = cx * cx + cy * cy;
    double determinant =
        (aa + aw) * (bx * cy - cx * by)
            + (bb + bw) * (cx * ay - ax * cy)
            + (cc + cw) * (ax * by - bx * ay);
    double squares = aa + bb + cc;
    double lifts = squares + Math.abs(aw) + Math.abs(bw) + Math.abs(cw);
    return Math.abs(determinant) > RELATIVE_ERROR * squares * lifts + UNDERFLOW
        ? determinant
        : closeCalls.liftedOrientation(determinant, a, b, c, p);
  }

  /** Positive if p is inside the power sphere of a tetrahedron of positive orientation. */
  double inSphere(int a, int b, int c, int d, int p) {
    double[] v = values;
    double x = v[STRIDE * p];
    double y = v[STRIDE * p + 1];
    double z = v[STRIDE * p + 2];
    double w = v[STRIDE * p + WEIGHT];
    double ax = v[STRIDE * a] - x;
    double ay = v[STRIDE * a + 1] - y;
    double az = v[STRIDE * a + 2] - z;
    double aw = w - v[STRIDE * a + WEIGHT];
    double bx = v[STRIDE * b] - x;
    double by = v[STRIDE * b + 1] - y;
    double bz = v[STRIDE * b + 2] - z;
    double bw = w - v[STRIDE * b + WEIGHT];
    double cx = v[STRIDE * c] - x;
    double cy = v[STRIDE * c + 1] - y;
    double cz = v[STRIDE * c + 2] - z;
    double cw = w - v[STRIDE * c + WEIGHT];
    double dx = v[STRIDE * d] - x;
    double dy = v[STRIDE * d + 1] - y;
    double dz = v[STRIDE * d + 2] - z;
    double dw = w - v[STRIDE * d + WEIGHT];
    double aa = ax * ax + ay * ay + az * az;
    double bb = bx * bx + by * by + bz * bz;
    double cc = cx * cx + cy * cy + cz * cz;
    double dd = dx * dx + dy * dy + dz * dz;
    double al = aa + aw;
    double bl = bb + bw;
    double cl = cc + cw;
    double dl = dd + dw;
    double determinant =
        (ax * by - bx * ay) * (cz * dl - dz * cl)
            + (cx * ay - ax * cy) * (bz * dl - dz * bl)
            + (ax * dy - dx * ay) * (bz * cl - cz * bl)
            + (bx * cy - cx * by) * (az * dl - dz * al)
            + (dx * by - bx * dy) * (az * cl - cz * al)
            + (cx * dy - dx * cy) * (az * bl - bz * al);
    double squares = (aa + bb) + (cc + dd);
    double lifts = squares + (Math.abs(aw) + Math.abs(bw)) + (Math.abs(cw) + Math.abs(dw));
    double bound = (SQUARED_ERROR * squares) * (squares * squares) * (lifts * lifts);
    return determinant * determinant > bound + UNDERFLOW
        ? determinant
        : closeCalls.liftedOrientation(determinant, a, b, c, d, p);
  }
}
