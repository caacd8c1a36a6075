package org.redzed.filtration.rips.edges;

import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/** Disjoint sets of vertices. */
@Internal
public final class Forest {
  private final int[] parents;

  public Forest(int size, Workspace workspace) {
    parents = workspace.ints(size);
    Arrays.setAll(parents, vertex -> vertex);
  }

  private Forest(int[] parents) {
    this.parents = parents;
  }

  public Forest copy(Workspace workspace) {
    int[] copied = workspace.ints(parents.length);
    System.arraycopy(parents, 0, copied, 0, parents.length);
    return new Forest(copied);
  }

  public int root(int vertex) {
    int current = vertex;
    while (parents[current] != current) {
      parents[current] = parents[parents[current]];
      current = parents[current];
    }
    return current;
  }

  /** Returns whether the vertices were in different sets. */
  public boolean join(int first, int second) {
    int firstRoot = root(first);
    int secondRoot = root(second);
    graft(Math.max(firstRoot, secondRoot), Math.min(firstRoot, secondRoot));
    return firstRoot != secondRoot;
  }

  /** Puts one root under another. */
  public void graft(int child, int parent) {
    parents[child] = parent;
  }
}
