package org.redzed.filtration.rips.link;

import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/**
 * Pairs off the simplices that enter with an edge, and lists the critical ones that are left.
 *
 * <p>To attach a simplex s with link C, it picks an apex w in C. Each s + t for a clique t in w's
 * star is paired with s + t + w. Each vertex x outside the star then attaches s + x in the same
 * way, with its neighbours among the vertices done so far as the link. An empty link is critical.
 */
@Internal
public final class LinkCollapse {

  private final CollapseTrees trees;
  private final Workspace workspace;
  private final ApexSearch search;
  private final int topDimension;
  private Level[] levels = {};
  private int[] path;
  // The branches of the unfinished nodes, as pairs of a vertex and its tree.
  private int[] branches;
  private int branchesEnd;
  // Each critical simplex, in filtration order: its dimension, then its vertices.
  private int[] critical;
  private int criticalEnd;
  // While components are listed: the words of the link that have bits not done.
  private int[] unfinished;
  private int unfinishedCount;

  private boolean topClassMayLive;
  private long pairedOff;

  public LinkCollapse(CollapseTrees trees, int topDimension, Workspace workspace) {
    this.trees = trees;
    this.topDimension = topDimension;
    this.workspace = workspace;
    search = new ApexSearch(workspace);
    path = workspace.ints(3);
    branches = workspace.ints(0);
    critical = workspace.ints(0);
    unfinished = workspace.ints(0);
  }

  /** Returns the edge's tree. While no top class is alive, no simplex above it is listed. */
  public int collapse(LinkMatrix links, int high, int low, boolean topClassAlive) {
    criticalEnd = 0;
    pairedOff = 0;
    VertexSet link = level(1).link;
    links.open(high, low, link);
    path[0] = low;
    path[1] = high;
    topClassMayLive = topClassAlive;
    return attach(links, 1, link, link.isEmpty() ? -1 : links.centre(link));
  }

  public int[] critical() {
    return critical;
  }

  public int criticalEnd() {
    return criticalEnd;
  }

  /**
   * How many of the edge's simplices were paired with an apex, not counting the rest of its star.
   */
  public long pairedOff() {
    return pairedOff;
  }

  private int attach(LinkMatrix links, int dimension, VertexSet link, int firstTry) {
    if (link.isEmpty()) {
      listCritical(dimension);
      return CollapseTrees.CRITICAL;
    }
    pairedOff++;
    if (dimension == topDimension && !topClassMayLive) {
      return links.vertexAt(firstTry);
    }
    // At the top a full search pays only for an edge, whose apex is a hint for later ones.
    int found =
        dimension < topDimension || (dimension == 1 && search.isWorthTrying())
            ? search.find(links, link, firstTry)
            : ApexSearch.lastMissed(links, link, firstTry) < 0 ? firstTry : ~firstTry;
    int apex = found < 0 ? ~found : found;
    if (dimension == 1) {
      links.noteApex(apex);
    }
    if (found < 0 && dimension < topDimension) {
      return branch(links, dimension, link, apex);
    }
    if (found < 0) {
      listOtherComponents(links, dimension, link, apex);
    }
    return links.vertexAt(apex);
  }

  // A vertex with no neighbour done yet waits, since it would make a needless critical simplex.
  private int branch(LinkMatrix links, int dimension, VertexSet link, int apex) {
    long[] done = starOf(links, dimension, link, apex);
    VertexSet next = level(dimension + 1).link;
    int branchesStart = branchesEnd;
    boolean stuck = false;
    for (boolean waiting = true; waiting; ) {
      boolean force = stuck;
      waiting = false;
      stuck = true;
      for (int i = 0; i < link.length; i++) {
        for (long bits = link.words[i] & ~done[i]; bits != 0; bits &= bits - 1) {
          int position = link.position(i, bits);
          next.intersect(link, done, link.length, links.rows, links.row(position));
          workspace.budget().work(link.length + 8L);
          if (next.isEmpty() && !force) {
            waiting = true;
            continue;
          }
          int vertex = links.vertexAt(position);
          path[dimension + 1] = vertex;
          pushBranch(
              vertex, attach(links, dimension + 1, next, next.isEmpty() ? -1 : next.first()));
          done[i] |= bits & -bits;
          force = false;
          stuck = false;
        }
      }
    }
    int node = trees.node(links.vertexAt(apex), branches, branchesStart, branchesEnd);
    branchesEnd = branchesStart;
    return node;
  }

