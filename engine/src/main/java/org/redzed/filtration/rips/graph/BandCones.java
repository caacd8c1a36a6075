package org.redzed.filtration.rips.graph;

import java.util.Arrays;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;

/**
 * Finds ahead of time the apexes of a sparse band's edges whose links are cones. In rank order
 * edges jump all over a large graph, and every list read misses the cache. Ranks tell what the
 * graph was at any time, so this goes vertex by vertex, in short steps, and shares rows between a
 * vertex's edges.
 */
final class BandCones {
  // Edges at a vertex of higher degree are left to the ordinary search.
  private static final int MAX_DEGREE = 1023;
  // The walk tries only so many of a vertex's nearest neighbours.
  private static final int MAX_STEPS = 32;
  private static final int NONE = -1;

  private final Arrivals lists;
  private final EdgeOrder order;
  private final Workspace workspace;
  private final int firstRank;
  private final int[] apexes;

  // The visited vertex's neighbours have slots from 1, in the order of their edges; others have 0.
  private final int[] slots;
  private int centre;
  private int slotCount;
  // Per slot, the ranks of its edges to all slots, once rowOwners has the visited vertex there.
  private int[] rankRows;
  private final int[] rowOwners;
  private final int[] members;
  // Of each candidate, its remoteness from the edge's ends in the high bits, and its slot.
  private final int[] candidates;

  BandCones(Arrivals lists, EdgeOrder order, int firstRank, int[] apexes, Workspace workspace) {
    this.lists = lists;
    this.order = order;
    this.firstRank = firstRank;
    this.apexes = apexes;
    this.workspace = workspace;
    slots = workspace.ints(order.vertexCount());
    rankRows = workspace.ints(0);
    rowOwners = workspace.ints(MAX_DEGREE + 1);
    members = workspace.ints(MAX_DEGREE + 1);
    candidates = workspace.ints(MAX_DEGREE + 1);
  }

  /** Writes the apex of each edge from the first rank on, or -1 if it finds none. Call it once. */
  void find() {
    Arrays.fill(apexes, firstRank, lists.endRank, -1);
    Arrays.fill(slots, 0);
    Arrays.fill(rowOwners, -1);
    visitAll(order.vertexCount());
    for (int[] scratch : new int[][] {slots, rankRows, rowOwners, members, candidates}) {
      workspace.free(scratch);
    }
  }

  // The path goes on to the nearest neighbour not yet visited, and steps back if there is none.
  private void visitAll(int vertexCount) {
    int[] visited = workspace.ints(vertexCount);
    int[] path = workspace.ints(vertexCount);
    Arrays.fill(visited, 0);
    for (int root = 0; root < vertexCount; root++) {
      int depth = 0;
      for (centre = visited[root] == 0 ? root : NONE; centre != NONE; ) {
        if (lists.degree(centre) <= MAX_DEGREE) {
          visitCentre(visited);
        }
        workspace.budget().work(1 + 16L * lists.degree(centre));
        visited[centre] = 1;
        path[depth++] = centre;
        for (centre = NONE; depth > 0 && centre == NONE; depth -= centre == NONE ? 1 : 0) {
          centre = firstUnvisited(path[depth - 1], visited);
        }
      }
    }
    workspace.free(path);
    workspace.free(visited);
  }

  private int firstUnvisited(int vertex, int[] visited) {
    int end = lists.start(vertex) + Math.min(lists.degree(vertex), MAX_STEPS);
    for (int i = lists.start(vertex); i < end; i++) {
      if (visited[lists.neighbours[i]] == 0) {
        return lists.neighbours[i];
      }
    }
    return NONE;
  }

  private void visitCentre(int[] visited) {
    slotCount = lists.degree(centre) + 1;
    rankRows = workspace.grow(rankRows, (long) slotCount * slotCount);
    for (int slot = 1; slot < slotCount; slot++) {
      slots[vertexAt(slot)] = slot;
    }
    for (int slot = 1; slot < slotCount; slot++) {
      int other = vertexAt(slot);
      int rank = lists.ranks[lists.start(centre) + slot - 1];
      if (rank >= firstRank && visited[other] == 0 && lists.degree(other) <= MAX_DEGREE) {
        apexes[rank] = findApex(listLink(other, slot), rank);
      }
    }
    for (int slot = 1; slot < slotCount; slot++) {
      slots[vertexAt(slot)] = 0;
    }
  }

  private int listLink(int other, int otherSlot) {
    int[] arrivals = lists.neighbours;
    int start = lists.start(other);
    int size = 0;
    for (int i = start; arrivals[i] != centre; i++) {
      int slot = slots[arrivals[i]];
      members[size] = slot;
      candidates[size] = (slot + i - start + Math.max(slot, i - start)) << 16 | slot;
      size += (-slot & slot - otherSlot) >>> 31;
    }
    return size;
  }

  // The search of ApexSearch, on ranks. The comparisons are written as sign bits, without branches.
  private int findApex(int size, int rank) {
    int best = Integer.MAX_VALUE;
    for (int i = 0; i < size; i++) {
      best = Math.min(best, candidates[i]);
    }
    for (int left = size; left > 0; ) {
      int tried = best & 0xFFFF;
      int row = rankRow(tried);
      int i = size - 1;
      while (row >= 0 && i >= 0 && rankRows[row + members[i]] < rank) {
        i--;
      }
      if (i < 0) {
        return vertexAt(tried);
      }
      int missedRow = rankRow(members[i]);
      if (row < 0 || missedRow < 0) {
        break;
      }
      int kept = 0;
      best = Integer.MAX_VALUE;
      for (int c = 0; c < left; c++) {
        int candidate = candidates[c];
        int adjacent = (rankRows[missedRow + (candidate & 0xFFFF)] - rank) >>> 31;
        candidates[kept] = candidate;
        kept += adjacent;
        best = Math.min(best, candidate | (adjacent - 1) >>> 1);
      }
      left = kept;
    }
    return -1;
  }

  // Where a slot's row starts, or -1 if its degree is too high.
  private int rankRow(int slot) {
    int row = slot * slotCount;
    if (rowOwners[slot] != centre) {
      int vertex = vertexAt(slot);
      if (lists.degree(vertex) > MAX_DEGREE) {
        return -1;
      }
      rowOwners[slot] = centre;
      Arrays.fill(rankRows, row, row + slotCount, Integer.MAX_VALUE);
      for (int i = lists.start(vertex), end = lists.start(vertex + 1); i < end; i++) {
        rankRows[row + slots[lists.neighbours[i]]] = lists.ranks[i];
      }
      rankRows[row + slot] = -1;
    }
    return row;
  }

  private int vertexAt(int slot) {
    return lists.neighbours[lists.start(centre) + slot - 1];
  }
}
