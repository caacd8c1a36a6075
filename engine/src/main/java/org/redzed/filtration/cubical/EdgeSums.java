package org.redzed.filtration.cubical;

import java.math.BigInteger;
import java.util.Arrays;
import org.redzed.core.Budget;
import org.redzed.core.LimitExceededException;
import org.redzed.core.Workspace;

/**
 * Sums of a volume's critical edges over a prime field: many stored ones, and one that is being
 * added up. Edges go by their rank in the order of entry.
 *
 * <p>A stored sum is named by an int. Its lowest bit negates it, and the next tells whether the
 * rest is a place in the store or one edge's rank plus 1. No sum is named 0.
 */
final class EdgeSums {
  static final int ZERO = 1;

  private static final int STORED = 2;
  private static final int TAG_BITS = 2;
  private static final int MAX_STORE = Integer.MAX_VALUE >> TAG_BITS;

  private final Workspace workspace;
  private final Budget budget;
  private final int modulus;
  private final boolean odd;

  // A sum's length, then its edges, youngest first. In an odd field each has its coefficient next.
  private int[] store;
  private int used;

  // The sum being added up: a tree of 64 branches a node, whose leaves' bits mark its edges.
  private final long[] tree;
  private final int[] tierStarts;
  private final int[] coefficients;

  EdgeSums(int edges, int modulus, Workspace workspace) {
    this.workspace = workspace;
    this.modulus = modulus;
    budget = workspace.budget();
    odd = modulus > 2;
    store = workspace.ints(4L * edges);
    tierStarts = new int[Math.max(1, (37 - Integer.numberOfLeadingZeros(edges)) / 6)];
    int words = 0;
    for (int tier = 0; tier < tierStarts.length; tier++) {
      tierStarts[tier] = words;
      words += (edges >> (6 * (tier + 1))) + 1;
    }
    tree = workspace.longs(words);
    Arrays.fill(tree, 0);
    coefficients = workspace.ints(odd ? edges : 0);
    Arrays.fill(coefficients, 0);
  }

  static int ofEdge(int rank) {
    return (rank + 1) << TAG_BITS;
  }

  int negated(int sum) {
    return odd && sum != ZERO ? sum ^ 1 : sum;
  }

  /** The youngest edge of a sum that is not zero. */
  int youngest(int sum) {
    return (sum & STORED) == 0 ? (sum >> TAG_BITS) - 1 : store[(sum >> TAG_BITS) + 1];
  }

  /** The sum of the first terms, which it overwrites. Most cancel by their names alone. */
  int total(int[] terms, int count) {
    int left = 0;
    for (int i = 0; i < count; i++) {
      int term = terms[i];
      if (term == ZERO) {
        continue;
      }
      int opposite = 0;
      while (opposite < left && terms[opposite] != negated(term)) {
        opposite++;
      }
      if (opposite < left) {
        terms[opposite] = terms[--left];
      } else {
        terms[left++] = term;
      }
    }
    if (left <= 1) {
      return left == 0 ? ZERO : terms[0];
    }
    for (int i = 0; i < left; i++) {
      add(terms[i], 1);
    }
    return keep();
  }

  /** Adds a multiple of a stored sum, which is not zero, to the one being added up. */
  void add(int sum, int factor) {
    int signed = (sum & 1) == 0 ? factor : modulus - factor;
    int at = sum >> TAG_BITS;
    if ((sum & STORED) == 0) {
      addEdge(at - 1, signed);
      return;
    }
    int end = at + store[at];
    if (odd) {
      for (int i = at + 1; i < end; i += 2) {
        addEdge(store[i], (long) store[i + 1] * signed);
      }
    } else {
      for (int i = at + 1; i < end; i++) {
        flip(store[i]);
      }
    }
    budget.work(end - at);
  }

  /** Adds the multiple of a stored sum that cancels that sum's youngest edge. */
  void cancelWith(int sum) {
    if (!odd) {
      add(sum, 1);
      return;
    }
    int lead = (sum & STORED) == 0 ? 1 : store[(sum >> TAG_BITS) + 2];
    long inverse =
        lead == 1 || lead == modulus - 1
            ? lead
            : BigInteger.valueOf(lead).modInverse(BigInteger.valueOf(modulus)).longValue();
    add(sum & ~1, (int) ((modulus - coefficients[youngest(sum)]) * inverse % modulus));
  }

  /** The youngest edge of the sum being added up, or -1. */
  int pivot() {
    int tier = tierStarts.length - 1;
    if (tree[tierStarts[tier]] == 0) {
      return -1;
    }
    int index = 0;
    for (; tier >= 0; tier--) {
      index = index << 6 | 63 - Long.numberOfLeadingZeros(tree[tierStarts[tier] + index]);
    }
    return index;
  }

  /** Stores the sum being added up, and starts a new one. */
  int keep() {
    int start = used;
    int end = start + 1;
    for (int edge = pivot(); edge >= 0; edge = pivot()) {
      if (end + 2 > store.length) {
        enlarge(end + 2);
      }
      store[end++] = edge;
      flip(edge);
      if (odd) {
        store[end++] = coefficients[edge];
        coefficients[edge] = 0;
      }
    }
    if (end == start + 1) {
      return ZERO;
    }
    if (end == start + 2) {
      return ofEdge(store[start + 1]);
    }
    store[start] = end - start;
    used = end;
    return start << TAG_BITS | STORED;
  }

  void free() {
    workspace.free(store);
    workspace.free(tree);
    workspace.free(coefficients);
  }

  private void enlarge(int length) {
    if (used > MAX_STORE / 2) {
      throw new LimitExceededException(
          LimitExceededException.Limit.MEMORY,
          "the volume's loops need more than fits in one array; cut it into smaller parts");
    }
    store = workspace.grow(store, length);
  }

  private void addEdge(int edge, long amount) {
    if (odd) {
      int before = coefficients[edge];
      coefficients[edge] = (int) ((before + amount) % modulus);
      if ((before == 0) == (coefficients[edge] == 0)) {
        return;
      }
    }
    flip(edge);
  }

  private void flip(int edge) {
    int index = edge;
    for (int start : tierStarts) {
      long bit = 1L << index;
      index >>= 6;
      long after = tree[start + index] ^= bit;
      if ((after & ~bit) != 0) {
        return;
      }
    }
  }
}
