package org.redzed.filtration.rips.watch;

import java.util.Arrays;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.filtration.rips.edges.EdgeOrder;
import org.redzed.filtration.rips.edges.Edges;
import org.redzed.filtration.rips.link.Simplices;
import org.redzed.filtration.rips.link.StoredImages;
import org.redzed.reduce.Images;
import org.redzed.reduce.Reduction;

/**
 * The edges whose image is not zero, and what the triangles of a new edge do to them. Each vertex
 * that is held has a row with its neighbours, its active edges and their images. Both ends of an
 * active edge must be held.
 */
@Internal
public final class ActiveRows {
  static final int NONE = -1;

  private final Reduction reduction;
  private final Images images;
  private final Workspace workspace;
  private final int vertexCount;
  private final int words;
  private final int[] rowOf;
  private final int[] idleRows;
  private final long[] untried;
  private final int[] simplex = new int[3];
  private final int[] terms = new int[3];
  private long[] neighbours;
  // An edge whose image has become zero keeps its bit until the image is read.
  private long[] active;
  // The image of the step from a row's vertex to another.
  private int[] steps;
  private int rowCount;
  private int idleCount;

  public ActiveRows(int vertexCount, Reduction reduction, Workspace workspace) {
    this.vertexCount = vertexCount;
    this.reduction = reduction;
    this.workspace = workspace;
    images = reduction.images(1);
    words = (vertexCount + 63) / 64;
    rowOf = workspace.ints(vertexCount);
    Arrays.fill(rowOf, NONE);
    idleRows = workspace.ints(vertexCount);
    untried = workspace.longs(words);
    neighbours = workspace.longs(0);
    active = workspace.longs(0);
    steps = workspace.ints(0);
  }

  boolean holds(int vertex) {
    return rowOf[vertex] != NONE;
  }

