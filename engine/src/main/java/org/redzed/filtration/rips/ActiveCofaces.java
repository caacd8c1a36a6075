package org.redzed.filtration.rips;

import java.util.Arrays;
import org.redzed.core.Budget;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.link.SimplexMap;
import org.redzed.filtration.rips.link.Simplices;
import org.redzed.reduce.Images;

/** The registry from each face to the active simplices of the top dimension that contain it. */
final class ActiveCofaces {
  private static final int[] NONE = {0};
  private static final int ARRAY_HEADER_BYTES = 16;

  private final Images images;
  private final int dimension;
  private final Budget budget;
  private final int[] face;
  // A vertex is its own slot. Larger faces are too many for that, and get theirs from this map.
  private final SimplexMap slots;
  // Per slot: the index of the last entry, then each simplex's other vertex and its image.
  private int[][] lists = {};
  private int slotCount;
  private int epoch;

  ActiveCofaces(int dimension, Images images, Workspace workspace) {
    this.dimension = dimension;
    this.images = images;
    budget = workspace.budget();
    face = workspace.ints(dimension);
    slots = new SimplexMap(dimension, workspace);
  }

  void register(int[] simplex, int image) {
    if (epoch != images.epoch()) {
      clear();
    }
    for (int dropped = 0; dropped <= dimension; dropped++) {
      int slot = findSlot(simplex, dropped);
      if (slot == SimplexMap.ABSENT) {
        slot = slotCount;
        slots.put(face, 0, slot);
      }
      int[] list = roomyList(slot);
      list[++list[0]] = simplex[dropped];
      list[++list[0]] = image;
    }
  }

  /** The list for a simplex's face, less the simplices that have become inactive. */
  int[] ofFace(int[] simplex, int dropped) {
    int slot = epoch == images.epoch() ? findSlot(simplex, dropped) : SimplexMap.ABSENT;
    if (slot == SimplexMap.ABSENT || slot >= slotCount || lists[slot][0] == 0) {
      return NONE;
    }
    int[] list = lists[slot];
    int last = 0;
    for (int i = 1; i < list[0]; i += 2) {
      int image = images.current(list[i + 1]);
      if (image != Images.ZERO) {
        list[++last] = list[i];
        list[++last] = image;
      }
    }
    budget.work(list[0]);
    list[0] = last;
    return list;
  }

  private int findSlot(int[] simplex, int dropped) {
    Simplices.face(simplex, 0, dimension + 1, dropped, face, 0);
    return dimension == 1 ? face[0] : slots.get(face, 0);
  }

  private int[] roomyList(int slot) {
    if (slot >= lists.length) {
      int oldLength = lists.length;
      budget.reserve((long) Long.BYTES * (2 * slot + 1 - oldLength));
      lists = Arrays.copyOf(lists, 2 * slot + 1);
      Arrays.fill(lists, oldLength, lists.length, NONE);
    }
    slotCount = Math.max(slotCount, slot + 1);
    if (lists[slot].length == NONE.length) {
      budget.reserve(ARRAY_HEADER_BYTES);
      lists[slot] = budget.ints(3);
    }
    lists[slot] = budget.grow(lists[slot], lists[slot][0] + 3L);
    return lists[slot];
  }

  // The lists stay allocated for the next epoch.
  private void clear() {
    for (int slot = 0; slot < slotCount; slot++) {
      if (lists[slot][0] != 0) {
        lists[slot][0] = 0;
      }
    }
    slots.clear();
    slotCount = 0;
    epoch = images.epoch();
  }
}