  // At the top dimension all that matters is one critical simplex per further component.
  private void listOtherComponents(LinkMatrix links, int dimension, VertexSet link, int apex) {
    long[] done = starOf(links, dimension, link, apex);
    unfinished = workspace.grow(unfinished, link.length);
    unfinishedCount = 0;
    for (int i = 0; i < link.length; i++) {
      unfinished[unfinishedCount] = i;
      unfinishedCount += VertexSet.isNonZero(link.words[i] & ~done[i]);
    }
    while (unfinishedCount > 0) {
      int waiting = -1;
      int neighbour = -1;
      for (int u = unfinishedCount - 1; u >= 0 && neighbour < 0; u--) {
        int i = unfinished[u];
        for (long bits = link.words[i] & ~done[i]; bits != 0 && neighbour < 0; bits &= bits - 1) {
          waiting = link.position(i, bits);
          neighbour = neighbourIn(links, link, done, waiting);
          workspace.budget().work(link.length + 4L);
        }
      }
      if (neighbour < 0) {
        path[dimension + 1] = links.vertexAt(waiting);
        listCritical(dimension + 1);
      }
      addStar(links, link, neighbour < 0 ? waiting : neighbour, done);
    }
  }

  private static int neighbourIn(LinkMatrix links, VertexSet link, long[] done, int position) {
    int row = links.row(position);
    for (int i = 0; i < link.length; i++) {
      long common = done[i] & links.rows[row + link.offsets[i]];
      if (common != 0) {
        return link.position(i, common);
      }
    }
    return -1;
  }

  private void addStar(LinkMatrix links, VertexSet link, int position, long[] done) {
    int row = links.row(position);
    int kept = 0;
    for (int u = 0; u < unfinishedCount; u++) {
      int i = unfinished[u];
      done[i] |= link.words[i] & links.rows[row + link.offsets[i]];
      unfinished[kept] = i;
      kept += VertexSet.isNonZero(link.words[i] & ~done[i]);
    }
    unfinishedCount = kept;
  }

  private long[] starOf(LinkMatrix links, int dimension, VertexSet link, int position) {
    Level level = level(dimension);
    level.done = workspace.grow(level.done, link.length);
    long[] star = level.done;
    int row = links.row(position);
    for (int i = 0; i < link.length; i++) {
      star[i] = link.words[i] & links.rows[row + link.offsets[i]];
    }
    return star;
  }

  private void pushBranch(int vertex, int tree) {
    if (branchesEnd + 2 > branches.length) {
      branches = workspace.grow(branches, branchesEnd + 2L);
    }
    branches[branchesEnd++] = vertex;
    branches[branchesEnd++] = tree;
  }

  private void listCritical(int dimension) {
    critical = workspace.grow(critical, criticalEnd + dimension + 2L);
    critical[criticalEnd] = dimension;
    System.arraycopy(path, 0, critical, criticalEnd + 1, dimension + 1);
    criticalEnd += dimension + 2;
    topClassMayLive |= dimension == topDimension;
  }

  private Level level(int dimension) {
    while (dimension >= levels.length) {
      levels = Arrays.copyOf(levels, levels.length + 1);
      levels[levels.length - 1] = new Level(workspace);
      path = workspace.grow(path, dimension + 2L);
    }
    return levels[dimension];
  }

  /**
   * The link of the simplex on the path at one dimension, and which of its words' bits are done.
   */
  private static final class Level {
    final VertexSet link;
    long[] done;

    Level(Workspace workspace) {
      link = new VertexSet(workspace);
      done = workspace.longs(0);
    }
  }
}
