package org.redzed.spark.input.frame;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import org.redzed.core.InvalidInputException;
import org.redzed.io.text.Dates;
import org.redzed.rows.DatasetIds;
import org.redzed.rows.Fragment;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Settings;
import org.redzed.spark.runtime.StepIterator;
import scala.Tuple2;

/**
 * Turns a partition of a table into fragments. A row holds the columns of {@link RowPlaces}, the
 * labels with the id first, the order value if there is one, and the numbers.
 *
 * @param wholeRows whether each row is a whole dataset
 * @param offsets those of {@link RowPlaces#offsets}, where rows are datasets and have no id
 */
record RowReader(
    Settings settings,
    TableTags tags,
    RowPlaces blocks,
    List<String> valueNames,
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
    private final int firstValueCell = orderCell + (tags.orderValues() == null ? 0 : 1);
    private final DoubleArrayList numbers = new DoubleArrayList();

    private final Dates dates = new Dates(settings.syntax().dateFormat());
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
        writeWhole(row.get(firstValueCell));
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
              wholeRows ? "element" : "row",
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
      writer.labels(labels);
      OrderValues order = tags.orderValues();
      if (order == null || order.write(row.get(orderCell), dates, position, writer)) {
        numbers.clear();
        for (int cell = firstValueCell; cell < row.size(); cell++) {
          append(row.get(cell), position);
        }
        writer.row(position, numbers.elements(), numbers.size());
      }
    }

    private void writeWhole(@Nullable Object cell) {
      boolean named = !settings.layout().id().isEmpty();
      writer.beginWhole(named ? datasetId : owner + "#" + (offset + position - 1), position);
      writer.labels(labels);
      List<@Nullable Object> elements = cell == null ? List.of() : CellTexts.elements(cell);
      if (elements.isEmpty()) {
        writer.fail(-1, "row " + position + " holds no points; give it some, or leave it out");
      }
      long element = 0;
      for (Object point : elements) {
        numbers.clear();
        append(point, ++element);
        writer.row(element, numbers.elements(), numbers.size());
      }
      writer.endWhole();
    }

    private void append(@Nullable Object cell, long place) {
      try {
        NumberCells.append(cell, numbers);
      } catch (InvalidInputException e) {
        writer.fail(place, Objects.requireNonNull(e.getMessage()));
      }
    }
  }
}
