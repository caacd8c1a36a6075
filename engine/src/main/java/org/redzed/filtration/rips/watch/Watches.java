package org.redzed.filtration.rips.watch;

import java.util.Arrays;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.edges.Skeleton;
import org.redzed.filtration.rips.edges.Spokes;

/** The ends of the active edges in an {@link ActiveStretch}, each with its next edge to enter. */
final class Watches {
  static final int MAX_COUNT = 128;

  private final Skeleton skeleton;
  private final ActiveRows edges;
  private final Workspace workspace;
  private final int[] slotOf;

  // Those in use come first, and the rest wait to be used again.
  private Spokes[] all = {};
  private double[] nextKeys = {};
  private long[] nextEdges = {};
  private int made;
  private int count;

  Watches(Skeleton skeleton, ActiveRows edges, int vertexCount, Workspace workspace) {
    this.skeleton = skeleton;
    this.edges = edges;
    this.workspace = workspace;
    slotOf = workspace.ints(vertexCount);
  }

  int count() {
    return count;
  }

  /** Starts to watch a held vertex, just before an edge enters. */
  void open(int vertex, double key, long edge) {
    if (count == all.length) {
      all = Arrays.copyOf(all, 2 * count + 8);
      nextKeys = Arrays.copyOf(nextKeys, all.length);
      nextEdges = Arrays.copyOf(nextEdges, all.length);
    }
    if (count == made) {
      all[made++] = skeleton.newSpokes();
    }
    all[count].open(vertex, key, edge, edges.neighbours(), edges.start(vertex));
    slotOf[vertex] = count;
    noteNext(count++);
  }

  /** Lets a watched vertex's next edge enter. */
  void advance(int vertex) {
    edges.enter(vertex, all[slotOf[vertex]].advance());
    noteNext(slotOf[vertex]);
  }

  void close(int vertex) {
    edges.release(vertex);
    int slot = slotOf[vertex];
    Spokes closed = all[slot];
    Spokes last = all[--count];
    nextKeys[slot] = nextKeys[count];
    nextEdges[slot] = nextEdges[count];
    all[slot] = last;
    slotOf[last.vertex()] = slot;
    all[count] = closed;
  }

  void closeAll() {
    while (count > 0) {
      close(all[count - 1].vertex());
    }
  }

  /** The spokes whose next edge enters first. Some vertex must be watched. */
  Spokes earliest() {
    int best = 0;
    double least = nextKeys[0];
    for (int slot = 1; slot < count; slot++) {
      if (Edges.precedes(nextKeys[slot], nextEdges[slot], least, nextEdges[best])) {
        best = slot;
        least = nextKeys[slot];
      }
    }
    return all[best];
  }

  void free() {
    while (made > 0) {
      all[--made].free();
    }
    workspace.free(slotOf);
  }

  private void noteNext(int slot) {
    nextKeys[slot] = all[slot].nextKey();
    nextEdges[slot] = all[slot].nextEdge();
  }
}
