package org.redzed.spark.table.parquet;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.redzed.spark.table.TableSettings;
import org.redzed.spark.table.storage.Storage;

/** Stands in for the product's class of this name, and writes with parquet-java's own writer. */
public final class ParquetFile implements Closeable {
  private interface Encoder {
    void write(RecordConsumer out, Object value);
  }

  private final int fieldCount;
  private final ParquetWriter<Row> writer;

  public ParquetFile(Storage storage, Path path, StructType columns) throws IOException {
    fieldCount = columns.length();
    Builder builder = new Builder(path, columns);
    // Lengths seldom repeat, so trying a dictionary on them would slow this side unfairly.
    for (String length : new String[] {"birth", "death", "persistence"}) {
      builder.withDictionaryEncoding(length, false);
      builder.withDictionaryEncoding("bars.list.element." + length, false);
    }
    // As in the product, no checksum file lies beside the table's.
    path.getFileSystem(storage.configuration()).setWriteChecksum(false);
    writer =
        builder
            .withConf(storage.configuration())
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(TableSettings.ROW_GROUP_BYTES)
            .build();
  }

  public void write(Row row) throws IOException {
    writer.write(row);
  }

  public void write(int rows, IntFunction<Object[]> valuesOfField) throws IOException {
    Object[][] fields = new Object[fieldCount][];
    Arrays.setAll(fields, valuesOfField);
    Object[] cells = new Object[fieldCount];
    Row view = RowFactory.create(cells);
    for (int row = 0; row < rows; row++) {
      for (int field = 0; field < fieldCount; field++) {
        cells[field] = fields[field][row];
      }
      writer.write(view);
    }
  }

  public long flushedBytes() {
    return writer.getDataSize();
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  private static Encoder fields(StructType struct) {
    String[] names = struct.fieldNames();
    Encoder[] encoders = new Encoder[names.length];
    Arrays.setAll(encoders, i -> encoder(struct.fields()[i].dataType()));
    return (out, row) -> {
      for (int i = 0; i < names.length; i++) {
        field(out, names[i], i, encoders[i], ((Row) row).get(i));
      }
    };
  }

  private static Encoder encoder(DataType type) {
    if (type instanceof StructType struct) {
      return group(fields(struct));
    }
    if (type instanceof ArrayType array) {
      Encoder element = encoder(array.elementType());
      Encoder list = repeat("list", (out, item) -> field(out, "element", 0, element, item));
      return (out, value) -> list.write(out, ParquetField.elements(value));
    }
    if (type instanceof MapType map) {
      Encoder keys = encoder(map.keyType());
      Encoder values = encoder(map.valueType());
      Encoder pairs =
          repeat(
              "key_value",
              (out, item) -> {
                field(out, "key", 0, keys, ((Map.Entry<?, ?>) item).getKey());
                field(out, "value", 1, values, ((Map.Entry<?, ?>) item).getValue());
              });
      return (out, value) -> pairs.write(out, ((Map<?, ?>) value).entrySet().toArray());
    }
    ParquetScalar scalar = ParquetScalar.of(type);
    return switch (scalar.physical()) {
      case DOUBLE -> (out, value) -> out.addDouble((Double) value);
      case BOOLEAN -> (out, value) -> out.addBoolean((Boolean) value);
      case INT32 -> (out, value) -> out.addInteger((Integer) value);
      case INT64 -> (out, value) -> out.addLong((Long) scalar.stored(value));
      default -> text(scalar);
    };
  }

  /** Every bar repeats its diagram's id and run, which are converted once. */
  private static Encoder text(ParquetScalar scalar) {
    Object[] last = new Object[2];
    return (out, value) -> {
      if (value != last[0]) {
        last[0] = value;
        last[1] = scalar.stored(value);
      }
      out.addBinary((Binary) last[1]);
    };
  }

  private static Encoder repeat(String name, Encoder content) {
    Encoder item = group(content);
    return group(
        (out, items) -> {
          if (((Object[]) items).length > 0) {
            out.startField(name, 0);
            for (Object each : (Object[]) items) {
              item.write(out, each);
            }
            out.endField(name, 0);
          }
        });
  }

  private static Encoder group(Encoder content) {
    return (out, value) -> {
      out.startGroup();
      content.write(out, value);
      out.endGroup();
    };
  }

  private static void field(
      RecordConsumer out, String name, int index, Encoder encoder, Object value) {
    if (value != null) {
      out.startField(name, index);
      encoder.write(out, value);
      out.endField(name, index);
    }
  }

  private static final class Builder extends ParquetWriter.Builder<Row, Builder> {
    private final StructType columns;

    Builder(Path path, StructType columns) {
      super(path);
      this.columns = columns;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected WriteSupport<Row> getWriteSupport(Configuration unused) {
      Encoder encoder = fields(columns);
      return new WriteSupport<>() {
        private RecordConsumer out;

        @Override
        public WriteContext init(Configuration unused) {
          return new WriteContext(
              new MessageType("redzed", ParquetField.types(ParquetField.allOf(columns))), Map.of());
        }

        @Override
        public void prepareForWrite(RecordConsumer consumer) {
          out = consumer;
        }

        @Override
        public void write(Row row) {
          out.startMessage();
          encoder.write(out, row);
          out.endMessage();
        }
      };
    }
  }
}
