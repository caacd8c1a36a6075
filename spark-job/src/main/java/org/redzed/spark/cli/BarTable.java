package org.redzed.spark.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Options;
import org.redzed.dataset.DiagramHeader;
import org.redzed.dataset.Outcome;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Term;
import org.redzed.settings.Cutting;
import org.redzed.settings.Settings;

/** The columns that {@code redzed diagram} prints, with a row for each bar. */
final class BarTable {
  private final Map<String, Function<Row, @Nullable Object>> columns = new LinkedHashMap<>();

  /** CSV has a fixed header, which only the options for simplices and chains add to. */
  BarTable(Settings settings, PrintOptions.Format format) {
    boolean terse = format == PrintOptions.Format.TEXT;
    Cutting cutting = settings.cutting();
    Options options = settings.options();
    add(true, "dataset_id", row -> row.header().datasetId());
    add(!terse || settings.hasWindows(), "window_index", row -> row.header().windowIndex());
    add(!terse || cutting.repeats() > 1, "sample_index", row -> row.header().sampleIndex());
    add(true, "dimension", row -> row.bar().dimension());
    add(true, "birth", row -> row.bar().birth());
    add(true, "death", row -> row.bar().death());
    if (format != PrintOptions.Format.CSV) {
      add(
          !terse || options.threshold() < Double.POSITIVE_INFINITY,
          "censored",
          row -> row.bar().censored());
      add(settings.hasWindows(), "window_start", row -> row.header().windowStart());
      add(settings.hasWindows(), "window_end", row -> row.header().windowEnd());
      add(cutting.sample() != null, "cover_radius", row -> row.outcome().coverRadius());
      add(
          !settings.layout().keep().isEmpty(),
          "labels",
          row -> row.header().labelsByName(settings.layout().labels()));
    }
    add(options.simplices(), "birth_simplex", row -> row.named(row.bar().birthSimplex()));
    add(options.simplices(), "death_simplex", row -> row.named(row.bar().deathSimplex()));
    add(options.cycles(), "cycle", row -> chain(row, row.bar().cycle()));
    add(options.cocycles(), "cocycle", row -> chain(row, row.bar().cocycle()));
  }

  List<String> header() {
    return List.copyOf(columns.keySet());
  }

  List<@Nullable Object> cells(DiagramHeader header, Outcome outcome, Bar bar) {
    Row row = new Row(header, outcome, bar);
    List<@Nullable Object> cells = new ArrayList<>();
    columns.values().forEach(column -> cells.add(column.apply(row)));
    return cells;
  }

  private void add(boolean wanted, String name, Function<Row, @Nullable Object> column) {
    if (wanted) {
      columns.put(name, column);
    }
  }

  private static @Nullable List<Map<String, Object>> chain(Row row, @Nullable List<Term> terms) {
    return terms == null ? null : terms.stream().map(term -> term(row, term)).toList();
  }

  private static Map<String, Object> term(Row row, Term term) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("vertices", Objects.requireNonNull(row.named(term.vertices())));
    fields.put("coefficient", term.coefficient());
    return fields;
  }

  private record Row(DiagramHeader header, Outcome outcome, Bar bar) {
    /** Vertices as the input names them, if it does. */
    @Nullable List<?> named(@Nullable List<Integer> vertices) {
      List<String> names = outcome.vertexNames();
      return vertices == null || names.isEmpty()
          ? vertices
          : vertices.stream()
              .map(vertex -> vertex < names.size() ? names.get(vertex) : vertex.toString())
              .toList();
    }
  }
}
