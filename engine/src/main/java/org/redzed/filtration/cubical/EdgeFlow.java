package org.redzed.filtration.cubical;

import static org.redzed.filtration.cubical.Directions.AXES;
import static org.redzed.filtration.cubical.Directions.HERE;

import java.util.Arrays;
import org.redzed.core.Workspace;

/**
 * Writes the boundaries of a volume's critical squares in terms of the edges that start loops. An
 * edge that is paired with a square equals that square's other three sides; any other edge that
 * starts no loop is zero. Only the edges that some boundary leads to are visited, each once.
 *
 * <p>An edge is numbered by its first pixel and its axis. A side is an edge's number times 2, plus
 * 1 if it is run backwards.
 */
final class EdgeFlow {
  private static final int UNKNOWN = 0;
  private static final int SIDES = 4;
  // By direction: the axis of an edge.
  private static final byte[] AXIS = new byte[Directions.COUNT];

  static {
    for (int axis = 0; axis < AXES; axis++) {
      AXIS[HERE - Directions.unit(axis)] = (byte) axis;
      AXIS[HERE + Directions.unit(axis)] = (byte) axis;
    }
  }

  private final Gradient gradient;
  private final EdgeSums sums;
  private final Workspace workspace;
  private final int[] sumOfEdge;
  private final int[] terms = new int[SIDES];
  // Each frame is a side that waits, and the three sides whose sum it is.
  private int[] stack;

  private EdgeFlow(Gradient gradient, EdgeSums sums, Workspace workspace) {
    this.gradient = gradient;
    this.sums = sums;
    this.workspace = workspace;
    sumOfEdge = workspace.ints((long) AXES * gradient.torus.size);
    Arrays.fill(sumOfEdge, UNKNOWN);
    stack = workspace.ints(SIDES);
  }

  /** The boundary of each square, by the square's number. */
  static int[] boundaries(
      Gradient gradient, Saddles edges, Saddles squares, EdgeSums sums, Workspace workspace) {
    EdgeFlow flow = new EdgeFlow(gradient, sums, workspace);
    flow.markCritical(edges);
    int[] boundaries = workspace.ints(squares.count);
    for (int square = 0; square < squares.count; square++) {
      int cell = gradient.table.up.cell[squares.entry(square, gradient)];
      boundaries[square] = flow.boundary(squares.pixel(square), cell);
    }
    workspace.free(flow.sumOfEdge);
    workspace.free(flow.stack);
    return boundaries;
  }

  private void markCritical(Saddles edges) {
    int[] ranks = workspace.ints(edges.count);
    for (int rank = 0; rank < edges.count; rank++) {
      ranks[edges.unpaired[rank]] = rank;
    }
    for (int edge = 0; edge < edges.count; edge++) {
      int direction = gradient.table.down.cell[edges.entry(edge, gradient)];
      sumOfEdge[side(edges.pixel(edge), direction) >> 1] = EdgeSums.ofEdge(ranks[edge]);
    }
    workspace.free(ranks);
  }

  private int boundary(int pixel, int square) {
    int along = Directions.without(square, Directions.step(square, 0) != 0 ? 0 : 1);
    int across = square - along + HERE;
    int first = resolve(side(pixel, along));
    int second = resolve(side(gradient.neighbour(pixel, along), across));
    int third = resolve(side(gradient.neighbour(pixel, across), along) ^ 1);
    terms[3] = resolve(side(pixel, across) ^ 1);
    terms[0] = first;
    terms[1] = second;
    terms[2] = third;
    return sums.total(terms, SIDES);
  }

  private int resolve(int wanted) {
    int top = open(wanted >> 1, 0);
    while (top > 0) {
      int frame = top - SIDES;
      for (int i = 1; i < SIDES && top == frame + SIDES; i++) {
        top = open(stack[frame + i] >> 1, top);
      }
      if (top == frame + SIDES) {
        for (int i = 1; i < SIDES; i++) {
          terms[i - 1] = known(stack[frame + i]);
        }
        int sum = sums.total(terms, SIDES - 1);
        sumOfEdge[stack[frame] >> 1] = (stack[frame] & 1) == 0 ? sum : sums.negated(sum);
        top = frame;
        workspace.budget().work(16);
      }
    }
    return known(wanted);
  }

  /** Settles an edge, or pushes a frame for it. Returns the new top of the stack. */
  private int open(int edge, int top) {
    if (sumOfEdge[edge] != UNKNOWN) {
      return top;
    }
    int owner = edge / AXES;
    int along = HERE + Directions.unit(edge - owner * AXES);
    int partner = gradient.table.partner(gradient.starNumber(owner), along);
    if (partner < 0) {
      owner = gradient.neighbour(owner, along);
      along = 2 * HERE - along;
      partner = gradient.table.partner(gradient.starNumber(owner), along);
    }
    if (partner == HERE || partner == along) {
      sumOfEdge[edge] = EdgeSums.ZERO;
      return top;
    }
    int across = partner - along + HERE;
    stack = workspace.grow(stack, (long) top + SIDES);
    stack[top] = edge << 1 | (along < HERE ? 1 : 0);
    stack[top + 1] = side(owner, across);
    stack[top + 2] = side(gradient.neighbour(owner, along), across) ^ 1;
    stack[top + 3] = side(gradient.neighbour(owner, across), along);
    return top + SIDES;
  }

  private int known(int side) {
    int sum = sumOfEdge[side >> 1];
    return (side & 1) == 0 ? sum : sums.negated(sum);
  }

  private int side(int pixel, int direction) {
    int backwards = (direction - HERE) >>> 31;
    int first = gradient.neighbour(pixel, Math.min(direction, HERE));
    return (first * AXES + AXIS[direction]) << 1 | backwards;
  }
}
