package org.redzed.dataset;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redzed.content.ComplexRows;
import org.redzed.content.Content;
import org.redzed.content.Coordinates;
import org.redzed.content.EdgeRows;
import org.redzed.content.ImageRows;
import org.redzed.content.Triangle;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.cut.RowWindows;
import org.redzed.cut.Tiles;
import org.redzed.cut.TimeWindows;
import org.redzed.cut.Windows;
import org.redzed.filtration.Workload;
import org.redzed.rows.Fragment;
import org.redzed.rows.Origin;
import org.redzed.rows.RowTags;
import org.redzed.rows.Status;
import org.redzed.settings.Cutting;
import org.redzed.settings.Kind;
import org.redzed.value.Fingerprint;
import org.redzed.value.Numbers;
import org.redzed.value.ValueType;

/**
 * A checked dataset, or a slice of one, and the diagrams that it stands for. They are indexed from
 * 0, window by window, and then comes the row of a failure that belongs to no window. Use an
 * instance on one thread at a time.
 */
@Internal
public final class CheckedDataset implements Serializable {
  /** Both indices of a failure's row where it must not take the key of a diagram. */
  public static final int APART = -1;

  private static final long serialVersionUID = 1;

  private final String id;
  private final Kind kind;
  // Null if the dataset failed as a whole.
  private final @Nullable Windows windows;
  private final int repeats;
  private final int sampleSize;
  private final String[] warnings;
  private final @Nullable Failure failure;
  private final boolean failureApart;
  // The whole dataset's numbers of a slice's diagrams. Null stands for all of them.
  private final int @Nullable [] chosen;
  // These serve planning, which comes before a dataset is sliced and sent anywhere.
  private transient List<String> notes = List.of();
  private transient @Nullable OrderSpan span;
  // The samples of a window share its hash, which is kept until another window is asked for.
  private int hashedWindow = -1;
  private String hash = "";

  private CheckedDataset(
      String id,
      Kind kind,
      @Nullable Windows windows,
      int repeats,
      int sampleSize,
      String[] warnings,
      @Nullable Failure failure,
      boolean failureApart,
      int @Nullable [] chosen) {
    this.id = id;
    this.kind = kind;
    this.windows = windows;
    this.repeats = repeats;
    this.sampleSize = sampleSize;
    this.warnings = warnings;
    this.failure = failure;
    this.failureApart = failureApart;
    this.chosen = chosen;
  }

  /**
   * Samples each of some windows.
   *
   * @throws InvalidInputException if that gives too many diagrams
   */
  static CheckedDataset of(
      String id, Kind kind, Windows windows, Cutting cutting, List<String> warnings) {
    long count = (long) windows.count() * cutting.repeats();
    if (count >= Integer.MAX_VALUE) {
      throw new InvalidInputException(
          "%s: its %s are over the limit of %d; raise --stride or lower --repeats"
              .formatted(id, Numbers.count(count, "diagram"), Integer.MAX_VALUE));
    }
    String stray = windows.strayFault();
    return new CheckedDataset(
        id,
        kind,
        windows,
        cutting.repeats(),
        Objects.requireNonNullElse(cutting.sample(), Integer.MAX_VALUE),
        warnings.toArray(String[]::new),
        stray == null
            ? null
            : new Failure(Status.INVALID, stray, Failure.Evidence.BAD_ROW, new String[0], stray),
        true,
        null);
  }

  static CheckedDataset failed(String id, Failure failure, boolean apart) {
    return new CheckedDataset(id, Kind.POINTS, null, 1, 0, new String[0], failure, apart, null);
  }

  CheckedDataset noting(List<String> planningNotes, @Nullable OrderSpan orderSpan) {
    notes = planningNotes;
    span = orderSpan;
    return this;
  }

  /** Every class in a dataset or a fragment. None is a record or needs a serializer of its own. */
  public static List<Class<?>> wireClasses() {
    List<Class<?>> classes = new ArrayList<>(TimeWindows.wireClasses());
    Collections.addAll(
        classes,
        CheckedDataset.class,
        Failure.class,
        Failure.Evidence.class,
        Fragment.class,
        Origin.class,
        RowWindows.class,
        RowTags.class,
        RowTags[].class,
        Coordinates.class,
        Triangle.class,
        EdgeRows.class,
        ComplexRows.class,
        ImageRows.class,
        Tiles.class,
        Kind.class,
        Status.class,
        ValueType.class,
        int[].class,
        long[].class,
        double[].class,
        String[].class,
        String[][].class);
    return classes;
  }

  public String id() {
    return id;
  }

  /** OK unless it failed as a whole. */
  public Status status() {
    return windows == null ? Objects.requireNonNull(failure).status : Status.OK;
  }

  /** Doubts about its diagrams, and what has none. Each names the dataset. */
  public List<String> warnings() {
    return Stream.concat(Arrays.stream(warnings), notes == null ? Stream.empty() : notes.stream())
        .toList();
  }

  /** The failure, or else the doubts; null if there is nothing to say. */
  public @Nullable String message() {
    if (windows == null) {
      return Objects.requireNonNull(failure).message;
    }
    return warnings.length == 0 ? null : String.join("\n", warnings);
  }

  /** What its failure shows; null unless it failed as a whole. */
  public Failure.@Nullable Evidence evidence() {
    return windows == null ? Objects.requireNonNull(failure).evidence : null;
  }

  /** That of all its rows; null without an order column, or if they could not all be read. */
  public @Nullable OrderSpan span() {
    return span;
  }

  /** Its failure under the key {@link #APART}, where it replaces no diagram. */
  public CheckedDataset failedApart() {
    return failed(id, Objects.requireNonNull(failure), true);
  }

