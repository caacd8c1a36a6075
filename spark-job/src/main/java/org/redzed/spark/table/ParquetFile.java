package org.redzed.spark.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.values.factory.DefaultV1ValuesWriterFactory;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ColumnChunkPageWriteStore;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/**
 * A Parquet file being written. Spark's writer fills one table a job; this lets a task fill two,
 * and the driver write a row without starting a job. It feeds Parquet's column writers directly:
 * {@code ParquetWriter} proved slower, as it tracks every null field of every bar.
 */
final class ParquetFile implements Closeable {
  // A task buffers a row group of each table beside the engine's memory, so these are small.
  private static final long ROW_GROUP_BYTES = 16L << 20;

  // Without this key, Spark 3 suspects the calendar of Spark 2 and refuses dates before 1900.
  private static final Map<String, String> METADATA = Map.of("org.apache.spark.version", "3.5.0");

  private final ParquetField[] fields;
  private final MessageType schema;
  private final ParquetProperties properties;
  private final CodecFactory codecs;
  private final FSDataOutputStream out;
  private final ParquetFileWriter file;
  private RowGroup group;

  ParquetFile(Storage storage, Path path, StructType columns) throws IOException {
    fields = ParquetField.allOf(columns);
    schema = new MessageType("redzed", ParquetField.types(fields));
    properties = propertiesFor(schema);
    codecs = new CodecFactory(storage.configuration(), properties.getPageSizeThreshold());
    group = new RowGroup();
    out = storage.create(path);
    file =
        new ParquetFileWriter(
            new SyncedFile(out),
            schema,
            ParquetFileWriter.Mode.CREATE,
            ROW_GROUP_BYTES,
            /* maxPaddingSize= */ 0,
            properties.getColumnIndexTruncateLength(),
            properties.getStatisticsTruncateLength(),
            properties.getPageWriteChecksumEnabled());
    file.start();
  }

  void write(Row row) {
    ParquetField.writeAll(group.columns, fields, row, 0);
    group.values.endRecord();
    group.rows++;
  }

  /** Writes out the buffered rows if they fill a row group. */
  void flushIfFull() throws IOException {
    if (group.values.getBufferedSize() >= ROW_GROUP_BYTES) {
      group.flush();
      group = new RowGroup();
    }
  }

  long flushedBytes() {
    return out.getPos();
  }

  @Override
  public void close() throws IOException {
    try (out) {
      if (group.rows > 0) {
        group.flush();
      }
      file.end(METADATA);
    } finally {
      codecs.release();
    }
  }

  private static ParquetProperties propertiesFor(MessageType schema) {
    ParquetProperties.Builder builder =
        ParquetProperties.builder()
            // The default factory is shared, and obeys whichever properties were built last.
            .withValuesWriterFactory(new DefaultV1ValuesWriterFactory())
            // One row may hold a million bars, so a page's size is checked from the first row on.
            .withMinRowCountForPageSizeCheck(1)
            .withMaxRowCountForPageSizeCheck(1000);
    // Lengths seldom repeat, and trying a dictionary on them takes a third of the writing time.
    for (ColumnDescriptor column : schema.getColumns()) {
      if (column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.DOUBLE) {
        builder.withDictionaryEncoding(String.join(".", column.getPath()), false);
      }
    }
    return builder.build();
  }

  private final class RowGroup {
    final ColumnChunkPageWriteStore pages =
        new ColumnChunkPageWriteStore(
            codecs.getCompressor(CompressionCodecName.SNAPPY),
            schema,
            properties.getAllocator(),
            properties.getColumnIndexTruncateLength(),
            properties.getPageWriteChecksumEnabled());
    final ColumnWriteStore values = properties.newColumnWriteStore(schema, pages);
    final ColumnWriter[] columns =
        schema.getColumns().stream().map(values::getColumnWriter).toArray(ColumnWriter[]::new);
    long rows;

    void flush() throws IOException {
      file.startBlock(rows);
      values.flush();
      pages.flushToFileWriter(file);
      file.endBlock();
      values.close();
    }
  }

  /** A file that is on disk once closed, since a commit then deletes the one that it replaces. */
  private record SyncedFile(FSDataOutputStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSizeHint) {
      return new DelegatingPositionOutputStream(out) {
        @Override
        public long getPos() {
          return out.getPos();
        }

        @Override
        public void close() throws IOException {
          Storage.sync(out);
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
      return create(blockSizeHint);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
