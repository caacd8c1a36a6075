package org.redzed.filtration.cubical;

import static org.redzed.filtration.cubical.Directions.HERE;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Every {@link Star} that a grid of so many axes can have, numbered. Immutable, and made once. */
final class StarTable {
  /** A star has at most 2 to this power saddles of one dimension. */
  static final int SADDLE_BITS = 3;

  // The directions with no part along x, y and z.
  private static final int ACROSS_X = 0b010_010_010_010_010_010_010_010_010;
  private static final int ACROSS_Y = 0b000_111_000_000_111_000_000_111_000;
  private static final int ACROSS_Z = 0b111_111_111 << 9;

  private static final StarTable LINE = new StarTable(1);
  private static final StarTable PLANE = new StarTable(2);

  /** Towards the minima, whose basins meet at critical edges. */
  final Slope down;

  /** Towards the maxima, whose basins meet at critical faces of top cells. */
  final Slope up;

  /** By star: 1 if it has a critical cell, else 0. */
  final byte[] hasCritical;

  private final List<Star> stars = new ArrayList<>();
  private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap(16, Hash.VERY_FAST_LOAD_FACTOR);
  private final byte[] partners;

  private StarTable(int axes) {
    int[] cells =
        IntStream.rangeClosed(Directions.first(axes), Directions.last(axes))
            .boxed()
            .sorted(Comparator.comparingInt(Directions::dimension))
            .mapToInt(Integer::intValue)
            .toArray();
    enumerate(axes, cells, 1, 1 << HERE);
    partners = new byte[stars.size() * Directions.COUNT];
    hasCritical = new byte[stars.size()];
    down = new Slope(stars.size());
    up = new Slope(stars.size());
    for (int number = 0; number < stars.size(); number++) {
      Star star = stars.get(number);
      for (int cell = 0; cell < Directions.COUNT; cell++) {
        partners[number * Directions.COUNT + cell] = (byte) star.partner(cell);
        if (star.partner(cell) == cell) {
          hasCritical[number] = 1;
        }
      }
      down.lead(number, star.partner(HERE));
      up.lead(number, star.laterNeighbour());
      for (int edge : star.critical(1)) {
        down.add(number, edge, HERE, edge);
      }
      for (int face : star.critical(axes - 1)) {
        up.add(number, face, star.exit(face, -1), star.exit(face, 1));
      }
    }
  }

  static StarTable of(int axes) {
    return axes == 1 ? LINE : axes == 2 ? PLANE : Volume.TABLE;
  }

  int size() {
    return stars.size();
  }

  Star star(int number) {
    return stars.get(number);
  }

  /** The same as {@link Star#partner}, from one array. */
  int partner(int star, int cell) {
    return partners[star * Directions.COUNT + cell];
  }

  /** The star of a vertex, from the bits of the neighbours that enter before it. */
  int numberOf(int earlier) {
    return numbers.get(wholeCells(earlier | 1 << HERE));
  }

  /** The cells whose corners are all among the given ones. */
  private static int wholeCells(int corners) {
    int x = corners & ACROSS_X;
    int cells = corners & (x | x << 1 | x >> 1);
    int y = cells & ACROSS_Y;
    cells &= y | y << 3 | y >> 3;
    int z = cells & ACROSS_Z;
    return cells & (z | z << 9 | z >> 9);
  }

  private void enumerate(int axes, int[] cells, int next, int members) {
    if (next == cells.length) {
      numbers.put(members, stars.size());
      stars.add(new Star(axes, members));
      return;
    }
    enumerate(axes, cells, next + 1, members);
    int larger = members | 1 << cells[next];
    if (wholeCells(larger) == larger) {
      enumerate(axes, cells, next + 1, larger);
    }
  }

  /** What a sweep in one direction needs of each star, in flat arrays of directions. */
  static final class Slope {
    /** By star: a neighbour that the sweep meets earlier, or {@code HERE} at an extremum. */
    final byte[] next;

    final byte[] extremumCount;
    final byte[] saddleCount;

    // By star and saddle: the saddle's cell, and a pixel in each of the two basins that it joins.
    final byte[] cell;
    final byte[] oneEnd;
    final byte[] otherEnd;

    private Slope(int stars) {
      next = new byte[stars];
      extremumCount = new byte[stars];
      saddleCount = new byte[stars];
      cell = new byte[stars << SADDLE_BITS];
      oneEnd = new byte[stars << SADDLE_BITS];
      otherEnd = new byte[stars << SADDLE_BITS];
    }

    private void lead(int star, int direction) {
      next[star] = (byte) direction;
      extremumCount[star] = (byte) (direction == HERE ? 1 : 0);
    }

    private void add(int star, int saddle, int one, int other) {
      int at = star << SADDLE_BITS | saddleCount[star]++;
      cell[at] = (byte) saddle;
      oneEnd[at] = (byte) one;
      otherEnd[at] = (byte) other;
    }
  }

  // A volume has some 16,000 stars, which the first picture should not wait for.
  private static final class Volume {
    static final StarTable TABLE = new StarTable(3);
  }
}
