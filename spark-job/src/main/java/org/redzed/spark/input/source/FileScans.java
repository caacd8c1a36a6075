package org.redzed.spark.input.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.settings.Format;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.Input;
import org.redzed.spark.input.InputRequest;
import org.redzed.spark.input.Reading;
import org.redzed.spark.input.checks.FileCheck;
import org.redzed.spark.input.checks.JsonCheck;
import org.redzed.spark.input.checks.NanoTimes;
import org.redzed.spark.input.checks.ParquetCheck;
import org.redzed.spark.input.checks.TableFiles;
import org.redzed.spark.input.frame.FrameInput;
import org.redzed.spark.input.frame.RowPlaces;
import org.redzed.spark.input.frame.Unions;
import org.redzed.spark.input.listing.Folders;
import org.redzed.spark.input.listing.InputFile;
import org.redzed.spark.input.listing.Listing;
import org.redzed.spark.runtime.SessionSettings;

/** Reads the sound ones of some Parquet or JSON files, with a scan for each shape among them. */
final class FileScans {
  private static final int MAX_SCANS = 100;
  private static final String BROKEN = "_redzed_broken_line";
  private static final String VECTORIZED = "spark.sql.parquet.enableVectorizedReader";
  private static final String LISTING_TASKS =
      "spark.sql.sources.parallelPartitionDiscovery.parallelism";
  private static final List<String> COLUMN_OPTIONS = List.of("id", "keep", "order", "columns");

  private final SparkSession spark;
  private final InputRequest request;
  private final Settings settings;
  private final Folders folders;
  private final Listing listing;
  private final Format format;
  // Unless the user has asked for numbers, which earlier tables may hold.
  private final boolean convertsNanos;

  FileScans(
      SparkSession spark,
      InputRequest request,
      Settings settings,
      Folders folders,
      Listing listing,
      Format format) {
    this.spark = spark;
    this.request = request;
    this.settings = settings;
    this.folders = folders;
    this.listing = listing;
    this.format = format;
    convertsNanos = !Boolean.parseBoolean(spark.conf().get(NanoTimes.AS_NUMBERS));
  }

  /** See {@link ParquetCheck} for {@code everyRow}. */
  Reading read(List<InputFile> chosen, boolean everyRow) {
    for (String folder : listing.namedFolders()) {
      SettingsException.require(
          !folders.isOutputInside(folder),
          "--output lies in the input folder %s; choose a folder outside it".formatted(folder));
    }
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    FileCheck check =
        format == Format.PARQUET ? new ParquetCheck(folders, everyRow) : new JsonCheck(folders);
    TableFiles files = new TableFiles(context, folders, listing, chosen, check, request.dataset());
    Map<String, String> session = new HashMap<>();
    session.put(NanoTimes.AS_NUMBERS, "true");
    // By default Spark starts a task to look up each file.
    session.put(LISTING_TASKS, Integer.toString(2 * context.defaultParallelism()));
    if (everyRow) {
      // The decoder of the check. Spark's faster one refuses some sound files, as DuckDB's.
      session.put(VECTORIZED, "false");
    }
    boolean all = chosen.size() == listing.files().size();
    return SessionSettings.call(spark, session, () -> read(files, all));
  }

  private Reading read(TableFiles files, boolean all) {
    Dataset<Row> rows = load(files, all);
    Set<String> numbers = Set.of();
    if (format == Format.JSON) {
      SettingsException.require(
          !List.of(rows.columns()).contains(BROKEN),
          "--input %s has lines that Spark cannot read as JSON; save it as UTF-8"
              .formatted(request.name()));
      JsonColumns columns = new JsonColumns(folders, List.copyOf(files.shapes().keySet()));
      rows = columns.inOrder(rows);
      numbers = columns.numbers();
    }
    boolean several = !all || files.shapes().size() + files.faults().size() > 1;
    boolean needsId = format == Format.PARQUET && several && request.dataset() == null;
    RowPlaces places = new RowPlaces(request.name(), listing.root(), request.dataset());
    Input table =
        new FrameInput(Sources.filter(request, rows), places, numbers, needsId, files)
            .open(settings);
    if (request.dataset() != null) {
      table =
          new Input(table.fragments(), table.partitions(), table.tags(), null, table.columnsUsed());
    }
    String shape = format + rows.schema().catalogString() + new TreeSet<>(numbers);
    return Reading.of(table, settings, shape).lacking(files.unread(), files.hidesRows());
  }

