package org.redzed.filtration.discrete;

import java.util.Arrays;
import org.redzed.core.Workspace;

/** Detours in a sparse graph, by marking the vertices on neighbour lists. */
final class ListedDetours implements Detours {
  private static final int COVERING_NEIGHBOURS = 3;

  private final GrowingGraph graph;
  private final Workspace workspace;
  // For the current edge a vertex has the mark of a neighbour of u, or the next one: ruled out.
  private final long[] marks;
  private long nextToU;

  ListedDetours(GrowingGraph graph, Workspace workspace) {
    this.graph = graph;
    this.workspace = workspace;
    marks = workspace.longs(graph.size());
    Arrays.fill(marks, 0);
  }

  @Override
  public void added(int u, int v) {}

  @Override
  public int commonNeighbour(int u, int v) {
    nextToU += 2;
    markNeighbours(u, nextToU);
    int[] around = graph.neighbours(v);
    for (int i = 0; i < graph.degree(v); i++) {
      if (marks[around[i]] == nextToU) {
        return around[i];
      }
    }
    return NONE;
  }

  @Override
  public void visitPaths(int u, int v, int common, Visitor visitor) {
    int[] around = graph.neighbours(v);
    if (common != NONE) {
      ruleOutRoundCommonNeighbours(v);
    }
    for (int i = 0; i < graph.degree(v); i++) {
      int y = around[i];
      int x = marks[y] < nextToU ? markedNeighbour(y) : NONE;
      if (x != NONE && !visitor.visit(x, y)) {
        return;
      }
    }
  }

  private void ruleOutRoundCommonNeighbours(int v) {
    int[] around = graph.neighbours(v);
    int[] covering = new int[COVERING_NEIGHBOURS];
    int count = 0;
    for (int i = 0; i < graph.degree(v); i++) {
      if (marks[around[i]] == nextToU) {
        marks[around[i]] = nextToU + 1;
        if (count < covering.length) {
          covering[count++] = around[i];
        }
      }
    }
    for (int k = 0; k < count; k++) {
      markNeighbours(covering[k], nextToU + 1);
    }
  }

  private int markedNeighbour(int vertex) {
    int[] around = graph.neighbours(vertex);
    workspace.budget().work(graph.degree(vertex));
    for (int i = 0; i < graph.degree(vertex); i++) {
      if (marks[around[i]] == nextToU) {
        return around[i];
      }
    }
    return NONE;
  }

  private void markNeighbours(int vertex, long mark) {
    int[] around = graph.neighbours(vertex);
    for (int i = 0; i < graph.degree(vertex); i++) {
      marks[around[i]] = mark;
    }
    workspace.budget().work(graph.degree(vertex));
  }
}
