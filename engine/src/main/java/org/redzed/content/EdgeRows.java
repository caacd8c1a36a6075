package org.redzed.content;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.rows.SortedRows;
import org.redzed.settings.Geometry;
import org.redzed.settings.Settings;
import org.redzed.space.EdgeList;
import org.redzed.space.Space;
import org.redzed.value.Fingerprint;
import org.redzed.value.Lookalikes;
import org.redzed.value.Numbers;

/** The rows of an edge list as given: a pair may come twice, and a loop stands for the diagonal. */
@Internal
public final class EdgeRows implements Content.Spatial {
  private static final long serialVersionUID = 1;
  private static final int BYTES_PER_EDGE = 16;

  private final int[] from;
  private final int[] to;
  private final double[] lengths;
  // 0 leaves it to the largest vertex.
  private final int vertexCount;
  // One for each vertex, or none.
  private final String[] names;

  private EdgeRows(int[] from, int[] to, double[] lengths, int vertexCount, String[] names) {
    this.names = names;
    this.from = from;
    this.to = to;
    this.lengths = lengths;
    this.vertexCount = vertexCount;
  }

  public static EdgeRows gather(SortedRows rows, Settings settings, Consumer<String> warnings) {
    Geometry geometry = settings.geometry();
    int count = rows.count();
    int vertexCount = Objects.requireNonNullElse(geometry.vertexCount(), 0);
    Map<String, Integer> numbers = numberNames(rows);
    if (vertexCount > 0 && numbers.size() > vertexCount) {
      throw rows.refusalOfAll(
          "it names %d vertices, which is more than --vertex-count %d; raise that, or leave it out"
              .formatted(numbers.size(), vertexCount));
    }
    String[] names = numbers.keySet().toArray(String[]::new);
    Arrays.stream(names)
        .map(new Lookalikes()::add)
        .filter(Objects::nonNull)
        .limit(1)
        .forEach(warnings);
    EdgeRows edges =
        new EdgeRows(new int[count], new int[count], new double[count], vertexCount, names);
    Arrays.setAll(edges.lengths, row -> rows.moveTo(row).isGap() ? Double.NaN : rows.get(2));
    Rounding rounding = edges.rounding();
    for (int row = 0; row < count; row++) {
      if (!Double.isNaN(edges.lengths[row]) || !rows.moveTo(row).isGap()) {
        edges.read(rows.moveTo(row), row, numbers, rounding, geometry.vertexBirths());
      }
    }
    if (vertexCount == 0
        && IntStream.range(0, count).noneMatch(row -> edges.from[row] == 0 || edges.to[row] == 0)) {
      warnings.accept(
          "vertex 0 never appears, so it is a component of its own; number the vertices from 0, or"
              + " confirm with --vertex-count");
    }
    // A pair may well come again in another window, so those are checked one by one, later.
    if (!settings.hasWindows()) {
      edges.forEachPair(
          geometry, (row, length) -> {}, (row, fault) -> rows.moveTo(row).refusal(fault));
    }
    return edges;
  }

