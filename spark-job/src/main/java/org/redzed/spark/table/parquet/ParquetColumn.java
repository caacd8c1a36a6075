package org.redzed.spark.table.parquet;

import java.io.IOException;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.Statistics;

/**
 * One column of a row group, cut into pages. It takes runs of entries, since most columns of a bar
 * are null or repeat the last bar's. Parquet's own writer, which takes them singly, proved slower.
 */
final class ParquetColumn {
  static final int PAGE_BYTES = 1 << 20;

  /** Readers skip whole pages by their statistics, so a page ends once it has this many rows. */
  static final int PAGE_ROWS = 20_000;

  private final ColumnDescriptor column;
  private final PageWriter pages;
  private final PageValues values;
  private final IntRuns repetitions = new IntRuns();
  private final IntRuns definitions = new IntRuns();
  private int entries;
  private int nulls;
  private int rows;

  ParquetColumn(ColumnDescriptor column, PageWriter pages) {
    this.column = column;
    this.pages = pages;
    values = PageValues.of(column.getPrimitiveType());
  }

  void addNulls(int count, int firstRepetition, int laterRepetition, int definition) {
    addLevels(count, firstRepetition, laterRepetition, definition);
    nulls += count;
  }

  /** The batch holds no null. */
  void addValues(ParquetScalar type, ParquetField.Batch batch) {
    int count = batch.to() - batch.from();
    addLevels(count, batch.first(), batch.later(), column.getMaxDefinitionLevel());
    values.add(type, batch.values(), batch.from(), batch.to());
  }

  /** Call it between rows. A page of nulls goes on, as its encoding depends on what follows. */
  void endPageIfFull() throws IOException {
    if (nulls < entries && (rows >= PAGE_ROWS || openBytes() >= PAGE_BYTES)) {
      endPage();
    }
  }

  long heldBytes() {
    return pages.getMemSize() + openBytes() + values.dictionaryBytes();
  }

  void finish() throws IOException {
    if (entries > 0) {
      endPage();
    }
    values.writeDictionary(pages);
  }

  private long openBytes() {
    return repetitions.heldBytes() + definitions.heldBytes() + values.pageBytes();
  }

  private void addLevels(int count, int firstRepetition, int laterRepetition, int definition) {
    repetitions.add(firstRepetition, 1);
    repetitions.add(laterRepetition, count - 1);
    definitions.add(definition, count);
    entries = Math.addExact(entries, count);
    rows += (firstRepetition == 0 ? 1 : 0) + (laterRepetition == 0 ? count - 1 : 0);
  }

  private void endPage() throws IOException {
    Statistics<?> statistics = Statistics.createStats(column.getPrimitiveType());
    statistics.incrementNumNulls(nulls);
    BytesInput page =
        BytesInput.concat(
            levels(repetitions, column.getMaxRepetitionLevel()),
            levels(definitions, column.getMaxDefinitionLevel()),
            values.drain(statistics));
    pages.writePage(page, entries, rows, statistics, Encoding.RLE, Encoding.RLE, values.encoding());
    entries = 0;
    nulls = 0;
    rows = 0;
  }

  // Levels that can only be 0 are not stored.
  private static BytesInput levels(IntRuns levels, int highest) throws IOException {
    BytesInput bytes = levels.drain(BytesUtils.getWidthFromMaxInt(highest));
    return highest == 0
        ? BytesInput.empty()
        : BytesInput.concat(BytesInput.fromInt(Math.toIntExact(bytes.size())), bytes);
  }
}
