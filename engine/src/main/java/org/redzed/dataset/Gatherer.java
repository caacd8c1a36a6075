package org.redzed.dataset;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.redzed.content.ComplexRows;
import org.redzed.content.Content;
import org.redzed.content.Coordinates;
import org.redzed.content.EdgeRows;
import org.redzed.content.ImageRows;
import org.redzed.content.MatrixRows;
import org.redzed.content.TriangleRows;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.core.LimitExceededException;
import org.redzed.cut.Cutter;
import org.redzed.cut.Tiles;
import org.redzed.cut.Windows;
import org.redzed.dataset.Failure.Evidence;
import org.redzed.rows.Fragment;
import org.redzed.rows.Origin;
import org.redzed.rows.RowTags;
import org.redzed.rows.SortedRows;
import org.redzed.rows.Status;
import org.redzed.settings.Flags;
import org.redzed.settings.Kind;
import org.redzed.settings.Layout;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.value.Numbers;

/**
 * Gathers the fragments of one dataset, which may come in any order. Bad or oversized data gives a
 * failed dataset, never an exception.
 */
@Internal
public final class Gatherer {
  private static final Comparator<Fragment> SOURCE_ORDER =
      Comparator.<Fragment, String>comparing(fragment -> fragment.origin.source)
          .thenComparingLong(fragment -> fragment.firstPosition)
          .thenComparingInt(fragment -> fragment.sequence);
  // The fragments and the checked copy of their numbers exist at once.
  private static final int COPIES = 2;
  private static final int BYTES_PER_FRAGMENT = 300;

  private final String id;
  private final Settings settings;
  private final long memoryLimit;
  private final List<Fragment> fragments = new ArrayList<>();
  private final Set<String> warnings = new TreeSet<>();
  private final Set<String> readingNotes = new TreeSet<>();
  private @Nullable Fragment first;
  private @Nullable Fragment failure;
  private @Nullable String clash;
  private @Nullable OrderSpan span;
  private Evidence evidence = Evidence.BAD_ROW;
  private long bytes;
  private long valueCount;
  private long rowCount;

  public Gatherer(String id, Settings settings, long memoryLimit) {
    this.id = id;
    this.settings = settings;
    this.memoryLimit = memoryLimit;
  }

  /** Past the memory limit, rows are only counted. */
  public void add(Fragment fragment) {
    if (first != null && clash == null) {
      clash = clash(first.origin, fragment.origin);
    }
    first = earlier(first, fragment);
    if (fragment.status != Status.OK) {
      failure = earlier(failure, fragment);
      evidence = fragment.status == Status.INVALID ? evidence : Evidence.NONE;
    }
    Collections.addAll(warnings, fragment.warnings);
    Collections.addAll(readingNotes, fragment.notes);
    bytes += COPIES * fragment.bytes() + BYTES_PER_FRAGMENT;
    valueCount += fragment.values.length;
    rowCount += fragment.rowCount();
    if (failure != null || isTooLarge()) {
      fragments.clear();
    } else if (fragment.rowCount() > 0) {
      fragments.add(fragment);
    }
  }

  /** Call it once, after at least one fragment. */
  public CheckedDataset finish() {
    if (clash != null) {
      return failed(Status.INVALID, clash, Evidence.NONE);
    } else if (failure != null) {
      return failed(failure.status.shown(), failure.message, evidence);
    } else if (isTooLarge()) {
      return failed(Status.TOO_LARGE, sizeFault(), Evidence.NONE);
    }
    try {
      return check(Objects.requireNonNull(first).origin);
    } catch (InvalidInputException e) {
      return failed(Status.INVALID, Objects.requireNonNull(e.getMessage()), evidence);
    } catch (SettingsException e) {
      return failed(Status.INVALID, id + ": " + e.getMessage(), Evidence.NONE);
    } catch (LimitExceededException e) {
      return failed(Status.TOO_LARGE, id + ": cutting it " + Flags.messageOf(e), Evidence.NONE);
    } finally {
      fragments.clear();
    }
  }

