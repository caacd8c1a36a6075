package org.redzed.spark.table.folder;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.rows.Status;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.parquet.ParquetField;
import org.redzed.spark.table.parquet.ParquetFile;
import org.redzed.spark.table.schema.BarRows;
import org.redzed.spark.table.schema.Table;
import org.redzed.spark.table.schema.TableSchema;
import org.redzed.spark.table.storage.Storage;
import scala.Tuple2;

/** Writes a task's rows of {@code diagrams} as {@link FilePairs}. */
final class FilePairWriter {
  private static final long FULL_BYTES = 128L << 20;
  private static final int KEY_COLUMNS = TableSchema.KEY.fields().length;
  private static final int BAR_COLUMNS = BarRows.TYPE.fields().length;

  /**
   * What the files hold.
   *
   * @param folders the partition columns that become folders. Their values follow a row's other
   *     columns, as text, and the rows come sorted by them
   */
  record Layout(StructType diagrams, StructType bars, List<String> folders)
      implements Serializable {
    /**
     * Delta and Iceberg take the partitions' columns from the files, and make their own folders.
     */
    static Layout of(Manifest manifest) {
      return manifest.tableFormat() == TableFormat.PARQUET
          ? new Layout(
              manifest.schema().diagrams(), TableSchema.BARS, manifest.partitioning().names())
          : new Layout(manifest.columns(Table.DIAGRAMS), manifest.columns(Table.BARS), List.of());
    }
  }

  private final Storage storage;
  private final Path folder;
  private final Layout layout;
  private final Iterator<Row> rows;
  private final int statusColumn;
  private final int barsColumn;
  // For each column of bars, that of diagrams which it repeats, or -1 for a field of the bar.
  private final int[] repeatedColumns;
  private @Nullable Row next;

  FilePairWriter(Storage storage, Path folder, Layout layout, Iterator<Row> rows) {
    this.storage = storage;
    this.folder = folder;
    this.layout = layout;
    this.rows = rows;
    List<String> names = List.of(layout.diagrams().fieldNames());
    this.statusColumn = names.indexOf("status");
    this.barsColumn = names.indexOf("bars");
    this.repeatedColumns =
        Arrays.stream(layout.bars().fieldNames()).mapToInt(names::indexOf).toArray();
    this.next = rows.hasNext() ? rows.next() : null;
  }

  boolean hasRows() {
    return next != null;
  }

  /**
   * Takes rows until they end, their partition does, or the files are full.
   *
   * @return the pair's path from a table's folder, and how many rows it has of each {@link Status}
   */
  Tuple2<String, long[]> write(String fileName) throws IOException {
    String partition = partitionOf(next);
    String name = partition + fileName;
    List<String> statuses = Arrays.stream(Status.values()).map(Status::label).toList();
    long[] counts = new long[statuses.size()];
    try (ParquetFile diagrams = open(Table.DIAGRAMS, name, layout.diagrams());
        ParquetFile bars = open(Table.BARS, name, layout.bars())) {
      while (next != null
          && diagrams.flushedBytes() < FULL_BYTES
          && partitionOf(next).equals(partition)) {
        Row diagram = next;
        counts[statuses.indexOf(diagram.getString(statusColumn))]++;
        diagrams.write(diagram);
        if (!diagram.isNullAt(barsColumn)) {
          writeBars(diagram, bars);
        }
        next = rows.hasNext() ? rows.next() : null;
      }
    }
    return new Tuple2<>(name, counts);
  }

  private String partitionOf(@Nullable Row row) {
    int first = layout.diagrams().fields().length;
    return PartitionFolders.path(
        layout.folders(), i -> row == null ? null : row.getString(first + i));
  }

  private void writeBars(Row diagram, ParquetFile file) throws IOException {
    @Nullable Object[] bars = ParquetField.elements(diagram.get(barsColumn));
    for (int start = 0; start < bars.length; start += ParquetFile.PAGE_ROWS) {
      int from = start;
      int to = Math.min(bars.length, from + ParquetFile.PAGE_ROWS);
      file.write(to - from, field -> barField(diagram, bars, from, to, field));
    }
  }

  private @Nullable Object[] barField(
      Row diagram, @Nullable Object[] bars, int from, int to, int field) {
    if (field >= KEY_COLUMNS && field < KEY_COLUMNS + BAR_COLUMNS) {
      return ParquetField.fieldOf(bars, from, to, field - KEY_COLUMNS);
    }
    Object[] repeated = new Object[to - from];
    Arrays.fill(repeated, diagram.get(repeatedColumns[field]));
    return repeated;
  }

  private ParquetFile open(Table table, String name, StructType schema) throws IOException {
    return new ParquetFile(storage, new Path(table.in(folder), name), schema);
  }
}
