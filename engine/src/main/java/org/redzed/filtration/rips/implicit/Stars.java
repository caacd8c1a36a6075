package org.redzed.filtration.rips.implicit;

import it.unimi.dsi.fastutil.objects.ReferenceArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.geometry.PointTree;
import org.redzed.filtration.rips.geometry.Shell;

/** The watched vertices, in the order of their next edges. */
final class Stars {
  private final PointTree tree;
  private final Shell shell;
  private final Budget budget;
  private final @Nullable WatchedStar[] ofVertex;
  private final ReferenceArrayList<WatchedStar> idle = new ReferenceArrayList<>();

  // Each entry holds the high half of a star's next key, and its vertex. So the heap is small, and
  // seldom looks at a star. The branches of fastutil's heap would add a third to the time.
  private long[] heap = {};
  private int count;

  Stars(PointTree tree, Workspace workspace) {
    this.tree = tree;
    budget = workspace.budget();
    shell = new Shell(tree, workspace);
    budget.reserve((long) Integer.BYTES * tree.size());
    ofVertex = new WatchedStar[tree.size()];
  }

  @Nullable WatchedStar of(int vertex) {
    return ofVertex[vertex];
  }

  /** Whether some star's next edge comes before an edge. */
  boolean startBefore(double key, long edge) {
    return count > 0 && Edges.precedes(first().nextKey, first().nextEdge, key, edge);
  }

  WatchedStar first() {
    return starOf(heap[0]);
  }

  /** Starts to watch a vertex, just after an edge has entered. */
  WatchedStar open(int vertex, double key, long edge) {
    WatchedStar star = idle.isEmpty() ? new WatchedStar(tree, shell, budget) : idle.pop();
    star.open(vertex, key, edge);
    ofVertex[vertex] = star;
    heap = budget.grow(heap, count + 1L);
    rise(count++, entryOf(star));
    return star;
  }

  void advanceFirst() {
    first().advance();
    replaceFirst(entryOf(first()));
  }

  void closeFirst() {
    WatchedStar star = first();
    idle.add(star);
    ofVertex[star.vertex] = null;
    replaceFirst(heap[--count]);
  }

  void closeAll() {
    for (; count > 0; count--) {
      idle.add(starOf(heap[count - 1]));
      ofVertex[idle.top().vertex] = null;
    }
  }

  // The first place sinks to a leaf, near which most entries belong.
  private void replaceFirst(long entry) {
    int hole = 0;
    for (int child = 1; child < count; child = 2 * hole + 1) {
      child += child + 1 < count ? isBefore(heap[child + 1], heap[child]) : 0;
      heap[hole] = heap[child];
      hole = child;
    }
    rise(hole, entry);
  }

  private void rise(int from, long entry) {
    int hole = from;
    for (; hole > 0 && isBefore(entry, heap[(hole - 1) / 2]) == 1; hole = (hole - 1) / 2) {
      heap[hole] = heap[(hole - 1) / 2];
    }
    heap[hole] = entry;
  }

  /** 1 or 0. */
  private int isBefore(long first, long second) {
    if ((first ^ second) >> 32 != 0) {
      return (int) ((first - second) >>> 63);
    }
    WatchedStar one = starOf(first);
    WatchedStar other = starOf(second);
    return Edges.precedes(one.nextKey, one.nextEdge, other.nextKey, other.nextEdge) ? 1 : 0;
  }

  private static long entryOf(WatchedStar star) {
    return Double.doubleToRawLongBits(star.nextKey) >> 32 << 32 | star.vertex;
  }

  private WatchedStar starOf(long entry) {
    return Objects.requireNonNull(ofVertex[(int) entry]);
  }
}
