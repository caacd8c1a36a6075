package org.redzed.spark.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.redzed.dataset.Status;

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
        diagrams.flushIfFull();
        bars.flushIfFull();
      }
    }
    return counts;
  }

  private void writeBars(Row diagram, ParquetFile bars) {
    Object[] values = new Object[KEY_COLUMNS + BAR_COLUMNS + 1];
    values[0] = ParquetScalar.text(diagram.get(0));
    values[1] = diagram.get(1);
    values[2] = diagram.get(2);
    values[values.length - 1] = ParquetScalar.text(diagram.get(runColumn));
    for (Object bar : ParquetField.elements(diagram.get(barsColumn))) {
      for (int i = 0; i < BAR_COLUMNS; i++) {
        values[KEY_COLUMNS + i] = ((Row) bar).get(i);
      }
      bars.write(RowFactory.create(values));
    }
  }

  private ParquetFile open(Table table, String name, StructType schema) throws IOException {
    return new ParquetFile(storage, new Path(table.in(folder), name), schema);
  }
}
