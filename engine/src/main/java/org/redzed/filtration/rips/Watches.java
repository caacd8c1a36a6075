package org.redzed.filtration.rips;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.edges.Skeleton;
import org.redzed.filtration.rips.edges.Spokes;
import org.redzed.reduce.Images;

/** The ends of the active edges in an {@link ActiveStretch}, each with its next edge to enter. */
final class Watches {
  static final int MAX_COUNT = 128;

  private final Skeleton skeleton;
  private final Workspace workspace;
  private final int vertexCount;
  private final @Nullable Watch[] ofVertex;

  // Those in use come first, and the rest wait to be used again.
  private Watch[] all = {};
  private double[] nextKeys = {};
  private long[] nextEdges = {};
  private int count;

  Watches(Skeleton skeleton, int vertexCount, Workspace workspace) {
    this.skeleton = skeleton;
    this.vertexCount = vertexCount;
    this.workspace = workspace;
    ofVertex = new Watch[vertexCount];
  }

  int count() {
    return count;
  }

  Watch get(int slot) {
    return all[slot];
  }

  @Nullable Watch of(int vertex) {
    return ofVertex[vertex];
  }

  /** Starts to watch an end of an edge, just before that edge enters. */
  Watch open(int vertex, double key, long edge) {
    if (count == all.length) {
      all = Arrays.copyOf(all, count + 1);
      nextKeys = Arrays.copyOf(nextKeys, count + 1);
      nextEdges = Arrays.copyOf(nextEdges, count + 1);
      all[count] = new Watch(count);
    }
    Watch watch = all[count++];
    watch.spokes.open(vertex, key, edge);
    Arrays.fill(watch.active, 0);
    nextKeys[watch.slot] = key;
    nextEdges[watch.slot] = edge;
    ofVertex[vertex] = watch;
    return watch;
  }

  /** Lets a watched vertex's next edge enter. */
  void advance(Watch watch) {
    watch.spokes.advance();
    nextKeys[watch.slot] = watch.spokes.nextKey();
    nextEdges[watch.slot] = watch.spokes.nextEdge();
  }

  void close(Watch watch) {
    ofVertex[watch.spokes.vertex()] = null;
    Watch last = all[--count];
    nextKeys[watch.slot] = nextKeys[count];
    nextEdges[watch.slot] = nextEdges[count];
    all[watch.slot] = last;
    last.slot = watch.slot;
    all[count] = watch;
    watch.slot = count;
  }

  void closeAll() {
    while (count > 0) {
      close(all[count - 1]);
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
    return all[best].spokes;
  }

  void free() {
    for (Watch watch : all) {
      workspace.free(watch.images);
      workspace.free(watch.active);
      watch.spokes.free();
    }
  }

  /** A watched vertex. */
  final class Watch {
    final Spokes spokes = skeleton.newSpokes();

    /** The other ends of its active edges, and perhaps of some whose images have become zero. */
    final long[] active = workspace.longs((vertexCount + 63) / 64);

    private final int[] images = workspace.ints(vertexCount);
    private int slot;

    private Watch(int slot) {
      this.slot = slot;
    }

    /** The image of the step from this vertex to a neighbour. */
    int imageTo(int other) {
      return (active[other >> 6] >> other & 1) == 0 ? Images.ZERO : images[other];
    }

    void activate(int other, int image) {
      active[other >> 6] |= 1L << other;
      images[other] = image;
    }
  }
}
