package org.redzed.filtration.rips.geometry;

import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/**
 * The bounded faces of a {@link PlaneSkeleton}, each as the closed walk of half-edges around it. A
 * walk goes up and down the trees that hang into its face.
 */
@Internal
public final class Polygons {
  private static final int TAKEN = -1;

  private final PointTree tree;
  private final PlaneSkeleton skeleton;

  // Polygon p's walk is halves[starts[p] .. starts[p + 1]).
  private final int[] halves;
  private final int[] starts;
  private int count;

  public Polygons(PointTree tree, PlaneSkeleton skeleton, Workspace workspace) {
    this.tree = tree;
    this.skeleton = skeleton;
    int halfCount = 2 * skeleton.edgeCount();
    halves = workspace.ints(halfCount);
    starts = workspace.ints(skeleton.edgeCount() - tree.size() + 3L);
    starts[0] = 0;
    int[] next = workspace.ints(halfCount);
    if (halfCount > 0) {
      walk(link(next, workspace), next, 0);
    }
    for (int half = 0; half < halfCount; half++) {
      if (next[half] != TAKEN) {
        starts[count + 1] = walk(half, next, starts[count]);
        count++;
      }
    }
    workspace.free(next);
  }

  public int count() {
    return count;
  }

  public int length(int polygon) {
    return starts[polygon + 1] - starts[polygon];
  }

  public int half(int polygon, int step) {
    return halves[starts[polygon] + step];
  }

  private int walk(int first, int[] next, int from) {
    int end = from;
    for (int half = first; next[half] != TAKEN; ) {
      halves[end++] = half;
      int following = next[half];
      next[half] = TAKEN;
      half = following;
    }
    return end;
  }

  // Gives each half-edge the next one around the face on its left. Returns one of the outer face.
  private int link(int[] next, Workspace workspace) {
    // Each vertex's half-edges form a list, by falling angle.
    int[] firsts = workspace.ints(tree.size());
    int[] later = halves;
    Arrays.fill(firsts, TAKEN);
    for (int half = 0; half < 2 * skeleton.edgeCount(); half++) {
      int vertex = skeleton.origin(half);
      double angle = angle(half);
      int before = TAKEN;
      int after = firsts[vertex];
      while (after != TAKEN && angle(after) > angle) {
        before = after;
        after = later[after];
      }
      later[half] = after;
      if (before == TAKEN) {
        firsts[vertex] = half;
      } else {
        later[before] = half;
      }
      workspace.budget().work(8);
    }
    for (int half = 0; half < 2 * skeleton.edgeCount(); half++) {
      next[half ^ 1] = later[half] == TAKEN ? firsts[skeleton.origin(half)] : later[half];
    }
    int lowest = 0;
    for (int vertex = 1; vertex < tree.size(); vertex++) {
      lowest = tree.coordinate(vertex, 1) < tree.coordinate(lowest, 1) ? vertex : lowest;
    }
    int outer = firsts[lowest];
    workspace.free(firsts);
    return outer;
  }

  // Rises with the angle, from -2 just past the left, through 0 at the right, to 2 at the left.
  private double angle(int half) {
    int from = skeleton.origin(half);
    int to = skeleton.origin(half ^ 1);
    double across = tree.coordinate(to, 0) - tree.coordinate(from, 0);
    double up = tree.coordinate(to, 1) - tree.coordinate(from, 1);
    return Math.copySign(1 - across / (Math.abs(across) + Math.abs(up)), up);
  }
}
