package org.redzed.io.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.redzed.core.Internal;
import org.redzed.io.Source;
import org.redzed.io.text.Fields;
import org.redzed.io.text.Notes;
import org.redzed.io.text.SampleRow;
import org.redzed.io.text.TextFile;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;
import org.redzed.value.ValueType;

/** Reads text in which every field is a value: a matrix, a triangle, or a simplex on each line. */
@Internal
public final class GridReader {
  private final Kind kind;
  private final FragmentWriter writer;
  private final TextFile file;
  private final GridHead head;
  private double[] values = new double[0];

  private GridReader(TextFile file, Kind kind, List<SampleRow> sample) {
    this.kind = kind;
    this.file = file;
    writer = file.writer;
    head = GridHead.find(sample, kind, file.source.settings.syntax().header());
  }

  public static void read(Source source, Kind kind) throws IOException {
    TextFile file = new TextFile(source, kind);
    List<SampleRow> sample = file.dialect.sample();
    int size = PhylipReader.countOf(sample, kind, source.settings.geometry().vertexBirths());
    List<SampleRow> rest = sample.subList(1, sample.size());
    if (size > 0 && PhylipReader.hasNames(sample, size)) {
      if (source.declare(List.of())) {
        PhylipReader.read(file, size);
      }
      return;
    }
    // Without names, only a square shows that the first number is no distance.
    boolean counted =
        size > 0 && rest.stream().anyMatch(row -> row.hasNumber() && row.width() >= size);
    GridReader reader = new GridReader(file, kind, counted ? rest : sample);
    if (source.declare(List.of())) {
      reader.readRows();
    }
  }

  private void readRows() throws IOException {
    List<String> doubts = new ArrayList<>(file.dialect.doubts());
    doubts.addAll(file.source.settings.imageDoubts(pixelNames()));
    Map<String, Integer> places = columnPlaces();
    if (head.labelColumns().get(0)) {
      file.takeMarkedRows(
          head.headerLine() > 0 ? head.headerLine() + 1 : head.firstDataLine(),
          () -> file.fields.filledCount() > 1 && countNumbers() == file.fields.filledCount() - 1);
    }
    for (int row = 0; file.nextRow(head.firstDataLine()); row++) {
      if (row > 0 && opensNotes()) {
        writer.note(Notes.skippedFrom(file.line()));
        return;
      } else if (file.enterBlock()) {
        doubts.forEach(writer::warn);
      }
      if (!places.isEmpty()) {
        String label = file.fields.text(head.labelColumns().nextSetBit(0));
        writer.order(ValueType.LONG, places.getOrDefault(label, row));
      }
      readRow();
    }
  }

  /** What the header calls an image's columns of numbers, if there is one. */
  private List<String> pixelNames() throws IOException {
    if (kind != Kind.IMAGE || head.headerLine() == 0) {
      return List.of();
    }
    List<String> names = file.namesAt(head.headerLine());
    return IntStream.range(0, names.size())
        .filter(column -> !head.labelColumns().get(column))
        .mapToObj(names::get)
        .toList();
  }

  private boolean opensNotes() throws IOException {
    int last = file.fields.filledCount() - 1;
    if (last < 0 || (file.fields.startsLikeNumber(last) && file.blanksAbove().count() == 0)) {
      return false;
    }
    // The last row of an upper half may be a label alone.
    boolean label = head.labelColumns().get(0) && last == 0 && file.blanksAbove().count() == 0;
    boolean hasNumbers = label || Double.isFinite(file.peek(0)) || countNumbers() > 0;
    return Notes.opens(file, hasNumbers)
        && file.restPasses(row -> row < Notes.MAX_ROWS && Notes.continues(file));
  }

  private long countNumbers() {
    return IntStream.range(0, file.fields.filledCount())
        .filter(field -> !Double.isNaN(file.peek(field)))
        .count();
  }

  /**
   * Each column's place by its label, if the rows of a square matrix have the same labels. They are
   * then put in the order of the columns.
   */
  private Map<String, Integer> columnPlaces() throws IOException {
    int labelColumn = head.labelColumns().nextSetBit(0);
    if (!kind.isSquare() || head.headerLine() == 0 || labelColumn < 0) {
      return Map.of();
    }
    List<SampleRow> rows =
        file.dialect.sampleFrom(head.firstDataLine()).stream()
            .filter(SampleRow::hasNumber)
            .toList();
    if (rows.isEmpty()) {
      return Map.of();
    }
    List<String> names = file.namesAt(head.headerLine());
    boolean hasCorner =
        names.size() >= file.dialect.sampleFrom(head.firstDataLine()).get(0).width();
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      boolean labelsValues = !hasCorner || !head.labelColumns().get(i);
      if (labelsValues && places.putIfAbsent(names.get(i), places.size()) != null) {
        return Map.of();
      }
    }
    return rows.stream().allMatch(row -> places.containsKey(row.cell(labelColumn)))
        ? places
        : Map.of();
  }

  private void readRow() {
    Fields fields = file.fields;
    long line = file.lines.number();
    int end = fields.filledCount();
    values = file.source.budget.grow(values, end);
    int count = 0;
    for (int field = 0; field < end; field++) {
      // Empty cells pad the rows of an upper triangle, and the vertices of a small simplex.
      boolean padding =
          fields.isEmpty(field) && (kind == Kind.COMPLEX || (kind.isTriangle() && count == 0));
      if (padding || head.labelColumns().get(field)) {
        continue;
      }
      double value = file.read(field);
      if (fields.isSpoiled(field, value)) {
        String remedy =
            line == head.firstDataLine() ? ", or pass --header yes if this row holds labels" : "";
        writer.fail(line, file.notANumber(field, remedy));
        return;
      }
      values[count++] = value;
    }
    writer.row(line, values, count);
  }
}