  private CheckedDataset check(Origin origin) {
    Kind kind = origin.kind;
    Filtrations.check(settings, kind);
    if (fragments.isEmpty()) {
      throw new InvalidInputException(
          id
              + ": the dataset is empty: it has no points"
              + (settings.layout().missing() == Layout.Missing.DROP ? " without a gap" : "")
              + "; give it rows, or leave it out");
    }
    fragments.sort(SOURCE_ORDER);
    SortedRows rows = new SortedRows(fragments);
    Content content =
        switch (kind) {
          case POINTS, SERIES -> Coordinates.gather(rows, kind, settings, warnings::add);
          case DISTANCE, CORRELATION ->
              MatrixRows.gather(rows, kind, settings.geometry(), warnings::add);
          case LOWER_DISTANCE, UPPER_DISTANCE -> TriangleRows.gather(rows, kind, warnings::add);
          case SPARSE -> EdgeRows.gather(rows, settings, warnings::add);
          case IMAGE -> ImageRows.gather(rows, warnings::add);
          case COMPLEX -> new ComplexRows(rows, origin.boundaries);
        };
    RowTags tags = kind.isMatrix() ? tagsByPoint(rows, content.rowCount()) : rows.tags();
    if (kind == Kind.SERIES && settings.cutting().timing().resample() == null) {
      warnOfTies(rows);
    }
    if (tags.isOrdered() && settings.layout().order() != null && kind != Kind.IMAGE) {
      span = new OrderSpan(tags.orderValue(0), tags.orderValue(content.rowCount() - 1));
    }
    if (settings.layout().strict() && !warnings.isEmpty()) {
      throw new InvalidInputException(
          id + ": " + String.join(". Also, ", warnings) + " (a failure under --strict)");
    }
    // From here on, only the number of rows or a gap that is left can be at fault.
    boolean tooShort =
        settings.cutting().timing().resample() == null
            && content.rowCount() < Objects.requireNonNullElse(settings.cutting().window(), 0);
    evidence = tooShort ? Evidence.ALL_ROWS : Evidence.BAD_ROW;
    List<String> notes = new ArrayList<>(readingNotes);
    Windows windows =
        content instanceof ImageRows image
            ? Tiles.of(image, tags, settings, notes::add)
            : new Cutter(id, settings, memoryLimit, warnings::add, notes::add)
                .cut(content, tags, rows.faults());
    return CheckedDataset.of(id, kind, windows, settings.cutting(), named(warnings))
        .noting(named(notes), span);
  }

  private List<String> named(Collection<String> messages) {
    return messages.stream().map(text -> id + ": " + text).toList();
  }

  // The rows of half a matrix are not its points, but its first and last rows stand for theirs.
  private static RowTags tagsByPoint(SortedRows rows, int points) {
    int last = rows.count() - 1;
    return rows.tags().select(points, point -> point == points - 1 ? last : Math.min(point, last));
  }

  private void warnOfTies(SortedRows rows) {
    int tied = rows.firstTie();
    if (tied >= 0) {
      warnings.add(
          "the order value %s comes more than once; if these are several series, name them with --id"
              .formatted(rows.tags().orderValue(tied)));
    }
  }

  private boolean isTooLarge() {
    return bytes > memoryLimit || Math.max(valueCount, rowCount) > Budget.MAX_ARRAY;
  }

  private String sizeFault() {
    return bytes > memoryLimit
        ? "%s: its %s need about %s to be gathered, over the %s limit; split it with --id, or raise --memory-limit"
            .formatted(
                id,
                Numbers.count(rowCount, "row"),
                Budget.describe(bytes),
                Budget.describe(memoryLimit))
        : "%s: its %s are more than the %d that a dataset can hold; split it with --id"
            .formatted(id, Numbers.count(valueCount, "number"), Budget.MAX_ARRAY);
  }

  private CheckedDataset failed(Status status, String message, Evidence shown) {
    Fragment labelled = Objects.requireNonNull(first);
    // What failed to fit has no digest; its size stands in, as the message's figures may vary.
    String identity = status == Status.TOO_LARGE ? rowCount + "x" + valueCount : message;
    Failure whole = new Failure(status, message, shown, labelled.tags.labels(0), identity);
    // With windows by time, 0 is the index of a real window.
    return CheckedDataset.failed(id, whole, settings.cutting().timing().window() != null)
        .noting(List.of(), span);
  }

  private @Nullable String clash(Origin a, Origin b) {
    if (a.start == b.start && (a.start == Origin.GROUPED || a.source.equals(b.source))) {
      return a.kind == b.kind
          ? null
          : id + ": its files hold different kinds of input; pass --kind";
    }
    return id + ": two datasets have this id; give each its own, with --id or --id-root";
  }

  private static Fragment earlier(@Nullable Fragment known, Fragment next) {
    return known == null || SOURCE_ORDER.compare(next, known) < 0 ? next : known;
  }
}
