package org.redzed.dataset;

import java.util.ArrayList;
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
import org.redzed.content.MatrixRows;
import org.redzed.content.TriangleRows;
import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.cut.Plan;
import org.redzed.rows.Fragment;
import org.redzed.rows.Origin;
import org.redzed.rows.RowTags;
import org.redzed.rows.SortedRows;
import org.redzed.rows.Status;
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
  private @Nullable Fragment first;
  private @Nullable Fragment failure;
  private @Nullable String clash;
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
    }
    Collections.addAll(warnings, fragment.warnings);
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
      return failed(Status.INVALID, clash);
    } else if (failure != null) {
      return failed(failure.status, failure.message);
    } else if (isTooLarge()) {
      return failed(Status.TOO_LARGE, sizeFault());
    }
    try {
      return check(Objects.requireNonNull(first).origin);
    } catch (InvalidInputException e) {
      return failed(Status.INVALID, Objects.requireNonNull(e.getMessage()));
    } catch (SettingsException e) {
      return failed(Status.INVALID, id + ": " + e.getMessage());
    } finally {
      fragments.clear();
    }
  }

  private CheckedDataset check(Origin origin) {
    Kind kind = origin.kind;
    settings.check(kind);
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
          case POINTS, SERIES -> Coordinates.gather(rows, kind, settings.cutting(), warnings::add);
          case DISTANCE, CORRELATION ->
              MatrixRows.gather(rows, kind, settings.geometry(), warnings::add);
          case LOWER_DISTANCE, UPPER_DISTANCE -> TriangleRows.gather(rows, kind, warnings::add);
          case SPARSE -> EdgeRows.gather(rows, settings, warnings::add);
          case COMPLEX -> new ComplexRows(rows, origin.boundaries);
        };
    RowTags tags = kind.isTriangle() ? tagsByPoint(rows, content.rowCount()) : rows.tags();
    if (kind == Kind.SERIES) {
      warnOfTies(tags, rows.count());
    }
    String[] named = warnings.stream().map(text -> id + ": " + text).toArray(String[]::new);
    return new CheckedDataset(
        id, kind, content, tags, Plan.of(id, content, settings.cutting()), named);
  }

  // A triangle's rows are not its points, but its first and last rows stand for theirs.
  private static RowTags tagsByPoint(SortedRows rows, int points) {
    int last = rows.count() - 1;
    return rows.tags().select(points, point -> point == points - 1 ? last : Math.min(point, last));
  }

  private void warnOfTies(RowTags tags, int count) {
    for (int row = 1; tags.isOrdered() && row < count; row++) {
      if (tags.compareOrder(row - 1, row) == 0) {
        warnings.add(
            "the order value %s comes more than once; if these are several series, name them with --id"
                .formatted(tags.orderValue(row)));
        return;
      }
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

  private CheckedDataset failed(Status status, String message) {
    Fragment labelled = Objects.requireNonNull(first);
    // What failed to fit has no digest; its size stands in, as the message's figures may vary.
    String identity = status == Status.TOO_LARGE ? rowCount + "x" + valueCount : message;
    return new CheckedDataset(id, status, message, labelled.tags.labels(0), identity);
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
