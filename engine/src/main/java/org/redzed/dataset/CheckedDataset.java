package org.redzed.dataset;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.redzed.content.ComplexRows;
import org.redzed.content.Content;
import org.redzed.content.Coordinates;
import org.redzed.content.EdgeRows;
import org.redzed.content.Triangle;
import org.redzed.core.Internal;
import org.redzed.cut.Plan;
import org.redzed.rows.Fragment;
import org.redzed.rows.Origin;
import org.redzed.rows.RowTags;
import org.redzed.rows.Status;
import org.redzed.settings.Kind;
import org.redzed.value.Fingerprint;
import org.redzed.value.Numbers;
import org.redzed.value.ValueType;

/**
 * A checked dataset, or a slice of one, and the diagrams that it stands for. They are indexed from
 * 0, window by window. A dataset that failed has one. Use an instance on one thread at a time.
 */
@Internal
public final class CheckedDataset implements Serializable {
  private static final long serialVersionUID = 1;

  private final String id;
  private final Status status;

  /** The failure, or else the warnings. */
  private final String[] messages;

  private final Kind kind;
  // Null on failure. Both it and the tags start at firstRow of the whole dataset.
  private final @Nullable Content content;
  private final RowTags tags;
  private final int firstRow;
  private final Plan plan;
  // The samples of a window share its hash, which is kept until another window is asked for.
  private int hashedWindow = -1;
  private String hash = "";

  CheckedDataset(
      String id, Kind kind, Content content, RowTags tags, Plan plan, String[] warnings) {
    this(id, Status.OK, warnings, kind, content, tags, 0, plan);
  }

  CheckedDataset(
      String id, Status status, String message, @Nullable String[] labels, String identity) {
    this(id, status, new String[] {message}, Kind.POINTS, null, RowTags.of(labels), 0, Plan.SINGLE);
    hashedWindow = 0;
    hash = new Fingerprint().add(status.label()).add(identity).toHex();
  }

  private CheckedDataset(
      String id,
      Status status,
      String[] messages,
      Kind kind,
      @Nullable Content content,
      RowTags tags,
      int firstRow,
      Plan plan) {
    this.id = id;
    this.status = status;
    this.messages = messages;
    this.kind = kind;
    this.content = content;
    this.tags = tags;
    this.firstRow = firstRow;
    this.plan = plan;
  }

  /** Every class in a dataset or a fragment. None is a record or needs a serializer of its own. */
  public static List<Class<?>> wireClasses() {
    return List.of(
        CheckedDataset.class,
        Fragment.class,
        Origin.class,
        Plan.class,
        RowTags.class,
        Coordinates.class,
        Triangle.class,
        EdgeRows.class,
        ComplexRows.class,
        Kind.class,
        Status.class,
        ValueType.class,
        int[].class,
        long[].class,
        double[].class,
        String[].class,
        String[][].class);
  }

  public String id() {
    return id;
  }

  /** OK unless reading or checking failed. */
  public Status status() {
    return status;
  }

  /** Each names the dataset. */
  public List<String> warnings() {
    return status == Status.OK ? List.of(messages) : List.of();
  }

  /** The failure, or else the warnings; null if there is nothing to say. */
  public @Nullable String message() {
    return messages.length == 0 ? null : String.join("\n", messages);
  }

  public Kind kind() {
    return kind;
  }

  /** Coordinates per point, after embedding; 0 for other kinds than points and series. */
  public int dimension() {
    return content instanceof Coordinates points ? points.dimension() : 0;
  }

  /** The rows held: points, samples, matrix rows, edges or cells. */
  public int rowCount() {
    return content == null ? 0 : content.rowCount();
  }

  /** About the memory that its rows hold. */
  public long bytes() {
    return (content == null ? 0 : content.bytes()) + tags.bytes();
  }

  public int diagramCount() {
    return plan.count();
  }

  /** The vertices that the engine gets for a diagram. */
  public int pointCount(int index) {
    int from = plan.firstRow(index) - firstRow;
    return content == null
        ? 0
        : Math.min(plan.sampleSize, content.pointCount(from, from + plan.windowRows));
  }

  /** Takes time in proportion to the window's rows, once for consecutive samples of it. */
  public DiagramHeader piece(int index) {
    int from = plan.firstRow(index) - firstRow;
    Object start = content == null ? null : orderValue(from);
    Object end = content == null ? null : orderValue(from + plan.windowRows - 1);
    List<@Nullable String> labels = Collections.unmodifiableList(Arrays.asList(tags.labels(from)));
    if (hashedWindow != plan.window(index)) {
      Fingerprint fingerprint = new Fingerprint();
      window(index).addTo(fingerprint);
      addOrderValue(fingerprint, start);
      addOrderValue(fingerprint, end);
      labels.forEach(fingerprint::add);
      hash = fingerprint.toHex();
      hashedWindow = plan.window(index);
    }
    return new DiagramHeader(
        id, plan.window(index), plan.sample(index), pointCount(index), start, end, labels, hash);
  }

  /** The diagrams of some ascending indices, with only the rows from the first to the last. */
  public CheckedDataset slice(int[] indices) {
    if (content == null) {
      return this;
    }
    int start = plan.firstRow(indices[0]);
    int from = start - firstRow;
    int count = plan.firstRow(indices[indices.length - 1]) + plan.windowRows - start;
    boolean all = count == content.rowCount();
    Content rows = all ? content : content.rows(from, from + count);
    RowTags rowTags = all ? tags : tags.select(count, row -> from + row);
    CheckedDataset slice =
        new CheckedDataset(id, status, messages, kind, rows, rowTags, start, plan.choose(indices));
    slice.hashedWindow = hashedWindow;
    slice.hash = hash;
    return slice;
  }

  Plan plan() {
    return plan;
  }

  /** The rows of a diagram's window. */
  Content window(int index) {
    Content all = Objects.requireNonNull(content);
    int from = plan.firstRow(index) - firstRow;
    return plan.windowRows == all.rowCount() ? all : all.rows(from, from + plan.windowRows);
  }

  private Object orderValue(int row) {
    return tags.isOrdered() ? tags.orderValue(row) : Long.valueOf((long) firstRow + row);
  }

  // Whole numbers hash alike as longs and doubles, as a later row may widen the column's type.
  private static void addOrderValue(Fingerprint fingerprint, @Nullable Object value) {
    if (value instanceof Double number) {
      fingerprint.add(Numbers.spell(number));
    } else {
      fingerprint.add(String.valueOf(value));
    }
  }
}
