package org.redzed.rows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.value.Choices;
import org.redzed.value.ValueType;

/** The order values and labels of some rows. */
@Internal
public final class RowTags implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int STRING_OVERHEAD = 48;

  // Null without an order column. Otherwise keys, or texts for STRING, has an entry for each row.
  private final @Nullable ValueType orderType;
  private final long[] keys;
  private final String[] texts;
  // Rows from labelStarts[k] up to the next start have labels[k].
  private final int[] labelStarts;
  private final @Nullable String[][] labels;
  private final long bytes;

  private RowTags(Builder builder) {
    orderType = builder.orderType;
    keys = builder.keys.toLongArray();
    texts = builder.texts.toArray(String[]::new);
    labelStarts = builder.labelStarts.toIntArray();
    labels = builder.labels.toArray(String[][]::new);
    bytes = builder.bytes;
  }

  /** The tags of one row with labels alone. */
  public static RowTags of(@Nullable String[] labels) {
    Builder builder = new Builder();
    builder.labels(labels);
    return builder.build();
  }

  public boolean isOrdered() {
    return orderType != null;
  }

  public int compareOrder(int first, int second) {
    return orderType == ValueType.STRING
        ? texts[first].compareTo(texts[second])
        : Long.compare(keys[first], keys[second]);
  }

  public Object orderValue(int row) {
    return orderType == ValueType.STRING
        ? texts[row]
        : Objects.requireNonNull(orderType).valueOfKey(keys[row]);
  }

  /** Only where there is an order column. */
  public ValueType orderType() {
    return Objects.requireNonNull(orderType);
  }

  /** It orders as the value does. Text has none. */
  public long orderKey(int row) {
    return keys[row];
  }

  /** Empty if there are none. */
  public @Nullable String[] labels(int row) {
    int found = Arrays.binarySearch(labelStarts, row);
    int run = found >= 0 ? found : -found - 2;
    return run < 0 ? new String[0] : labels[run];
  }

  public long bytes() {
    return bytes;
  }

  /** The tags of the rows that a function picks. */
  public RowTags select(int count, IntUnaryOperator rowAt) {
    Builder builder = new Builder();
    for (int i = 0; i < count && bytes > 0; i++) {
      builder.copy(this, rowAt.applyAsInt(i));
    }
    return builder.build();
  }

  /**
   * Collects tags row by row. A row keeps the labels of the one before, unless it is given some.
   */
  public static final class Builder {
    private final LongArrayList keys = new LongArrayList();
    private final List<String> texts = new ArrayList<>();
    private final IntArrayList labelStarts = new IntArrayList();
    private final List<@Nullable String[]> labels = new ArrayList<>();
    private @Nullable ValueType orderType;
    private int rows;
    private long bytes;

    /**
     * Gives the next row its order value.
     *
     * @throws InvalidInputException if it cannot be compared with the earlier ones
     */
    public void order(ValueType type, long key, String text) {
      ValueType common = orderType == null ? type : widenTo(orderType, type);
      orderType = common;
      if (common == ValueType.STRING) {
        texts.add(text);
        bytes += STRING_OVERHEAD + text.length();
      } else {
        keys.add(type == common ? key : type.widenKey(key));
        bytes += Long.BYTES;
      }
    }

    public void labels(@Nullable String[] values) {
      int last = labels.size() - 1;
      if (values.length == 0 || (last >= 0 && Arrays.equals(labels.get(last), values))) {
        return;
      }
      if (last >= 0 && labelStarts.getInt(last) == rows) {
        labels.set(last, values.clone());
        return;
      }
      labelStarts.add(rows);
      labels.add(values.clone());
      for (String value : values) {
        bytes += STRING_OVERHEAD + (value == null ? 0 : value.length());
      }
    }

    public void endRow() {
      rows++;
    }

    void copy(RowTags from, int row) {
      ValueType type = from.orderType;
      if (type == ValueType.STRING) {
        order(type, 0, from.texts[row]);
      } else if (type != null) {
        order(type, from.keys[row], "");
      }
      if (from.labels.length > 0) {
        labels(from.labels(row));
      }
      endRow();
    }

    long bytes() {
      return bytes;
    }

    public RowTags build() {
      return new RowTags(this);
    }

    private ValueType widenTo(ValueType current, ValueType next) {
      ValueType common = current.widen(next);
      if (current != next && common == ValueType.STRING) {
        throw new InvalidInputException(
            "the order column mixes values of type %s and %s; give all rows the same kind of value"
                .formatted(
                    Choices.spell(Collections.min(List.of(current, next))),
                    Choices.spell(Collections.max(List.of(current, next)))));
      }
      for (int i = 0; common != current && i < keys.size(); i++) {
        keys.set(i, current.widenKey(keys.getLong(i)));
      }
      return common;
    }
  }
}