  /**
   * A folder above the input is a column only if an option names it, or it would be a coordinate.
   */
  private Dataset<Row> load(TableFiles files, boolean all) {
    Dataset<Row> rows = Sources.load(request, () -> Unions.of(scans(files, all)));
    List<String> inside = List.of(rows.columns());
    List<String> outer =
        files.includeOuterFolders(
            column -> isNamed(column) && inside.stream().noneMatch(column::equalsIgnoreCase));
    if (outer.isEmpty()) {
      return rows;
    }
    return Sources.load(request, () -> Unions.of(scans(files, all)))
        .drop(
            outer.stream()
                .filter(column -> !isNamed(column) && !inside.contains(column))
                .toArray(String[]::new));
  }

  private boolean isNamed(String column) {
    Map<String, String> options = settings.canonical();
    return COLUMN_OPTIONS.stream()
        .flatMap(option -> Arrays.stream(options.getOrDefault(option, "").split(",", -1)))
        .anyMatch(column::equalsIgnoreCase);
  }

  private List<Dataset<Row>> scans(TableFiles files, boolean all) {
    Map<Scan, List<String>> groups = new LinkedHashMap<>();
    files
        .shapes()
        .forEach(
            (file, shape) -> {
              String base = files.isPartitioned() ? files.partitionOf(file).base() : null;
              groups.computeIfAbsent(new Scan(shape, base), scan -> new ArrayList<>()).add(file);
            });
    if (groups.size() > MAX_SCANS) {
      throw new SettingsException(
          "--input %s has files of %d schemas or partitioned folders, over the limit of %d; rewrite them as one table"
              .formatted(request.name(), groups.size(), MAX_SCANS));
    }
    // Spark lists a folder far faster than it looks up each of its files.
    List<String> named = List.copyOf(listing.named());
    boolean uniform = all && listing.isPlain() && groups.size() == 1 && files.faults().isEmpty();
    List<Dataset<Row>> scans = new ArrayList<>();
    groups.forEach(
        (scan, members) -> scans.add(scan(scan, uniform && scan.covers(named) ? named : members)));
    return scans;
  }

  private Dataset<Row> scan(Scan scan, List<String> paths) {
    // A cluster's defaults may tell Spark to leave out what it cannot read.
    DataFrameReader reader =
        spark.read().option("ignoreCorruptFiles", false).option("ignoreMissingFiles", false);
    if (scan.base() != null) {
      reader.option("basePath", scan.base());
    } else {
      reader.option("recursiveFileLookup", true);
    }
    // Spark takes every path for a glob.
    String[] escaped =
        paths.stream()
            .map(path -> path.replaceAll("[*?\\[\\]{}\\\\]", "\\\\$0"))
            .distinct()
            .toArray(String[]::new);
    if (format == Format.PARQUET) {
      Dataset<Row> rows =
          reader
              .option("parquet.page.verify-checksum.enabled", true)
              .options(request.readOptions())
              .parquet(escaped);
      return convertsNanos ? NanoTimes.convert(rows, scan.shape()) : rows;
    }
    return reader
        .options(request.readOptions())
        .option("multiLine", scan.shape().equals(JsonCheck.DOCUMENT))
        .option("columnNameOfCorruptRecord", BROKEN)
        .json(escaped);
  }

  /** The base is the folder above those that are columns; null if none are. */
  private record Scan(String shape, @Nullable String base) {
    boolean covers(List<String> paths) {
      String top = Objects.requireNonNullElse(base, "");
      return paths.stream().allMatch(path -> Folders.withSlash(path).startsWith(top));
    }
  }
}
