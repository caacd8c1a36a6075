package org.redzed.cut;

import org.jspecify.annotations.Nullable;
import org.redzed.content.Content;
import org.redzed.rows.RowTags;

/** Windows that are ranges of consecutive rows. Rows are numbered as in the whole dataset. */
abstract class RowRanges implements Windows {
  private static final long serialVersionUID = 1;

  // Both start at firstRow.
  private final Content content;
  private final RowTags tags;
  private final int firstRow;

  RowRanges(Content content, RowTags tags) {
    this.content = content;
    this.tags = tags;
    this.firstRow = 0;
  }

  /** Holds only the rows that some windows of another need. */
  RowRanges(RowRanges whole, int first, int last) {
    int from = whole.from(first) - whole.firstRow;
    int count = whole.to(last) - whole.from(first);
    boolean all = count == whole.content.rowCount();
    content = all ? whole.content : whole.content.rows(from, from + count);
    tags = all ? whole.tags : whole.tags.select(count, row -> from + row);
    firstRow = whole.from(first);
  }

  /** A window's first row. */
  abstract int from(int window);

  /** The row after its last. */
  abstract int to(int window);

  @Override
  public Content content(int window) {
    return rowCount(window) == content.rowCount()
        ? content
        : content.rows(from(window) - firstRow, to(window) - firstRow);
  }

  @Override
  public int rowCount(int window) {
    return to(window) - from(window);
  }

  @Override
  public int pointCount(int window) {
    return Math.max(0, content.pointCount(from(window) - firstRow, to(window) - firstRow));
  }

  @Override
  public @Nullable String[] labels(int window) {
    return tags.labels(from(window) - firstRow);
  }

  @Override
  public Content held() {
    return content;
  }

  @Override
  public long bytes() {
    return content.bytes() + tags.bytes();
  }

  /** A row's order value, or else its number. */
  Object orderValue(int row) {
    return tags.isOrdered() ? tags.orderValue(row - firstRow) : Long.valueOf(row);
  }
}
