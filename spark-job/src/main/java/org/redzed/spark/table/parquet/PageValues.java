package org.redzed.spark.table.parquet;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.values.plain.PlainValuesWriter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** The values of a column's open page, in the encoding that suits their type. */
abstract class PageValues {
  static PageValues of(PrimitiveType type) {
    return switch (type.getPrimitiveTypeName()) {
      case DOUBLE -> new Doubles();
      case BOOLEAN -> new Booleans();
      default -> new Indexed();
    };
  }

  /** Adds {@code batch[from .. to)}, none of which is null. */
  abstract void add(ParquetScalar type, @Nullable Object[] batch, int from, int to);

  /** Ends the page: notes its least and greatest value, and returns its bytes. */
  abstract BytesInput drain(Statistics<?> statistics) throws IOException;

  abstract long pageBytes();

  Encoding encoding() {
    return Encoding.PLAIN;
  }

  long dictionaryBytes() {
    return 0;
  }

  void writeDictionary(PageWriter pages) throws IOException {}

  /** Lengths seldom repeat, so they are stored as they are. */
  private static final class Doubles extends PageValues {
    private final DoubleArrayList values = new DoubleArrayList();

    @Override
    void add(ParquetScalar type, @Nullable Object[] batch, int from, int to) {
      for (int i = from; i < to; i++) {
        values.add(((Number) requireNonNull(batch[i])).doubleValue());
      }
    }

    @Override
    BytesInput drain(Statistics<?> statistics) {
      double[] page = values.elements();
      double least = page.length == 0 ? 0 : page[0];
      double greatest = least;
      for (int i = 0; i < values.size(); i++) {
        least = Math.min(least, page[i]);
        greatest = Math.max(greatest, page[i]);
      }
      if (Double.isNaN(least)) {
        // A reader ignores a greatest value that is NaN, but still trusts the least.
        values.doubleStream().forEach(statistics::updateStats);
      } else if (!values.isEmpty()) {
        statistics.updateStats(least);
        statistics.updateStats(greatest);
      }
      ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(pageBytes()));
      bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(page, 0, values.size());
      values.clear();
      return BytesInput.from(bytes.array());
    }

    @Override
    long pageBytes() {
      return (long) Double.BYTES * values.size();
    }
  }

  private static final class Booleans extends PageValues {
    private final BitSet values = new BitSet();
    private int count;

    @Override
    void add(ParquetScalar type, @Nullable Object[] batch, int from, int to) {
      for (int i = from; i < to; i++, count++) {
        if ((Boolean) requireNonNull(batch[i])) {
          values.set(count);
        }
      }
    }

    @Override
    BytesInput drain(Statistics<?> statistics) {
      if (values.cardinality() < count) {
        statistics.updateStats(false);
      }
      if (!values.isEmpty()) {
        statistics.updateStats(true);
      }
      byte[] bytes = Arrays.copyOf(values.toByteArray(), (int) pageBytes());
      values.clear();
      count = 0;
      return BytesInput.from(bytes);
    }

    @Override
    long pageBytes() {
      return BytesUtils.paddedByteCountFromBits(count);
    }
  }

  /** Indices into a dictionary that the pages of a row group share. */
  private static final class Indexed extends PageValues {
    private static final int BYTES_PER_ENTRY = 48;

    // Each entry is an Integer, a Long, a Float or a Binary.
    private final List<Object> dictionary = new ArrayList<>();
    private final Object2IntOpenHashMap<Object> indexOf = new Object2IntOpenHashMap<>();
    private final IntRuns indices = new IntRuns();
    private final BitSet inPage = new BitSet();
    private long dictionaryBytes;

    @Override
    void add(ParquetScalar type, @Nullable Object[] batch, int from, int to) {
      for (int start = from, end = from; start < to; start = end) {
        Object value = requireNonNull(batch[start]);
        do {
          end++;
        } while (end < to && value.equals(batch[end]));
        int index = enter(type.stored(value));
        indices.add(index, end - start);
        inPage.set(index);
      }
    }

    @Override
    BytesInput drain(Statistics<?> statistics) throws IOException {
      if (dictionary.isEmpty()) {
        return BytesInput.empty();
      }
      inPage.stream().forEach(index -> note(dictionary.get(index), statistics));
      inPage.clear();
      int bitWidth = BytesUtils.getWidthFromMaxInt(dictionary.size() - 1);
      byte[] header = {(byte) bitWidth};
      return BytesInput.concat(BytesInput.from(header), indices.drain(bitWidth));
    }

    @Override
    long pageBytes() {
      return indices.heldBytes();
    }

    @Override
    @SuppressWarnings("deprecation") // the name that goes with pages of version 1
    Encoding encoding() {
      return dictionary.isEmpty() ? Encoding.PLAIN : Encoding.PLAIN_DICTIONARY;
    }

    @Override
    long dictionaryBytes() {
      return dictionaryBytes;
    }

    @Override
    void writeDictionary(PageWriter pages) throws IOException {
      if (dictionary.isEmpty()) {
        return;
      }
      var plain =
          new PlainValuesWriter(
              BYTES_PER_ENTRY, ParquetColumn.PAGE_BYTES, new HeapByteBufferAllocator());
      dictionary.forEach(entry -> write(entry, plain));
      pages.writeDictionaryPage(
          new DictionaryPage(plain.getBytes(), dictionary.size(), encoding()));
    }

    private int enter(Object entry) {
      int index = indexOf.getOrDefault(entry, dictionary.size());
      if (index == dictionary.size()) {
        indexOf.put(entry, index);
        dictionary.add(entry);
        dictionaryBytes += BYTES_PER_ENTRY + (entry instanceof Binary bytes ? bytes.length() : 0);
      }
      return index;
    }

    private static void note(Object entry, Statistics<?> statistics) {
      if (entry instanceof Integer number) {
        statistics.updateStats(number.intValue());
      } else if (entry instanceof Long number) {
        statistics.updateStats(number.longValue());
      } else if (entry instanceof Float number) {
        statistics.updateStats(number.floatValue());
      } else {
        statistics.updateStats((Binary) entry);
      }
    }

    private static void write(Object entry, PlainValuesWriter plain) {
      if (entry instanceof Integer number) {
        plain.writeInteger(number);
      } else if (entry instanceof Long number) {
        plain.writeLong(number);
      } else if (entry instanceof Float number) {
        plain.writeFloat(number);
      } else {
        plain.writeBytes((Binary) entry);
      }
    }
  }
}
