package org.redzed.filtration.alpha;

import static org.redzed.filtration.alpha.delaunay.Sites.STRIDE;
import static org.redzed.filtration.alpha.delaunay.Triangulation.CELL_INTS;
import static org.redzed.filtration.alpha.delaunay.Triangulation.neighbourSlot;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Workspace;
import org.redzed.filtration.alpha.delaunay.Delaunay;
import org.redzed.filtration.alpha.delaunay.ExactSimplex;
import org.redzed.filtration.alpha.delaunay.Sites;
import org.redzed.filtration.alpha.delaunay.Triangulation;
import org.redzed.filtration.periodic.Lattice;

/**
 * One attempt to make a torus of a padded cell. It succeeds only with proof: no image beyond the
 * padding can destroy a cell that is kept, and each facet has found its other side.
 */
final class Gluing {
  private static final int DROPPED = -1;
  // Flatter cells get their centres from whole numbers.
  private static final double WELL_SHAPED = 1e-12;
  private static final int BYTES_PER_SEAM = 64;

  /** A facet up to translation: its vertices, and its later corners' shifts from the first. */
  private record Seam(int first, int second, int third, int secondShift, int thirdShift) {}

  private final PaddedCell padded;
  private final Sites sites;
  private final int dimension;
  private final Workspace workspace;
  private final double heaviest;
  // By vector: its fraction for a step along each axis of the sites, and for a step of length 1.
  private final double[][] duals = new double[3][3];
  private final double[] fractionPerLength = new double[3];
  private final double[] nearest = new double[3];
  private final double[] centre = new double[3];
  private final double[] place = new double[3];
  private double neededReach;

  Gluing(PaddedCell padded, Lattice lattice, Workspace workspace) {
    this.padded = padded;
    this.workspace = workspace;
    sites = padded.sites();
    dimension = sites.dimension();
    heaviest = sites.heaviest();
    for (int i = 0; i < dimension; i++) {
      for (int axis = 0; axis < dimension; axis++) {
        double[] step = new double[dimension];
        step[axis] = padded.scale();
        duals[i][axis] = lattice.fraction(i, step);
      }
      fractionPerLength[i] = padded.scale() / lattice.thickness(i);
      nearest[i] = lattice.reachOfNearest(i);
    }
  }

  /** The torus, or null; in that case the padded cell is freed. */
  @Nullable Mesh glue(double horizon) {
    Triangulation all = Delaunay.of(sites, workspace);
    Mesh mesh = null;
    if (all != null) {
      int[] numbers = workspace.ints(all.size());
      int kept = 0;
      for (int cell = 0; cell < all.size(); cell++) {
        numbers[cell] = !all.isOutside(cell) && isInPeriod(all, cell) ? kept++ : DROPPED;
        workspace.budget().work(16);
      }
      if (neededReach == 0 && kept > 0) {
        Triangulation torus =
            new Triangulation(sites, workspace.ints((long) CELL_INTS * kept), kept);
        mesh =
            new Mesh(
                torus, padded.vertices(), padded.shifts(), padded.scale(), padded.noise(), horizon);
        if (!copyAndClose(all, numbers, mesh)) {
          workspace.free(torus.cells());
          mesh = null;
        }
      }
      workspace.free(numbers);
      workspace.free(all.cells());
    }
    if (mesh == null) {
      sites.free(workspace);
      workspace.free(padded.vertices());
      workspace.free(padded.shifts());
    }
    return mesh;
  }

  /** How far from the period the spheres reach that the padding did not hold; else 0. */
  double neededReach() {
    return neededReach;
  }

  /** Also notes whether the cell's sphere needs more padding. */
  private boolean isInPeriod(Triangulation all, int cell) {
    int origin = all.corner(cell, dimension);
    if (!findCentre(all, cell, origin)) {
      double[] exact = new ExactSimplex(sites, all.cornersOfCell(cell)).centreFromLastCorner();
      System.arraycopy(exact, 0, centre, 0, dimension);
      workspace.budget().work(1000);
    }
    double x = centre[0] + sites.coordinate(origin, 0);
    double y = centre[1] + sites.coordinate(origin, 1);
    double z = centre[2] + sites.coordinate(origin, 2);
    for (int i = 0; i < dimension; i++) {
      place[i] = duals[i][0] * x + duals[i][1] * y + duals[i][2] * z - padded.starts()[i];
      if (!(place[i] >= 0 && place[i] < 1)) {
        return false;
      }
    }
    double squared = centre[0] * centre[0] + centre[1] * centre[1] + centre[2] * centre[2];
    double radius = Math.sqrt(squared + (heaviest - sites.weight(origin)));
    for (int i = 0; i < dimension; i++) {
      // If any image of a point is in the sphere, the nearest is.
      double reach = Math.min(radius * fractionPerLength[i], nearest[i]);
      double beyond = reach - Math.min(place[i], 1 - place[i]) + PaddedCell.SLACK;
      if (beyond > padded.margins()[i]) {
        neededReach = Math.max(neededReach, beyond / fractionPerLength[i] * padded.scale());
      }
    }
    return true;
  }