  /** In its place, a failure that replaces no diagram. */
  public CheckedDataset refused(String message) {
    @Nullable String[] labels =
        diagramCount() == 0 ? new String[0] : header(0).labels().toArray(String[]::new);
    return failed(
        id, new Failure(Status.INVALID, message, Failure.Evidence.NONE, labels, message), true);
  }

  public Kind kind() {
    return kind;
  }

  /** Coordinates per point, after embedding, or an image's axes; 0 for other kinds. */
  public int dimension() {
    return windows == null ? 0 : windows.held().dimension();
  }

  /** The rows held: points, samples, matrix rows, edges or cells. */
  public int rowCount() {
    return windows == null ? 0 : windows.held().rowCount();
  }

  /** The rows held, unless it failed as a whole. */
  public Content rows() {
    return windows().held();
  }

  /** A diagram's size, for its filtration to guess the cost. */
  public Workload workload(int index, DoubleSupplier edgeShare) {
    return new Workload(kind, pointCount(index), dimension(), rowCount(index), edgeShare);
  }

  /** The rows of a diagram's window. */
  public int rowCount(int index) {
    return inWindow(index) ? windows().rowCount(window(index)) : 0;
  }

  /** About the memory that its rows hold. */
  public long bytes() {
    return windows == null ? 0 : windows.bytes();
  }

  /** It is 0 where the rows do not fill a window by time yet. */
  public int diagramCount() {
    return chosen != null ? chosen.length : inWindows() + (failure == null ? 0 : 1);
  }

  /** The vertices that the engine gets for a diagram. */
  public int pointCount(int index) {
    return inWindow(index) ? Math.min(sampleSize, windows().pointCount(window(index))) : 0;
  }

  /** Why a diagram cannot be computed; null if it can. */
  public @Nullable String fault(int index) {
    return inWindow(index)
        ? windows().fault(window(index))
        : Objects.requireNonNull(failure).message;
  }

  /** Whether a diagram is a failure's row under the key {@link #APART}. */
  public boolean isApart(int index) {
    return failureApart && !inWindow(index);
  }

  /** See {@link Windows#mayLackRows}. */
  public boolean mayLackRows(int index) {
    return inWindow(index) && windows().mayLackRows(window(index));
  }

  /** See {@link Windows#supersedes}. */
  public boolean supersedes(int windowIndex) {
    return windows == null || windows.supersedes(windowIndex);
  }

  /** Takes time in proportion to the window's rows, once for consecutive samples of it. */
  public DiagramHeader header(int index) {
    return header(index, true);
  }

  /** The same at once, for a diagram that is only shown. Its hash means nothing. */
  public DiagramHeader headerToShow(int index) {
    return header(index, false);
  }

  private DiagramHeader header(int index, boolean hashed) {
    if (!inWindow(index)) {
      Failure whole = Objects.requireNonNull(failure);
      int key = failureApart ? APART : 0;
      return new DiagramHeader(id, key, key, 0, null, null, listOf(whole.labels), whole.hash);
    }
    int window = window(index);
    Object start = windows().start(window);
    Object end = windows().end(window);
    List<@Nullable String> labels = listOf(windows().labels(window));
    if (hashed && hashedWindow != window) {
      String plain = hashOf(window, start, end, labels);
      OptionalInt rows = windows().givenRows(window);
      hash = rows.isPresent() ? InputHash.counting(rows.getAsInt(), plain) : plain;
      hashedWindow = window;
    }
    return new DiagramHeader(
        id, windows().index(window), sample(index), pointCount(index), start, end, labels, hash);
  }

  /** The diagrams of some ascending indices, with only the rows from the first to the last. */
  public CheckedDataset slice(int[] indices) {
    int[] numbers = Arrays.stream(indices).map(this::number).toArray();
    int last = numbers.length - (inWindow(indices[indices.length - 1]) ? 1 : 2);
    if (last < 0) {
      return failed(id, Objects.requireNonNull(failure), failureApart);
    }
    Windows kept = windows().keeping(numbers[0] / repeats, numbers[last] / repeats);
    CheckedDataset slice =
        new CheckedDataset(
            id, kind, kept, repeats, sampleSize, warnings, failure, failureApart, numbers);
    slice.hashedWindow = hashedWindow;
    slice.hash = hash;
    return slice;
  }

  Windows windows() {
    return Objects.requireNonNull(windows);
  }

  /** The position of a diagram's window. */
  int window(int index) {
    return number(index) / repeats;
  }

  int sample(int index) {
    return number(index) % repeats;
  }

  private boolean inWindow(int index) {
    return number(index) < inWindows();
  }

  private int inWindows() {
    return windows == null ? 0 : windows.count() * repeats;
  }

  private int number(int index) {
    Objects.checkIndex(index, diagramCount());
    return chosen == null ? index : chosen[index];
  }

  private String hashOf(int window, Object start, Object end, List<@Nullable String> labels) {
    String fault = windows().fault(window);
    if (fault != null) {
      return Failure.hashOf(Status.INVALID, fault);
    }
    Fingerprint fingerprint = new Fingerprint();
    windows().content(window).addTo(fingerprint);
    fingerprint.add(spell(start)).add(spell(end));
    labels.forEach(fingerprint::add);
    return fingerprint.toHex();
  }

  // Whole numbers hash alike as longs and doubles, as a later row may widen the column's type.
  private static String spell(Object orderValue) {
    return orderValue instanceof Double number ? Numbers.spell(number) : orderValue.toString();
  }

  private static List<@Nullable String> listOf(@Nullable String[] labels) {
    return Collections.unmodifiableList(Arrays.asList(labels));
  }
}
