package org.redzed.filtration.rips.link;

import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;

/**
 * A hash map from simplices of one dimension to ints. The key is the vertex list itself, so no
 * number of vertices or dimensions can overflow it; fastutil's maps would need an object per key.
 */
@Internal
public final class SimplexMap {
  public static final int ABSENT = Integer.MIN_VALUE;

  private static final int INITIAL_SLOTS = 64;
  private static final int FREE = -1;

  private final Workspace workspace;
  private final int width;
  // Each slot holds the vertices and then the value. Probing is linear.
  private int[] table;
  private int slots;
  private int size;

  public SimplexMap(int vertexCount, Workspace workspace) {
    this.workspace = workspace;
    width = vertexCount;
    slots = INITIAL_SLOTS;
    table = emptyTable();
  }

  /** The value of the simplex that starts at an offset, or {@link #ABSENT}. */
  public int get(int[] vertices, int offset) {
    int at = find(vertices, offset);
    return table[at] == FREE ? ABSENT : table[at + width];
  }

  public void put(int[] vertices, int offset, int value) {
    int at = find(vertices, offset);
    size += table[at] == FREE ? 1 : 0;
    for (int i = 0; i < width; i++) {
      table[at + i] = vertices[offset + i];
    }
    table[at + width] = value;
    if (size > slots / 8 * 5) {
      rehash();
    }
  }

  public void clear() {
    if (size > 0) {
      workspace.free(table);
      slots = INITIAL_SLOTS;
      size = 0;
      table = emptyTable();
    }
  }

  /** The map cannot be used afterwards. */
  public void free() {
    workspace.free(table);
  }

  private int find(int[] vertices, int offset) {
    long hash = 0;
    for (int i = 0; i < width; i++) {
      hash = (Long.rotateLeft(hash, 26) + vertices[offset + i]) * 0x9E37_79B9_7F4A_7C15L;
    }
    for (int slot = (int) (hash >>> 33); ; slot++) {
      int at = (slot & slots - 1) * (width + 1);
      int difference = 0;
      for (int i = 0; i < width; i++) {
        difference |= table[at + i] ^ vertices[offset + i];
      }
      if (difference == 0 || table[at] == FREE) {
        return at;
      }
    }
  }

  private void rehash() {
    int[] old = table;
    int oldEnd = slots * (width + 1);
    slots *= 2;
    table = emptyTable();
    for (int at = 0; at < oldEnd; at += width + 1) {
      if (old[at] != FREE) {
        System.arraycopy(old, at, table, find(old, at), width + 1);
      }
      workspace.budget().work(4);
    }
    workspace.free(old);
  }

  private int[] emptyTable() {
    int[] empty = workspace.ints(slots * (width + 1L));
    Arrays.fill(empty, FREE);
    return empty;
  }
}
