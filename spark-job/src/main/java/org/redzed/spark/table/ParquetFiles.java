package org.redzed.spark.table;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows to a Parquet file with Parquet's own writer. Spark's writer fills one table a job;
 * this one lets a task fill two, and the driver write a row without starting a job.
 */
final class ParquetFiles {
  // A task buffers a row group of each table beside the engine's memory, so these are small.
  private static final long ROW_GROUP_BYTES = 16L << 20;

  // Without this key, Spark 3 suspects the calendar of Spark 2 and refuses dates before 1900.
  private static final Map<String, String> METADATA = Map.of("org.apache.spark.version", "3.5.0");

  private ParquetFiles() {}

  static ParquetWriter<Row> open(Storage storage, Path file, StructType schema) throws IOException {
    Builder builder = new Builder(new SyncedFile(storage, file), schema);
    // Lengths seldom repeat, and trying a dictionary on them takes a third of the writing time.
    for (ColumnDescriptor column :
        new MessageType("", ParquetField.types(ParquetField.allOf(schema))).getColumns()) {
      if (column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.DOUBLE) {
        builder.withDictionaryEncoding(String.join(".", column.getPath()), false);
      }
    }
    return builder
        .withConf(storage.configuration())
        .withCompressionCodec(CompressionCodecName.SNAPPY)
        .withRowGroupSize(ROW_GROUP_BYTES)
        .withMinRowCountForPageSizeCheck(1)
        .withMaxRowCountForPageSizeCheck(1000)
        .build();
  }

  private static final class Builder extends ParquetWriter.Builder<Row, Builder> {
    private final StructType schema;

    Builder(OutputFile file, StructType schema) {
      super(file);
      this.schema = schema;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected WriteSupport<Row> getWriteSupport(Configuration configuration) {
      return new RowSupport(ParquetField.allOf(schema));
    }
  }

  private static final class RowSupport extends WriteSupport<Row> {
    private final ParquetField[] fields;
    private @Nullable RecordConsumer consumer;

    RowSupport(ParquetField[] fields) {
      this.fields = fields;
    }

    @Override
    public WriteContext init(Configuration configuration) {
      return new WriteContext(new MessageType("redzed", ParquetField.types(fields)), METADATA);
    }

    @Override
    public void prepareForWrite(RecordConsumer next) {
      consumer = next;
    }

    @Override
    public void write(Row row) {
      RecordConsumer out = Objects.requireNonNull(consumer);
      out.startMessage();
      ParquetField.writeAll(out, fields, row);
      out.endMessage();
    }
  }

  /** A file that is on disk once closed, since a commit then deletes the one that it replaces. */
  private record SyncedFile(Storage storage, Path path) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSizeHint) throws IOException {
      FSDataOutputStream out = storage.create(path);
      return new DelegatingPositionOutputStream(out) {
        @Override
        public long getPos() {
          return out.getPos();
        }

        @Override
        public void close() throws IOException {
          try (out) {
            Storage.sync(out);
          }
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) throws IOException {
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
