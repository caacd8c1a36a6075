package org.redzed.spark.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.rows.Status;

/**
 * Writes segments. A segment is a file of {@code diagrams} and a file of {@code bars} that have one
 * name and hold the same diagrams, so the two tables are replaced and merged together.
 */
final class SegmentWriter {
  private static final long FULL_BYTES = 128L << 20;
  private static final int KEY_COLUMNS = TableSchema.KEY.fields().length;
  private static final int BAR_COLUMNS = BarRows.TYPE.fields().length;
  private static final List<String> STATUSES =
      Arrays.stream(Status.values()).map(Status::label).toList();

  private final Storage storage;
  private final Path folder;
  private final StructType columns;
  private final int statusColumn;
  private final int barsColumn;
  private final int runColumn;

  SegmentWriter(Storage storage, Path folder, TableSchema schema) {
    this.storage = storage;
    this.folder = folder;
    this.columns = schema.diagrams();
    this.statusColumn = columns.fieldIndex("status");
    this.barsColumn = columns.fieldIndex("bars");
    this.runColumn = columns.fieldIndex("run_id");
  }

  /**
   * Takes rows of {@code diagrams} until they end or the segment is full.
   *
   * @return how many it took of each {@link Status}, in that order
   */
  long[] write(String name, Iterator<Row> rows) throws IOException {
    long[] counts = new long[STATUSES.size()];
    try (ParquetFile diagrams = open(Table.DIAGRAMS, name, columns);
        ParquetFile bars = open(Table.BARS, name, TableSchema.BARS)) {
      while (diagrams.flushedBytes() < FULL_BYTES && rows.hasNext()) {
        Row diagram = rows.next();
        counts[STATUSES.indexOf(diagram.getString(statusColumn))]++;
        diagrams.write(diagram);
        if (!diagram.isNullAt(barsColumn)) {
          writeBars(diagram, bars);
        }
      }
    }
    return counts;
  }

  private void writeBars(Row diagram, ParquetFile file) throws IOException {
    @Nullable Object[] bars = ParquetField.elements(diagram.get(barsColumn));
    for (int next = 0; next < bars.length; next += ParquetColumn.PAGE_ROWS) {
      int from = next;
      int to = Math.min(bars.length, from + ParquetColumn.PAGE_ROWS);
      file.write(to - from, field -> barField(diagram, bars, from, to, field));
    }
  }

  // A row of bars is the diagram's key, the bar, and the diagram's run.
  private @Nullable Object[] barField(
      Row diagram, @Nullable Object[] bars, int from, int to, int field) {
    if (field >= KEY_COLUMNS && field < KEY_COLUMNS + BAR_COLUMNS) {
      return ParquetField.fieldOf(bars, from, to, field - KEY_COLUMNS);
    }
    Object[] repeated = new Object[to - from];
    Arrays.fill(repeated, diagram.get(field < KEY_COLUMNS ? field : runColumn));
    return repeated;
  }

  private ParquetFile open(Table table, String name, StructType schema) throws IOException {
    return new ParquetFile(storage, new Path(table.in(folder), name), schema);
  }
}