  /** Holds every vertex, before any edge has entered. */
  void holdAll() {
    makeRows(vertexCount);
    Arrays.fill(neighbours, 0);
    Arrays.fill(active, 0);
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      rowOf[vertex] = vertex;
    }
  }

  /** Holds a vertex that has no active edge. The caller fills in its {@link #neighbours}. */
  void hold(int vertex) {
    if (idleCount == 0) {
      idleRows[idleCount++] = rowCount;
      makeRows(rowCount + 1);
    }
    rowOf[vertex] = idleRows[--idleCount];
    Arrays.fill(active, start(vertex), start(vertex) + words, 0);
  }

  void release(int vertex) {
    idleRows[idleCount++] = rowOf[vertex];
    rowOf[vertex] = NONE;
  }

  /** The bit sets of the held vertices' neighbours, each from its {@link #start}. */
  long[] neighbours() {
    return neighbours;
  }

  int start(int vertex) {
    return rowOf[vertex] * words;
  }

  /** Notes at one end that an edge has entered. */
  void enter(int vertex, int other) {
    neighbours[start(vertex) + (other >> 6)] |= 1L << other;
  }

  /** Whether an active edge leads from one of two held vertices to a neighbour of both. */
  boolean meetsActiveEdge(int first, int second) {
    int firstStart = start(first);
    int secondStart = start(second);
    long met = 0;
    for (int word = 0; word < words; word++) {
      long common = neighbours[firstStart + word] & neighbours[secondStart + word];
      met |= common & (active[firstStart + word] | active[secondStart + word]);
    }
    return met != 0;
  }

  /**
   * After {@link #holdAll}, lets ranked edges enter while they have a detour and meet no active
   * edge. Returns the first rank that did not enter.
   */
  int enterQuiet(EdgeOrder order, int from, int to) {
    for (int rank = from; rank < to; rank++) {
      long edge = order.edge(rank);
      int high = Edges.high(edge);
      int low = Edges.low(edge);
      int first = high * words;
      int second = low * words;
      long link = 0;
      long met = 0;
      // With an int for a counter, the compiler would set this short loop up for unrolling.
      for (long left = words; left != 0; left--) {
        int word = (int) left - 1;
        long common = neighbours[first + word] & neighbours[second + word];
        link |= common;
        met |= common & (active[first + word] | active[second + word]);
      }
      if (link == 0 || met != 0) {
        return rank;
      }
      neighbours[first + (low >> 6)] |= 1L << low;
      neighbours[second + (high >> 6)] |= 1L << high;
    }
    return to;
  }

  /** The least vertex from one on to which a held vertex has an active edge, or NONE. */
  int nextActive(int vertex, int from) {
    int start = start(vertex);
    long wanted = -1L << from;
    for (int word = from >> 6; word < words; word++) {
      for (long bits = active[start + word] & wanted; bits != 0; bits &= bits - 1) {
        int other = vertexAt(word, bits);
        if (step(vertex, other) != Images.ZERO) {
          return other;
        }
      }
      wanted = -1L;
    }
    return NONE;
  }

  /** Takes in an edge that starts a loop. */
  void startLoop(long edge, int age, double value) {
    simplex[0] = Edges.low(edge);
    simplex[1] = Edges.high(edge);
    activate(edge, reduction.reduce(1, simplex, age, value, terms, 0));
  }

  /**
   * Takes in the triangles of an edge, and returns how many it had to read. One gives the edge its
   * image, and each other one may kill a class. Those with no active edge all say that the image is
   * zero, and two whose third vertices are neighbours say the same.
   */
  int attachTriangles(long edge, int age, double value) {
    int low = Edges.low(edge);
    int high = Edges.high(edge);
    boolean known = markActiveLink(low, high);
    int image = Images.ZERO;
    int read = 0;
    for (int word = 0; word < words; word++) {
      while (untried[word] != 0) {
        int third = vertexAt(word, untried[word]);
        unmark(third, word);
        read++;
        terms[0] = step(low, third);
        terms[1] = images.signed(step(high, third), 1);
        int through = images.sum(terms, 0, 2);
        if (known && through != image) {
          reduceTriangle(edge, third, image, through, age, value);
          if (!anyLoopAlive()) {
            Arrays.fill(active, 0, rowCount * words, 0);
            return read;
          }
        }
        image = images.current(known ? image : through);
        known = true;
      }
    }
    activate(edge, image);
    return read;
  }

  boolean anyLoopAlive() {
    return images.classes().anyAlive();
  }

  /** Hands the images to an enumeration that goes on from here, and frees the rows. */
  void moveTo(StoredImages stored) {
    for (int low = 0; low < vertexCount; low++) {
      simplex[0] = low;
      simplex[1] = low;
      while (holds(low) && (simplex[1] = nextActive(low, simplex[1] + 1)) != NONE) {
        stored.put(simplex, 0, step(low, simplex[1]));
      }
    }
    workspace.free(steps);
    workspace.free(active);
    workspace.free(neighbours);
    workspace.free(untried);
    workspace.free(idleRows);
    workspace.free(rowOf);
  }

  private void makeRows(int count) {
    rowCount = count;
    neighbours = workspace.grow(neighbours, (long) count * words);
    active = workspace.grow(active, (long) count * words);
    steps = workspace.grow(steps, (long) count * vertexCount);
  }

  // Returns whether the link has a vertex that no active edge leads to.
  private boolean markActiveLink(int first, int second) {
    int firstStart = start(first);
    int secondStart = start(second);
    long quiet = 0;
    for (int word = 0; word < words; word++) {
      long common = neighbours[firstStart + word] & neighbours[secondStart + word];
      untried[word] = common & (active[firstStart + word] | active[secondStart + word]);
      quiet |= common ^ untried[word];
    }
    return quiet != 0;
  }

  private void unmark(int third, int fromWord) {
    untried[fromWord] &= untried[fromWord] - 1;
    if (holds(third)) {
      int start = start(third);
      for (int word = fromWord; word < words; word++) {
        untried[word] &= ~neighbours[start + word];
      }
    }
  }

  private int step(int from, int to) {
    int at = start(from) + (to >> 6);
    if ((active[at] >> to & 1) == 0) {
      return Images.ZERO;
    }
    int image = images.current(steps[rowOf[from] * vertexCount + to]);
    if (image == Images.ZERO) {
      active[at] ^= 1L << to;
    }
    return image;
  }

  private void reduceTriangle(long edge, int third, int image, int through, int age, double value) {
    terms[0] = image;
    terms[1] = images.signed(through, 1);
    simplex[0] = Edges.low(edge);
    simplex[1] = Edges.high(edge);
    Simplices.insert(simplex, 0, 2, third);
    reduction.reduce(2, simplex, age, value, terms, 2);
  }

  private void activate(long edge, int image) {
    if (image != Images.ZERO) {
      putStep(Edges.low(edge), Edges.high(edge), image);
      putStep(Edges.high(edge), Edges.low(edge), images.signed(image, 1));
    }
  }

  private void putStep(int from, int to, int image) {
    active[start(from) + (to >> 6)] |= 1L << to;
    steps[rowOf[from] * vertexCount + to] = image;
  }

  private static int vertexAt(int word, long bits) {
    return word << 6 | Long.numberOfTrailingZeros(bits);
  }
}
