package org.redzed.io;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.settings.Layout;
import org.redzed.settings.Settings;
import org.redzed.value.ValueType;

/** What files tell about the table of their diagrams. Immutable. */
@Internal
public final class FileSchema implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");
  private static final Pattern FRACTION =
      Pattern.compile("-?(?:0|[1-9]\\d{0,14})(?:\\.\\d+(?:[eE][+-]?\\d{1,3})?|[eE]-\\d{1,3})");
  private static final Pattern ISO_DATE =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T\\d\\d:\\d\\d:[\\d.]+Z)?");

  // A type is null until a value has been seen.
  private final @Nullable ValueType orderType;
  private final @Nullable ValueType[] labelTypes;
  private final String[] columnsUsed;
  private final boolean readable;
  private final boolean abandoned;

  FileSchema(
      @Nullable ValueType orderType,
      @Nullable ValueType[] labelTypes,
      List<String> columnsUsed,
      boolean readable,
      boolean abandoned) {
    this.orderType = orderType;
    this.labelTypes = labelTypes.clone();
    this.columnsUsed = columnsUsed.toArray(String[]::new);
    this.readable = readable;
    this.abandoned = abandoned;
  }

  /** That of no file at all. */
  public static FileSchema unknown(Settings settings) {
    return new FileSchema(
        null, new ValueType[settings.layout().labels().size()], List.of(), false, false);
  }

  /** The type of window starts and ends. */
  public ValueType orderType() {
    return Objects.requireNonNullElse(orderType, ValueType.LONG);
  }

  /** The type of each of {@link Layout#labels}. */
  public List<ValueType> labelTypes() {
    return Arrays.stream(labelTypes)
        .map(type -> Objects.requireNonNullElse(type, ValueType.STRING))
        .toList();
  }

  /** Null if no order value was seen. */
  public @Nullable ValueType seenOrderType() {
    return orderType;
  }

  /** Null if no value of that label was seen. */
  public @Nullable ValueType seenLabelType(int label) {
    return labelTypes[label];
  }

  /** Whether reading broke off, so that the file may hold rows that were not seen. */
  public boolean isAbandoned() {
    return abandoned;
  }

  /** The columns that hold the numbers; empty for formats without columns. */
  public List<String> columnsUsed() {
    return List.of(columnsUsed);
  }

  /** False if the file was refused before its columns were known, so that it tells nothing. */
  public boolean isReadable() {
    return readable;
  }

  /** The schema that holds the values of both. It lists the columns of the first that has some. */
  public FileSchema merge(FileSchema other) {
    @Nullable ValueType[] merged = labelTypes.clone();
    for (int i = 0; i < merged.length; i++) {
      merged[i] = widen(merged[i], other.labelTypes[i]);
    }
    return new FileSchema(
        widen(orderType, other.orderType),
        merged,
        columnsUsed.length > 0 ? columnsUsed() : other.columnsUsed(),
        readable || other.readable,
        abandoned || other.abandoned);
  }

  static @Nullable ValueType widen(@Nullable ValueType known, @Nullable ValueType next) {
    return known == null ? next : next == null ? known : known.widen(next);
  }

  /** The narrowest type that loses nothing of a label: 007 is text. */
  static ValueType typeOf(String label) {
    if (WHOLE.matcher(label).matches()) {
      return ValueType.LONG;
    } else if (FRACTION.matcher(label).matches()) {
      return ValueType.DOUBLE;
    }
    Matcher date = ISO_DATE.matcher(label);
    if (!date.matches()) {
      return ValueType.STRING;
    }
    ValueType type = date.group(1) == null ? ValueType.DATE : ValueType.TIMESTAMP;
    try {
      type.parse(label);
      return type;
    } catch (InvalidInputException noSuchDay) {
      return ValueType.STRING;
    }
  }
}
