package org.redzed.spark.input.frame;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import org.redzed.core.InvalidInputException;
import org.redzed.io.table.SeriesRow;
import org.redzed.io.time.Dates;
import org.redzed.rows.DatasetIds;
import org.redzed.rows.Fragment;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.spark.runtime.StepIterator;
import scala.Tuple2;

/**
 * Turns a partition of a table into fragments. A row holds the columns of {@link RowPlaces}, the
 * labels with the id first, the order values, the periodic cell, and the numbers.
 *
 * @param doubts see {@link org.redzed.settings.Columns#doubts}
 * @param cellColumns how many hold the periodic cell
 * @param wholeRows whether each row is a whole dataset
 * @param offsets those of {@link RowPlaces#offsets}, where rows are datasets and have no id
 */
record RowReader(
    Settings settings,
    TableTags tags,
    RowPlaces blocks,
    List<String> valueNames,
    List<String> doubts,
    int cellColumns,
    boolean wholeRows,
    Map<String, Long> offsets)
    implements Serializable {

  Iterator<Tuple2<String, @Nullable Fragment>> fragments(Iterator<Row> rows) {
    return new Fragments(rows);
  }

  private final class Fragments extends StepIterator<Tuple2<String, @Nullable Fragment>> {
    private final Iterator<Row> rows;
    private final StructField[] labelFields = tags.labelTypes().fields();
    private final int orderCell = RowPlaces.COLUMNS + labelFields.length;
    private final @Nullable OrderColumns order = tags.orderColumns();
    private final int orderCount = order == null ? 0 : order.columns().size();
    private final int firstValueCell = orderCell + orderCount + cellColumns;
    private final DoubleArrayList numbers = new DoubleArrayList();

    private final Dates[] dates =
        IntStream.range(0, orderCount)
            .mapToObj(column -> new Dates(column == 0 ? settings.syntax().dateFormat() : null))
            .toArray(Dates[]::new);
    private FragmentWriter writer = writerOf("");
    private @Nullable Row previous;
    private @Nullable String[] labels = new String[0];
    private String owner = "";
    private String datasetId = "";
    private long offset;
    // Counts the rows of a block from 1, as messages do.
    private long position;

    Fragments(Iterator<Row> rows) {
      this.rows = rows;
    }

    @Override
    protected boolean step() {
      if (!rows.hasNext()) {
        writer.flush();
        return false;
      }
      Row row = rows.next();
      boolean newBlock = previous == null || !RowPlaces.areSame(previous, row);
      if (newBlock) {
        beginBlock(row);
      }
      if (newBlock || !hasLabelsOf(Objects.requireNonNull(previous), row)) {
        readLabels(row);
      }
      previous = row;
      position++;
      if (wholeRows) {
        writeWhole(row);
      } else {
        writeRow(row);
      }
      return true;
    }

    private void beginBlock(Row row) {
      writer.flush();
      String block = blocks.name(row);
      writer = writerOf(block);
      owner = blocks.owner(row);
      offset = offsets.getOrDefault(block, 0L);
      position = 0;
    }

    private FragmentWriter writerOf(String block) {
      FragmentWriter next =
          new FragmentWriter(
              settings,
              settings.kind(),
              block,
              wholeRows && !settings.layout().seriesInRows() ? "element" : "row",
              fragment -> emit(new Tuple2<>(fragment.datasetId(), fragment)));
      next.valueNames(valueNames);
      return next;
    }

    private boolean hasLabelsOf(Row other, Row row) {
      for (int cell = RowPlaces.COLUMNS; cell < orderCell; cell++) {
        if (!Objects.equals(other.get(cell), row.get(cell))) {
          return false;
        }
      }
      return true;
    }

    private void readLabels(Row row) {
      labels = new String[labelFields.length];
      for (int label = 0; label < labels.length; label++) {
        labels[label] =
            CellTexts.spell(row.get(RowPlaces.COLUMNS + label), labelFields[label].dataType());
      }
      int idColumns = settings.layout().id().size();
      datasetId =
          idColumns == 0 ? owner : DatasetIds.join(Arrays.asList(labels).subList(0, idColumns));
    }

    private void writeRow(Row row) {
      writer.select(datasetId);
      doubts.forEach(writer::warn);
      writer.labels(labels);
      writeCell(row);
      if (order == null || order.write(row, orderCell, dates, position, writer)) {
        try {
          if (hasNamedVertices(row)) {
            readNumbers(row, firstValueCell + 2, row.size());
            writer.namedEdge(position, vertex(row, 0), vertex(row, 1), numbers.getDouble(0));
          } else {
            readNumbers(row, firstValueCell, row.size());
            writer.row(position, numbers.elements(), numbers.size());
          }
        } catch (InvalidInputException e) {
          writer.badRow(position, Objects.requireNonNull(e.getMessage()));
        }
      }
    }

    /** It goes by the columns' types, as a fragment's edges are all named or all numbered. */
    private boolean hasNamedVertices(Row row) {
      return settings.kind() == Kind.SPARSE
          && valueNames.size() == 3
          && (holdsText(row, firstValueCell) || holdsText(row, firstValueCell + 1));
    }

    private static boolean holdsText(Row row, int cell) {
      return row.schema().apply(cell).dataType() instanceof StringType;
    }

    private String vertex(Row row, int end) {
      return Objects.toString(row.get(firstValueCell + end), "");
    }

    private void writeSeries(Row row) {
      doubts.forEach(writer::warn);
      try {
        readNumbers(row, firstValueCell, row.size());
        SeriesRow.write(writer, position, numbers.elements(), numbers.size());
      } catch (InvalidInputException e) {
        writer.fail(position, Objects.requireNonNull(e.getMessage()));
      }
      writer.endWhole();
    }

    private void writeCell(Row row) {
      if (cellColumns > 0) {
        try {
          readNumbers(row, firstValueCell - cellColumns, firstValueCell);
          writer.shape(position, numbers.toDoubleArray());
        } catch (InvalidInputException e) {
          writer.fail(position, Objects.requireNonNull(e.getMessage()));
        }
      }
    }

    private void writeWhole(Row row) {
      boolean named = !settings.layout().id().isEmpty();
      writer.beginWhole(named ? datasetId : owner + "#" + (offset + position - 1), position);
      writer.labels(labels);
      writeCell(row);
      if (settings.layout().seriesInRows()) {
        writeSeries(row);
        return;
      }
      List<@Nullable Object> radii =
          row.size() > firstValueCell + 1 ? WholeCells.elements(row.get(firstValueCell + 1)) : null;
      WholeCells.write(row.get(firstValueCell), radii, "row " + position, writer);
      writer.endWhole();
    }

    private void readNumbers(Row row, int from, int to) {
      numbers.clear();
      for (int cell = from; cell < to; cell++) {
        NumberCells.append(row.get(cell), numbers);
      }
    }
  }
}
