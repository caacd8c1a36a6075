package org.redzed.spark.table.parquet;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ColumnChunkPageWriteStore;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.spark.table.TableSettings;
import org.redzed.spark.table.storage.Storage;

/**
 * A Parquet file being written. Spark's writer fills one table a job; this lets a task fill two,
 * and the driver write a row without starting a job.
 *
 * <p>It encodes a column at a time. With parquet-java's writer, which takes a value at a time, a
 * whole job of 100,000 windows took 29.7 s in place of 23.8 s; see benchmarks/encoder.
 */
@Internal
public final class ParquetFile implements Closeable {
  /** The most rows that one call should write. */
  public static final int PAGE_ROWS = ParquetColumn.PAGE_ROWS;

  private static final long ROW_GROUP_BYTES = TableSettings.ROW_GROUP_BYTES;
  private static final int CODEC_BUFFER_BYTES = 64 << 10;
  // How much of a long text the statistics keep.
  private static final int INDEX_BYTES = 64;
  private static final int STATISTICS_BYTES = Integer.MAX_VALUE;

  // Without this key, Spark 3 suspects the calendar of Spark 2 and refuses dates before 1900.
  private static final Map<String, String> METADATA = Map.of("org.apache.spark.version", "3.5.0");

  private final ParquetField[] fields;
  private final MessageType schema;
  private final CodecFactory codecs;
  private final FSDataOutputStream out;
  private final ParquetFileWriter file;
  private RowGroup group;

  public ParquetFile(Storage storage, Path path, StructType columns) throws IOException {
    fields = ParquetField.allOf(columns);
    schema = new MessageType("redzed", ParquetField.types(fields));
    codecs = new CodecFactory(storage.configuration(), CODEC_BUFFER_BYTES);
    group = new RowGroup();
    out = storage.create(path);
    file =
        new ParquetFileWriter(
            new SyncedFile(out),
            schema,
            ParquetFileWriter.Mode.CREATE,
            ROW_GROUP_BYTES,
            /* maxPaddingSize= */ 0,
            INDEX_BYTES,
            STATISTICS_BYTES,
            /* pageWriteChecksumEnabled= */ true);
    file.start();
  }

  public void write(Row row) throws IOException {
    write(1, field -> new Object[] {row.get(field)});
  }

  /** Writes rows that come field by field, each field with that many values. */
  public void write(int rows, IntFunction<@Nullable Object[]> valuesOfField) throws IOException {
    for (int field = 0; field < fields.length; field++) {
      fields[field].write(group.columns, new ParquetField.Batch(valuesOfField.apply(field), 0, 0));
    }
    group.rows += rows;
    long held = 0;
    for (ParquetColumn column : group.columns) {
      column.endPageIfFull();
      held += column.heldBytes();
    }
    if (held >= ROW_GROUP_BYTES) {
      group.flush();
      group = new RowGroup();
    }
  }

  public long flushedBytes() {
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

  private final class RowGroup {
    final ColumnChunkPageWriteStore pages =
        new ColumnChunkPageWriteStore(
            codecs.getCompressor(CompressionCodecName.SNAPPY),
            schema,
            new HeapByteBufferAllocator(),
            INDEX_BYTES,
            /* pageWriteChecksumEnabled= */ true);
    final ParquetColumn[] columns =
        schema.getColumns().stream()
            .map(column -> new ParquetColumn(column, pages.getPageWriter(column)))
            .toArray(ParquetColumn[]::new);
    long rows;

    void flush() throws IOException {
      file.startBlock(rows);
      for (ParquetColumn column : columns) {
        column.finish();
      }
      pages.flushToFileWriter(file);
      file.endBlock();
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
