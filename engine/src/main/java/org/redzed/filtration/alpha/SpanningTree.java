package org.redzed.filtration.alpha;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.redzed.core.Workspace;
import org.redzed.diagram.Term;
import org.redzed.filtration.alpha.AlphaBars.Pairing;
import org.redzed.filtration.alpha.delaunay.KeySort;
import org.redzed.filtration.alpha.delaunay.Sites;
import org.redzed.filtration.rips.edges.Forest;
import org.redzed.reduce.Field;

/** Ranks a mesh's edges by power, and finds H0. Each edge outside the tree starts a loop. */
final class SpanningTree {
  /** By edge. */
  final double[] powers;

  /** The edges by rank. */
  final int[] order;

  /** By edge: its rank, with all bits turned over if the edge is in the tree. */
  final int[] ranks;

  private final Mesh mesh;
  private final MeshEdges edges;
  private final Workspace workspace;

  SpanningTree(Mesh mesh, MeshEdges edges, Powers balls, Workspace workspace) {
    this.mesh = mesh;
    this.edges = edges;
    this.workspace = workspace;
    powers = workspace.doubles(edges.count());
    for (int edge = 0; edge < edges.count(); edge++) {
      int from = edges.from(edge);
      int to = edges.to(edge);
      powers[edge] = balls.ofEdge(from, to, balls.squaredLength(from, to));
    }
    order = KeySort.order(powers, edges.count(), workspace);
    ranks = workspace.ints(edges.count());
  }

  /** Grows the tree, which sets {@link #ranks}. */
  void reportComponents(AlphaBars bars) {
    Sites sites = mesh.sites();
    Pairing components =
        new Pairing(0, site -> new int[] {site}, edges::corners, (site, edge) -> List.of());
    Forest forest = new Forest(sites.count(), workspace);
    int oldest = 0;
    Batch batch = new Batch(edges.ends, 2, workspace);
    int[] ends = {};
    for (int rank = 0; rank < edges.count(); rank++) {
      int at = 2 * (rank % Batch.SIZE);
      if (at == 0) {
        ends = batch.fetch(order, rank, Math.min(edges.count(), rank + Batch.SIZE));
      }
      int edge = order[rank];
      int first = forest.root(mesh.vertex(ends[at]));
      int second = forest.root(mesh.vertex(ends[at + 1]));
      ranks[edge] = first == second ? rank : ~rank;
      oldest = first;
      if (first != second) {
        oldest = isOlder(first, second) ? first : second;
        int younger = first + second - oldest;
        forest.graft(younger, oldest);
        if (sites.labels()[younger] < Mesh.ADDED) {
          bars.add(components, younger, -sites.weight(younger), edge, powers[edge]);
        }
      }
    }
    bars.add(components, oldest, -sites.weight(oldest), AlphaBars.NONE, Double.POSITIVE_INFINITY);
  }

  /** The loop that an edge closes in the tree. */
  List<Term> loopOf(int closing, Field field) {
    int[] reachedBy = pathsFrom(mesh.vertex(edges.from(closing)));
    List<Term> terms = new ArrayList<>();
    terms.add(mesh.term(edges.corners(closing), 1, field));
    for (int at = mesh.vertex(edges.to(closing)); at != mesh.vertex(edges.from(closing)); ) {
      int edge = reachedBy[at];
      terms.add(
          mesh.term(edges.corners(edge), mesh.vertex(edges.from(edge)) == at ? 1 : -1, field));
      at = otherEnd(edge, at);
    }
    workspace.free(reachedBy);
    return terms;
  }

  /**
   * For each vertex, its first edge on the way to the root. Leaves are stripped off: a vertex keeps
   * the exclusive or of its edges, which names the edge once only one is left.
   */
  private int[] pathsFrom(int root) {
    int siteCount = mesh.sites().count();
    int[] degrees = workspace.ints(siteCount);
    int[] mixed = workspace.ints(siteCount);
    Arrays.fill(degrees, 0, siteCount, 0);
    Arrays.fill(mixed, 0, siteCount, 0);
    for (int edge = 0; edge < edges.count(); edge++) {
      if (ranks[edge] < 0) {
        for (int site : edges.corners(edge)) {
          degrees[mesh.vertex(site)]++;
          mixed[mesh.vertex(site)] ^= edge;
        }
      }
    }
    for (int site = 0; site < siteCount; site++) {
      for (int leaf = site; leaf != root && degrees[leaf] == 1; ) {
        int next = otherEnd(mixed[leaf], leaf);
        degrees[leaf] = 0;
        degrees[next]--;
        mixed[next] ^= mixed[leaf];
        leaf = next;
      }
    }
    workspace.budget().work(edges.count());
    workspace.free(degrees);
    return mixed;
  }

  private int otherEnd(int edge, int vertex) {
    return mesh.vertex(edges.from(edge)) + mesh.vertex(edges.to(edge)) - vertex;
  }

  private boolean isOlder(int first, int second) {
    Sites sites = mesh.sites();
    return sites.weight(first) == sites.weight(second)
        ? mesh.precedes(first, second)
        : sites.weight(first) > sites.weight(second);
  }
}
