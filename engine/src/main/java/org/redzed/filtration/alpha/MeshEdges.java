package org.redzed.filtration.alpha;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.redzed.core.Workspace;
import org.redzed.filtration.alpha.delaunay.Triangulation;

/** Numbers the edges of some facets of a mesh. Each runs from its earlier corner to its later. */
final class MeshEdges {
  private static final int EMPTY = -1;
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  /** For triangles abc: the edges bc, ac and ab of each. Empty in the plane. */
  final int[] sides;

  /** The two sites of each edge. */
  final int[] ends;

  private final Mesh mesh;
  private final Workspace workspace;
  private int count;

  MeshEdges(Mesh mesh, IntArrayList facets, Workspace workspace) {
    this.mesh = mesh;
    this.workspace = workspace;
    boolean planar = mesh.sites().dimension() == 2;
    sides = workspace.ints(planar ? 0 : 3L * facets.size());
    // By Euler's formula.
    ends = workspace.ints(2L * facets.size() + (planar ? 0 : 2L * mesh.sites().count()));
    if (planar) {
      for (int i = 0; i < facets.size(); i++) {
        int[] corners = mesh.cells().cornersOfFacet(facets.getInt(i));
        mesh.sort(corners);
        add(corners[0], corners[1]);
      }
    } else {
      numberSides(facets);
    }
  }

  int count() {
    return count;
  }

  int from(int edge) {
    return ends[2 * edge];
  }

  int to(int edge) {
    return ends[2 * edge + 1];
  }

  int[] corners(int edge) {
    return new int[] {from(edge), to(edge)};
  }

  /** Each vertex has a hash table of its own, so that the look-ups stay near each other. */
  private void numberSides(IntArrayList triangles) {
    int siteCount = mesh.sites().count();
    int[] starts = workspace.ints(siteCount + 1L);
    Arrays.fill(starts, 0, siteCount + 1, 0);
    for (int i = 0; i < triangles.size(); i++) {
      putCorners(triangles.getInt(i), 3 * i);
      starts[mesh.vertex(sides[3 * i]) + 1] += 2;
      starts[mesh.vertex(sides[3 * i + 1]) + 1]++;
    }
    for (int site = 0; site < siteCount; site++) {
      starts[site + 1] += starts[site];
    }
    int[] slots = workspace.ints(starts[siteCount]);
    Arrays.fill(slots, 0, starts[siteCount], EMPTY);
    for (int at = 0; at < 3 * triangles.size(); at += 3) {
      int a = sides[at];
      int b = sides[at + 1];
      int c = sides[at + 2];
      sides[at] = find(b, c, starts, slots);
      sides[at + 1] = find(a, c, starts, slots);
      sides[at + 2] = find(a, b, starts, slots);
      workspace.budget().work(16);
    }
    workspace.free(slots);
    workspace.free(starts);
  }

  private void putCorners(int facet, int at) {
    Triangulation cells = mesh.cells();
    int a = cells.corner(facet >> 2, (facet & 3) ^ 1);
    int b = cells.corner(facet >> 2, (facet & 3) ^ 2);
    int c = cells.corner(facet >> 2, (facet & 3) ^ 3);
    int aFirst = mesh.precedes(a, b) ? 1 : 0;
    int aBeforeC = mesh.precedes(a, c) ? 1 : 0;
    int bBeforeC = mesh.precedes(b, c) ? 1 : 0;
    sides[at + 2 - aFirst - aBeforeC] = a;
    sides[at + 1 + aFirst - bBeforeC] = b;
    sides[at + aBeforeC + bBeforeC] = c;
  }

  private int find(int from, int to, int[] starts, int[] slots) {
    int start = starts[mesh.vertex(from)];
    int end = starts[mesh.vertex(from) + 1];
    long hash = Integer.toUnsignedLong(mesh.vertex(to) * GOLDEN_RATIO);
    int slot = start + (int) ((hash * (end - start)) >>> 32);
    while (slots[slot] != EMPTY) {
      if (isImage(slots[slot], from, to)) {
        return slots[slot];
      }
      slot = slot + 1 == end ? start : slot + 1;
    }
    slots[slot] = count;
    return add(from, to);
  }

  /** For an edge that starts at the same vertex. */
  private boolean isImage(int edge, int from, int to) {
    if (!mesh.isTorus()) {
      return to(edge) == to;
    }
    int[] shifts = mesh.shifts();
    return mesh.vertex(to(edge)) == mesh.vertex(to)
        && shifts[to(edge)] - shifts[from(edge)] == shifts[to] - shifts[from];
  }

  private int add(int from, int to) {
    ends[2 * count] = from;
    ends[2 * count + 1] = to;
    return count++;
  }
}
