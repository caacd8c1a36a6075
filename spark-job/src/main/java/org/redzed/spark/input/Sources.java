package org.redzed.spark.input;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redzed.dataset.Format;
import org.redzed.dataset.SettingsException;

/** Loads the inputs that Spark reads: Parquet, JSON, catalog tables and other sources. */
final class Sources {
  private static final Pattern PARTITIONED = Pattern.compile("([^/=]+=[^/]*/)+[^/]+");
  private static final List<String> COMPANIONS = List.of(".md", ".txt", ".csv", ".yaml", ".yml");

  // pandas writes its times so.
  private static final String NANOSECONDS_HINT =
      " (to read such times as numbers, pass --conf spark.sql.legacy.parquet.nanosAsLong=true)";

  private final SparkSession spark;
  private final InputRequest request;
  private final String name;

  Sources(SparkSession spark, InputRequest request) {
    this.spark = spark;
    this.request = request;
    this.name = String.join(", ", request.paths());
  }

  /** Catalog tables, or what the source of {@code spark:NAME} makes of the inputs. */
  Table named() {
    Dataset<Row> rows =
        load(
            () ->
                request.paths().stream()
                    .map(this::loadNamed)
                    .reduce(Dataset::unionByName)
                    .orElseThrow());
    return new Table(rows, new Blocks(name, null), Set.of(), request.paths().size() > 1, null);
  }

  Table files(Format format, Folders folders, Listing listing) throws IOException {
    check(format, folders, listing);
    DataFrameReader reader = reader(listing);
    // Spark takes every path for a glob.
    String[] paths =
        listing.matches().stream()
            .map(match -> match.getPath().toString().replaceAll("[*?\\[\\]{}\\\\]", "\\\\$0"))
            .distinct()
            .toArray(String[]::new);
    Blocks blocks = new Blocks(name, listing.root());
    if (format == Format.PARQUET) {
      return new Table(
          load(() -> reader.parquet(paths)), blocks, Set.of(), !listing.isOneFile(), listing);
    }
    JsonLines json = new JsonLines(folders, listing.seen().get(0));
    Dataset<Row> rows = load(() -> json.load(reader, request.readOptions(), paths));
    return new Table(rows, blocks, json.numberColumns(), false, listing);
  }

  private Dataset<Row> loadNamed(String input) {
    DataFrameReader reader = spark.read().options(request.readOptions());
    return request.source() == null
        ? reader.table(input)
        : reader.format(request.source()).load(input);
  }

  /** Folders named like day=7 become columns. Spark would pass over others in silence. */
  private DataFrameReader reader(Listing listing) {
    DataFrameReader reader = spark.read();
    List<String> files = listing.seen();
    if (files.stream().allMatch(file -> isPartitioned(listing.root(), file))) {
      reader.option("basePath", listing.root());
    } else {
      List<String> folders =
          listing.matches().stream()
              .filter(FileStatus::isDirectory)
              .map(match -> Folders.withSlash(match.getPath().toString()))
              .toList();
      boolean partitioned =
          files.stream()
              .allMatch(file -> folders.stream().anyMatch(top -> isPartitioned(top, file)));
      reader.option("recursiveFileLookup", !partitioned);
    }
    return reader.options(request.readOptions());
  }

  private static boolean isPartitioned(String folder, String file) {
    return file.startsWith(folder)
        && PARTITIONED.matcher(file.substring(folder.length())).matches();
  }

  private void check(Format format, Folders folders, Listing listing) throws IOException {
    for (FileStatus match : listing.matches()) {
      Path path = match.getPath();
      if (match.isDirectory() && folders.isOutputInside(path)) {
        throw new SettingsException(
            "--output lies in the input folder %s; choose a folder outside it".formatted(path));
      } else if (match.isDirectory()
          && folders.fileSystem(path).exists(new Path(path, "_delta_log"))) {
        throw new SettingsException(
            "%s is a Delta table, whose files hold deleted rows too; pass --format spark:delta"
                .formatted(path));
      }
    }
    for (String file : listing.seen()) {
      String leaf = file.substring(file.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
      if (leaf.startsWith("_") || leaf.startsWith(".")) {
        throw new SettingsException(
            "%s: Spark skips a table's file whose name starts with _ or a dot; rename it"
                .formatted(file));
      } else if (format == Format.PARQUET
          && !listing.isOneFile()
          && COMPANIONS.stream().anyMatch(leaf::endsWith)) {
        throw new SettingsException(
            "%s lies among Parquet files; leave it out with a glob such as '*.parquet'"
                .formatted(file));
      }
    }
  }

  /** What Spark cannot find or make sense of is the user's to mend; a failed job is not. */
  private Dataset<Row> load(Supplier<Dataset<Row>> loader) {
    try {
      return loader.get();
    } catch (Exception e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof AnalysisException
            || (cause instanceof SparkThrowable && cause instanceof ClassNotFoundException)) {
          String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
          String hint = reason.contains("TIMESTAMP(NANOS") ? NANOSECONDS_HINT : "";
          throw new SettingsException(
              "--input %s cannot be read: %s%s".formatted(name, reason, hint));
        }
      }
      throw e;
    }
  }
}
