package org.redzed.spark.input.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.redzed.settings.Format;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.InputRequest;
import org.redzed.spark.input.checks.FileCheck;
import org.redzed.spark.input.checks.JsonCheck;
import org.redzed.spark.input.checks.ParquetCheck;
import org.redzed.spark.input.checks.TableFiles;
import org.redzed.spark.input.frame.FrameInput;
import org.redzed.spark.input.frame.RowPlaces;
import org.redzed.spark.input.frame.Unions;
import org.redzed.spark.input.listing.Folders;
import org.redzed.spark.input.listing.Listing;
import org.redzed.value.Choices;

/** Loads the sound ones of some Parquet or JSON files, with a scan for each shape among them. */
final class FileScans {
  private static final int MAX_SCANS = 100;
  private static final String BROKEN = "_redzed_broken_line";
  // Such a table's files hold deleted or unfinished rows too, and only its log tells which.
  private static final Map<String, String> SOURCES_BY_MARKER =
      Map.of(
          "_delta_log", "delta",
          "metadata/version-hint.text", "iceberg",
          ".hoodie", "hudi");

  private final SparkSession spark;
  private final InputRequest request;
  private final Folders folders;
  private final Listing listing;

  FileScans(SparkSession spark, InputRequest request, Folders folders, Listing listing) {
    this.spark = spark;
    this.request = request;
    this.folders = folders;
    this.listing = listing;
  }

  /** See {@link ParquetCheck} for {@code everyRow}. */
  FrameInput load(Format format, boolean everyRow) throws IOException {
    for (FileStatus match : listing.matches()) {
      if (match.isDirectory()) {
        checkFolder(match.getPath(), format);
      }
    }
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    FileCheck check =
        format == Format.PARQUET ? new ParquetCheck(folders, everyRow) : new JsonCheck(folders);
    TableFiles files = new TableFiles(context, folders, listing, check);
    Dataset<Row> rows = Sources.load(request, () -> Unions.of(scans(files, format)));
    RowPlaces blocks = new RowPlaces(request.name(), listing.root());
    if (format == Format.PARQUET) {
      return new FrameInput(
          rows, blocks, Set.of(), files.shapes().size() + files.faults().size() > 1, files);
    } else if (List.of(rows.columns()).contains(BROKEN)) {
      throw new SettingsException(
          "--input %s has lines that Spark cannot read as JSON; save it as UTF-8"
              .formatted(request.name()));
    }
    JsonColumns columns = new JsonColumns(folders, List.copyOf(files.shapes().keySet()));
    return new FrameInput(columns.inOrder(rows), blocks, columns.numbers(), false, files);
  }

  private void checkFolder(Path folder, Format format) throws IOException {
    if (folders.isOutputInside(folder)) {
      throw new SettingsException(
          "--output lies in the input folder %s; choose a folder outside it".formatted(folder));
    }
    Map<String, String> sources = new LinkedHashMap<>(SOURCES_BY_MARKER);
    sources.put("_spark_metadata", Choices.spell(format));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      if (folders.fileSystem(folder).exists(new Path(folder, source.getKey()))) {
        throw new SettingsException(
            "%s is a table whose log says which of its files count; pass --format spark:%s"
                .formatted(folder, source.getValue()));
      }
    }
  }

  private List<Dataset<Row>> scans(TableFiles files, Format format) {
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
    List<String> named =
        listing.matches().stream().map(match -> match.getPath().toString()).toList();
    boolean uniform = groups.size() == 1 && files.faults().isEmpty();
    List<Dataset<Row>> scans = new ArrayList<>();
    groups.forEach(
        (scan, members) ->
            scans.add(read(format, scan, uniform && scan.covers(named) ? named : members)));
    return scans;
  }

  private Dataset<Row> read(Format format, Scan scan, List<String> paths) {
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
      return reader
          .option("parquet.page.verify-checksum.enabled", true)
          .options(request.readOptions())
          .parquet(escaped);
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
