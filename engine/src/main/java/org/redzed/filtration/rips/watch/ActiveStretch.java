package org.redzed.filtration.rips.watch;

import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.edges.Skeleton;
import org.redzed.filtration.rips.edges.Spokes;
import org.redzed.filtration.rips.link.StoredImages;

/**
 * Carries H1 through a stretch of the filtration without ranking its edges. The skeleton gives the
 * births. Any other edge matters only if one of its triangles has an active edge, which shares an
 * end with it. So only the ends of active edges are watched, until they are too many.
 */
@Internal
public final class ActiveStretch {
  // Work is counted in entries of a row that are read, which take about 0.4 ns each.
  private static final int ROWS_TO_OPEN = 4;
  private static final int WORK_PER_TRIANGLE = 64;
  private static final int WORK_SAVED_PER_EDGE = 16;

  private final EdgeOrder order;
  private final Skeleton skeleton;
  private final ActiveRows active;
  private final Workspace workspace;
  private final int age;
  private final Watches watches;
  private long work;
  private long allowance;
  // The edge at hand, which has not entered yet.
  private double key;
  private long edge;

  /** It starts after the edges ranked so far, and watches the vertices that are held. */
  public ActiveStretch(EdgeOrder order, Skeleton skeleton, ActiveRows active, Workspace workspace) {
    this.order = order;
    this.skeleton = skeleton;
    this.active = active;
    this.workspace = workspace;
    age = order.count();
    watches = new Watches(skeleton, active, order.vertexCount(), workspace);
    for (int vertex = 0; vertex < order.vertexCount(); vertex++) {
      if (active.holds(vertex)) {
        watches.open(vertex, order.reachedKey(), Long.MAX_VALUE);
      }
    }
  }

  /**
   * Returns true if H1 is complete. Otherwise it has stopped before {@link #edge}, and an earlier
   * edge whose image is not stored has image zero.
   */
  public boolean follow(Pace pace, StoredImages stored) {
    long advance = pace.advance().applyAsLong(order.edgesToLastBirth());
    int birth = skeleton.firstBirthAbove(order.reachedKey());
    allowance = advance;
    while (findNextEdge(birth) && isAffordable(advance)) {
      if (birth < skeleton.size() && edge == skeleton.edge(birth)) {
        watchBothEnds();
        active.startLoop(edge, age, order.valueOf(key));
        birth = skeleton.nextBirth(birth + 1);
      } else if (meetsActiveEdge()) {
        watchBothEnds();
        work += (long) WORK_PER_TRIANGLE * active.attachTriangles(edge, age, order.valueOf(key));
        if (!active.anyLoopAlive()) {
          watches.closeAll();
        }
      }
      pass(Edges.high(edge));
      pass(Edges.low(edge));
      workspace.budget().work(order.vertexCount() / 4 + 16L);
    }
    if (key > order.thresholdKey() || key > order.lastKey()) {
      return true;
    }
    watches.free();
    active.moveTo(stored);
    return false;
  }

  public double key() {
    return key;
  }

  public long edge() {
    return edge;
  }

  private boolean findNextEdge(int birth) {
    key = birth < skeleton.size() ? skeleton.key(birth) : Double.POSITIVE_INFINITY;
    edge = birth < skeleton.size() ? skeleton.edge(birth) : 0;
    if (watches.count() > 0) {
      Spokes spokes = watches.earliest();
      if (Edges.precedes(spokes.nextKey(), spokes.nextEdge(), key, edge)) {
        key = spokes.nextKey();
        edge = spokes.nextEdge();
      }
    }
    return key <= order.thresholdKey();
  }

  private boolean isAffordable(long advance) {
    if (work >= allowance) {
      allowance = advance + WORK_SAVED_PER_EDGE * order.estimateUnranked(key);
    }
    return work < allowance && watches.count() < Watches.MAX_COUNT;
  }

  private boolean meetsActiveEdge() {
    int high = Edges.high(edge);
    int low = Edges.low(edge);
    if (active.holds(high) && active.holds(low)) {
      return active.meetsActiveEdge(high, low);
    }
    return active.holds(high) ? meetsActiveEdge(high, low) : meetsActiveEdge(low, high);
  }

  private boolean meetsActiveEdge(int end, int otherEnd) {
    int third = ActiveRows.NONE;
    while ((third = active.nextActive(end, third + 1)) != ActiveRows.NONE) {
      work += WORK_PER_TRIANGLE / 4;
      if (skeleton.isEarlier(third, otherEnd, key, edge)) {
        return true;
      }
    }
    return false;
  }

  private void watchBothEnds() {
    watch(Edges.high(edge));
    watch(Edges.low(edge));
  }

  private void watch(int vertex) {
    if (!active.holds(vertex)) {
      work += (long) ROWS_TO_OPEN * order.vertexCount();
      active.hold(vertex);
      watches.open(vertex, key, edge);
    }
  }

  // Lets the edge enter at one end, or stops watching an end that has no active edge left.
  private void pass(int vertex) {
    if (!active.holds(vertex)) {
      return;
    }
    if (active.nextActive(vertex, 0) == ActiveRows.NONE) {
      watches.close(vertex);
    } else {
      watches.advance(vertex);
      work += order.vertexCount();
    }
  }
}