  /** Sets {@link #centre}, as seen from the last corner, unless doubles are too coarse for it. */
  private boolean findCentre(Triangulation all, int cell, int origin) {
    double[] p = sites.values();
    int o = STRIDE * origin;
    int a = STRIDE * all.corner(cell, 0);
    int b = STRIDE * all.corner(cell, 1);
    int c = STRIDE * all.corner(cell, 2);
    double ux = p[a] - p[o];
    double uy = p[a + 1] - p[o + 1];
    double uz = p[a + 2] - p[o + 2];
    double vx = p[b] - p[o];
    double vy = p[b + 1] - p[o + 1];
    double vz = p[b + 2] - p[o + 2];
    double uu = ux * ux + uy * uy + uz * uz;
    double vv = vx * vx + vy * vy + vz * vz;
    // In the plane c is the origin; a unit step out of the plane, with no lift, stands in for it.
    double wx = p[c] - p[o];
    double wy = p[c + 1] - p[o + 1];
    double wz = dimension == 2 ? 1 : p[c + 2] - p[o + 2];
    double ww = wx * wx + wy * wy + wz * wz;
    double liftU = uu + (p[o + 3] - p[a + 3]);
    double liftV = vv + (p[o + 3] - p[b + 3]);
    double liftW = dimension == 2 ? 0 : ww + (p[o + 3] - p[c + 3]);
    double vwx = vy * wz - vz * wy;
    double vwy = vz * wx - vx * wz;
    double vwz = vx * wy - vy * wx;
    double volume = ux * vwx + uy * vwy + uz * vwz;
    double half = 0.5 / volume;
    centre[0] = half * (liftU * vwx + liftV * (wy * uz - wz * uy) + liftW * (uy * vz - uz * vy));
    centre[1] = half * (liftU * vwy + liftV * (wz * ux - wx * uz) + liftW * (uz * vx - ux * vz));
    centre[2] = half * (liftU * vwz + liftV * (wx * uy - wy * ux) + liftW * (ux * vy - uy * vx));
    return volume * volume > WELL_SHAPED * uu * vv * ww + Double.MIN_NORMAL;
  }

  /** Returns whether the cells that are kept close up. */
  private boolean copyAndClose(Triangulation all, int[] numbers, Mesh mesh) {
    int[] cells = mesh.cells().cells();
    Object2IntOpenHashMap<Seam> waiting = new Object2IntOpenHashMap<>();
    waiting.defaultReturnValue(DROPPED);
    long reserved = 0;
    for (int cell = 0; cell < all.size(); cell++) {
      if (numbers[cell] == DROPPED) {
        continue;
      }
      System.arraycopy(all.cells(), CELL_INTS * cell, cells, CELL_INTS * numbers[cell], 4);
      for (int k = 0; k <= dimension; k++) {
        int facet = 4 * numbers[cell] + k;
        int across = all.across(4 * cell + k);
        if (numbers[across >> 2] != DROPPED) {
          cells[neighbourSlot(facet)] = 4 * numbers[across >> 2] + (across & 3);
          continue;
        }
        Seam seam = seamOf(facet, mesh);
        int other = waiting.removeInt(seam);
        if (other == DROPPED) {
          workspace.budget().reserve(BYTES_PER_SEAM);
          reserved += BYTES_PER_SEAM;
          waiting.put(seam, facet);
        } else {
          cells[neighbourSlot(facet)] = other;
          cells[neighbourSlot(other)] = facet;
        }
      }
      workspace.budget().work(8);
    }
    workspace.budget().release(reserved);
    return waiting.isEmpty();
  }

  private static Seam seamOf(int facet, Mesh mesh) {
    int[] corners = mesh.cells().cornersOfFacet(facet);
    mesh.sort(corners);
    int[] shifts = mesh.shifts();
    int last = corners[corners.length - 1];
    return new Seam(
        mesh.vertex(corners[0]),
        mesh.vertex(corners[1]),
        mesh.vertex(last),
        shifts[corners[1]] - shifts[corners[0]],
        shifts[last] - shifts[corners[0]]);
  }
}