  /** Numbers named vertices as they first appear, so that later rows renumber none. */
  private static Map<String, Integer> numberNames(SortedRows rows) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    for (int row = 0, count = rows.hasVertexNames() ? rows.count() : 0; row < count; row++) {
      if (!rows.moveTo(row).isGap() && rows.length() == 3) {
        numbers.putIfAbsent(rows.vertexName(0), numbers.size());
        numbers.putIfAbsent(rows.vertexName(1), numbers.size());
      }
    }
    return numbers;
  }

  /** The names that the input gave its vertices, by their numbers; empty if it gave numbers. */
  public List<String> vertexNames() {
    return Collections.unmodifiableList(Arrays.asList(names));
  }

  @Override
  public int rowCount() {
    return lengths.length;
  }

  @Override
  public int pointCount(int first, int end) {
    int count = vertexCount;
    for (int row = first; vertexCount == 0 && row < end; row++) {
      count = Math.max(count, Math.max(from[row], to[row]) + 1);
    }
    return count;
  }

  @Override
  public EdgeRows rows(int first, int end) {
    return new EdgeRows(
        Arrays.copyOfRange(from, first, end),
        Arrays.copyOfRange(to, first, end),
        Arrays.copyOfRange(lengths, first, end),
        vertexCount,
        names);
  }

  @Override
  public void addTo(Fingerprint fingerprint) {
    fingerprint.add("edges").add(from).add(to).add(lengths);
    Arrays.stream(names).limit(pointCount(0, rowCount())).forEach(fingerprint::add);
  }

  @Override
  public int[] gapRows() {
    return IntStream.range(0, lengths.length).filter(row -> Double.isNaN(lengths[row])).toArray();
  }

  @Override
  public long bytes() {
    return (long) BYTES_PER_EDGE * lengths.length;
  }

  @Override
  public boolean hasVertexPerRow() {
    return false;
  }

  @Override
  public Space space(Geometry geometry, Budget budget) {
    int size = pointCount(0, rowCount());
    double[] births = geometry.vertexBirths() ? budget.doubles(size) : null;
    budget.reserve(3 * bytes());
    IntArrayList kept = new IntArrayList();
    DoubleArrayList keptLengths = new DoubleArrayList();
    forEachPair(
        geometry,
        (row, length) -> {
          if (from[row] != to[row]) {
            kept.add(row);
            keptLengths.add(length);
          } else if (births != null) {
            births[from[row]] = length;
          }
        },
        (row, fault) -> new InvalidInputException(fault));
    Space space =
        EdgeList.of(
            size,
            kept.intStream().map(row -> from[row]).toArray(),
            kept.intStream().map(row -> to[row]).toArray(),
            keptLengths.toDoubleArray(),
            births);
    budget.release(2 * bytes());
    return space;
  }

  private void read(
      SortedRows rows,
      int row,
      Map<String, Integer> numbers,
      Rounding rounding,
      boolean vertexBirths) {
    if (rows.length() != 3) {
      throw rows.refusal(
          "the row has %s; an edge needs 3: two vertices and a length (pick them with --columns)"
              .formatted(Numbers.count(rows.length(), "value")));
    }
    from[row] = vertex(rows, 0, numbers);
    to[row] = vertex(rows, 1, numbers);
    lengths[row] = MatrixRows.distance(rows, 2, rounding, vertexBirths);
    int highest = Math.max(from[row], to[row]);
    if (vertexCount > 0 && highest >= vertexCount) {
      throw rows.refusal(
          "vertex %d is not below --vertex-count %d; number the vertices from 0, or raise it"
              .formatted(highest, vertexCount));
    }
    if (from[row] == to[row] && !vertexBirths && !rounding.isZero(lengths[row])) {
      throw rows.refusal(
          "vertex %s is %s from itself; pass --vertex-births if that is its birth value"
              .formatted(spell(highest), Numbers.spell(lengths[row])));
    }
  }

  private static int vertex(SortedRows rows, int end, Map<String, Integer> numbers) {
    return numbers.isEmpty()
        ? rows.index(end, "vertex")
        : Objects.requireNonNull(numbers.get(rows.vertexName(end)));
  }

  private String spell(int vertex) {
    return vertex < names.length ? "'" + names[vertex] + "'" : Integer.toString(vertex);
  }

  private Rounding rounding() {
    return Rounding.atScale(
        Arrays.stream(lengths).filter(Double::isFinite).map(Math::abs).max().orElse(0));
  }

  /** Reports each pair of vertices once, with one of its rows and its reconciled length. */
  private void forEachPair(Geometry geometry, PairVisitor visitor, Refuser refuser) {
    long[] pairs = new long[lengths.length];
    Arrays.setAll(
        pairs, row -> (long) Math.min(from[row], to[row]) << 32 | Math.max(from[row], to[row]));
    int[] order = IntStream.range(0, pairs.length).toArray();
    LongArrays.radixSortIndirect(order, pairs, true);
    Rounding rounding = rounding();
    for (int first = 0, end = 0; first < order.length; first = end) {
      while (end < order.length && pairs[order[end]] == pairs[order[first]]) {
        end++;
      }
      visitor.visit(
          order[first],
          end - first == 1
              ? lengths[order[first]]
              : reconcile(
                  Arrays.copyOfRange(order, first, end), rounding, geometry.asymmetry(), refuser));
    }
  }

  private double reconcile(
      int[] rows, Rounding rounding, Geometry.@Nullable Asymmetry rule, Refuser refuser) {
    if (rule == Geometry.Asymmetry.MEAN) {
      return Arrays.stream(rows).mapToDouble(row -> lengths[row]).average().orElseThrow();
    }
    boolean byHalf = rule == Geometry.Asymmetry.LOWER || rule == Geometry.Asymmetry.UPPER;
    IntPredicate preferred = row -> (from[row] > to[row]) == (rule != Geometry.Asymmetry.UPPER);
    int leader = Arrays.stream(rows).filter(preferred).findFirst().orElse(rows[0]);
    double length = lengths[leader];
    for (int row : rows) {
      if (byHalf && from[row] != from[leader]) {
        continue;
      }
      length = rounding.reconcile(length, lengths[row], byHalf ? null : rule);
      if (Double.isNaN(length)) {
        throw refuser.refusal(
            Math.max(row, leader),
            "vertices %s and %s are given two lengths, %s and %s; keep one, or choose with --asymmetric mean, min or max"
                .formatted(
                    spell(from[row]),
                    spell(to[row]),
                    Numbers.spell(lengths[leader]),
                    Numbers.spell(lengths[row])));
      }
    }
    return length;
  }

  private interface PairVisitor {
    void visit(int row, double length);
  }

  private interface Refuser {
    InvalidInputException refusal(int row, String fault);
  }
}
