package org.redzed.spark.report;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.io.StringWriter;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.dataset.DiagramHeader;
import org.redzed.dataset.Outcome;
import org.redzed.diagram.Bar;
import org.redzed.rows.Status;
import org.redzed.spark.runtime.UserPaths;
import org.redzed.spark.sql.RedZeDFunctions;
import org.redzed.spark.sql.UserSql;
import org.redzed.spark.table.OutputName;
import org.redzed.spark.table.StoredTables;
import org.redzed.spark.table.TableSettings;
import org.redzed.spark.table.schema.BarRows;

/** The page of {@code redzed report}. The driver holds only aggregates and what is drawn. */
@Internal
public final class StoredReport {
  private static final int MAX_RUNS = 10;
  private static final int MAX_LIMIT = 20_000;

  private final SparkSession spark;
  private final String folder;

  public StoredReport(SparkSession spark, String folder) {
    this.spark = spark;
    this.folder = folder;
  }

  /**
   * Writes the page.
   *
   * @param target a local path or a Hadoop URI
   * @param where a SQL condition on {@code diagrams}
   * @param limit the most diagrams to draw
   * @return how many it drew, as in "6 of 15 diagrams"
   */
  public String write(String target, @Nullable String where, int limit) throws IOException {
    PageFile file = new PageFile(target, spark.sparkContext().hadoopConfiguration());
    Page page = page(where, limit);
    file.write(page);
    return String.format(
        Locale.ROOT, "%,d of %,d diagrams", page.entries().size(), page.overview().diagramCount());
  }

  /** The page as text. */
  public String html(@Nullable String where, int limit) throws IOException {
    return html(page(where, limit));
  }

  /**
   * The page of diagrams that are in no tables, as text. Py4J finds a static method only if no
   * other method has its name.
   */
  public static String htmlOf(Dataset<Row> diagrams, @Nullable String where, int limit)
      throws IOException {
    return html(page("Diagrams", diagrams, List.of(), where, limit));
  }

  /** Throws {@link IllegalArgumentException} unless a page can draw that many diagrams. */
  public static void checkLimit(int limit) {
    if (limit < 1 || limit > MAX_LIMIT) {
      throw new IllegalArgumentException(
          "--limit must be from 1 to %s, not %s; choose diagrams with --where"
              .formatted(MAX_LIMIT, limit));
    }
  }

  private static String html(Page page) throws IOException {
    StringWriter text = new StringWriter();
    page.write(text);
    return text.toString();
  }

  private Page page(@Nullable String where, int limit) {
    String title =
        OutputName.isCatalog(folder)
            ? folder
            : UserPaths.parse(folder).getName().replaceFirst("^\\.*$", "Report");
    return TableSettings.reading(
        spark,
        () -> {
          StoredTables tables = StoredTables.open(spark, folder);
          List<Row> runs =
              tables.runs().orderBy(col("started_at").desc()).limit(MAX_RUNS).collectAsList();
          return page(title, tables.diagrams(), runs, where, limit);
        });
  }

  private static Page page(
      String title, Dataset<Row> all, List<Row> runs, @Nullable String where, int limit) {
    checkLimit(limit);
    // Spark warns of each function that is registered again.
    if (!all.sparkSession().catalog().functionExists("persistence_diagram")) {
      RedZeDFunctions.register(all.sparkSession());
    }
    Dataset<Row> diagrams =
        where == null ? all : UserSql.analyse("--where", () -> all.where(where));
    Overview overview = overview(diagrams);
    List<String> notes = new ArrayList<>();
    if (where != null) {
      notes.add("This page covers only the diagrams where " + where + ".");
    }
    Dataset<Row> drawn = diagrams;
    if (overview.diagramCount() > limit) {
      Selection selection = new Selection(diagrams, overview, limit);
      drawn = selection.rows();
      notes.add(selection.description());
    }
    int barBudget = (int) (Page.BAR_BUDGET / Math.max(1, Math.min(limit, overview.diagramCount())));
    List<String> entries =
        drawn
            .map(
                (MapFunction<Row, String>) row -> entry(row).toJson(barBudget).toString(),
                Encoders.STRING())
            .collectAsList();
    return new Page(
        title,
        runs.isEmpty() ? Map.of() : runs.get(0).getJavaMap(runs.get(0).fieldIndex("settings")),
        runs.stream().map(StoredReport::run).toList(),
        overview,
        diagrams.select("dataset_id").distinct().count(),
        notes,
        entries);
  }

  // Three arrays of numbers, so that cycles are never read and no bar becomes a Row.
  private static Overview overview(Dataset<Row> diagrams) {
    return diagrams
        .select("status", "bars.dimension", "bars.birth", "bars.death")
        .mapPartitions(
            (MapPartitionsFunction<Row, Overview>) StoredReport::aggregate,
            Encoders.javaSerialization(Overview.class))
        .collectAsList()
        .stream()
        .reduce(new Overview(), Overview::merge);
  }

  private static Iterator<Overview> aggregate(Iterator<Row> rows) {
    Overview overview = new Overview();
    rows.forEachRemaining(
        row -> overview.add(row.getString(0), row.isNullAt(1) ? null : zipBars(row)));
    return List.of(overview).iterator();
  }

  private static List<Bar> zipBars(Row row) {
    Iterator<Double> births = row.<Double>getList(2).iterator();
    Iterator<Double> deaths = row.<Double>getList(3).iterator();
    List<Bar> bars = new ArrayList<>();
    for (int dimension : row.<Integer>getList(1)) {
      bars.add(new Bar(dimension, births.next(), deaths.next()));
    }
    return bars;
  }

  private static Entry entry(Row row) {
    Row labels = List.of(row.schema().fieldNames()).contains("labels") ? row.getAs("labels") : null;
    List<String> names = labels == null ? List.of() : List.of(labels.schema().fieldNames());
    List<@Nullable String> values = new ArrayList<>();
    for (int i = 0; labels != null && i < labels.length(); i++) {
      values.add(text(labels.get(i)));
    }
    int bars = row.fieldIndex("bars");
    return new Entry(
        new DiagramHeader(
            row.getAs("dataset_id"),
            row.<Integer>getAs("window_index"),
            row.<Integer>getAs("sample_index"),
            Objects.requireNonNullElse(row.<Integer>getAs("point_count"), 0),
            text(row.getAs("window_start")),
            text(row.getAs("window_end")),
            values,
            row.getAs("input_hash")),
        new Outcome(
            Status.valueOf(row.<String>getAs("status").toUpperCase(Locale.ROOT)),
            row.getAs("message"),
            row.isNullAt(bars) ? null : BarRows.fromRows(row.getList(bars)),
            row.getAs("cover_radius"),
            row.<Double>getAs("compute_seconds")),
        names);
  }

  private static Json run(Row row) {
    return new Json()
        .put("id", row.getAs("run_id"))
        .put("started", text(row.getAs("started_at")))
        .put("finished", text(row.getAs("finished_at")))
        .put("counts", row.getJavaMap(row.fieldIndex("counts")))
        .put("version", row.getAs("program_version"));
  }

  // Times are in UTC, whatever the zone of the executor that formats them.
  private static @Nullable String text(@Nullable Object value) {
    Object plain = value instanceof Timestamp time ? time.toInstant() : value;
    return plain == null ? null : plain.toString();
  }
}
