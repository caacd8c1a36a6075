package org.redzed.spark.table.folder;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.redzed.spark.runtime.UserPaths;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.schema.Table;
import org.redzed.spark.table.storage.Storage;

/** Where things are in an output folder, and which of them are ours. */
final class OutputFolder {
  private static final String OVERWRITE_PREFIX = "overwrite-";
  private static final int NAMES_SHOWN = 3;

  static final Pattern PARQUET_ENTRY =
      Pattern.compile("part-\\d{8}T\\d{6}Z-\\p{XDigit}{8}-\\w+-\\d+\\.parquet");
  // With column mapping, Delta spreads its files over folders of two characters.
  private static final Pattern DELTA_ENTRY =
      Pattern.compile("_delta_log|\\.?(part-\\d{5}-|deletion_vector_).*|\\p{Alnum}{2}");
  private static final Pattern ICEBERG_ENTRY = Pattern.compile("data|metadata");

  private final Storage storage;
  private final Path root;

  /** Refuses a newer format at once, so that nothing else has to. */
  OutputFolder(SparkSession spark, String folder) {
    Path path = UserPaths.parse(folder);
    this.storage = new Storage(path, spark.sparkContext().hadoopConfiguration());
    this.root = storage.qualify(path);
    checkVersion();
  }

  Storage storage() {
    return storage;
  }

  Path root() {
    return root;
  }

  /** Holds all that is not a table. Spark's readers skip a name that starts like this. */
  Path internal() {
    return new Path(root, "_redzed");
  }

  /** Holds a folder for each run that is going, or that died. */
  Path work() {
    return new Path(internal(), "work");
  }

  Path newOverwrite(String runId) {
    return new Path(internal(), OVERWRITE_PREFIX + runId);
  }

  /** The folders in which overwrites have gathered their results. */
  List<Path> overwrites() {
    return entries(internal()).stream()
        .filter(path -> path.getName().startsWith(OVERWRITE_PREFIX))
        .toList();
  }

  /** Empty if nothing is stored, also when a user has deleted the tables. */
  Optional<Manifest> manifest() {
    return holdsTables() ? ManifestFiles.read(storage, internal()) : Optional.empty();
  }

  /** The format, judged by the tables alone; empty if there are none. */
  Optional<TableFormat> detectFormat() {
    Path diagrams = Table.DIAGRAMS.in(root);
    return storage.exists(diagrams)
        ? Optional.of(
            TableFormat.of(name -> names(name.isEmpty() ? diagrams : new Path(diagrams, name))))
        : Optional.empty();
  }

  /** What a format has written in a table's folder. */
  List<Path> ownEntries(Table table, TableFormat format) {
    return tableEntries(table).filter(path -> isOwn(path, format)).toList();
  }

  void checkVersion() {
    ManifestFiles.checkVersions(storage, internal(), this);
    if (detectFormat().equals(Optional.of(TableFormat.PARQUET))) {
      ManifestFiles.checkRuns(this);
    }
  }

  /** Refuses a folder that no run has used, unless it is empty. */
  void checkOursOrEmpty() {
    if (storage.status(root).filter(FileStatus::isFile).isPresent()) {
      throw new IllegalArgumentException(this + " is a file; --output takes a folder");
    }
    // One listing, because another run may be making the folder its own right now.
    List<Path> entries = entries(root);
    List<String> names = entries.stream().map(Path::getName).toList();
    if (!names.contains(internal().getName())) {
      if (Arrays.stream(Table.values()).map(Table::toString).allMatch(names::contains)) {
        throw new IllegalArgumentException(
            ("%s holds tables but no _redzed folder; if they are a copy of an output, copy that"
                    + " too, or else give --output a new or empty folder")
                .formatted(this));
      }
      refuse(root, entries.stream().filter(path -> !path.getName().startsWith(".")).toList());
    }
  }

  /** Refuses strangers among the tables' files: readers would take them for rows. */
  void checkTables(Optional<Manifest> manifest) {
    for (Table table : Table.values()) {
      refuse(
          table.in(root),
          visibleEntries(table).stream()
              .filter(path -> manifest.filter(it -> isOwn(path, it.tableFormat())).isEmpty())
              .toList());
    }
  }

  static boolean isHidden(String name) {
    return name.startsWith(".") || name.startsWith("_");
  }

  @Override
  public String toString() {
    return Storage.describe(root);
  }

  private boolean holdsTables() {
    return Arrays.stream(Table.values())
        .flatMap(table -> entries(table.in(root)).stream())
        .anyMatch(path -> !path.getName().startsWith("."));
  }

  private List<Path> visibleEntries(Table table) {
    return tableEntries(table).filter(path -> !isHidden(path.getName())).toList();
  }

  private Stream<Path> tableEntries(Table table) {
    return PartitionFolders.entries(storage, table.in(root)).stream().map(FileStatus::getPath);
  }

  private List<String> names(Path folder) {
    return entries(folder).stream().map(Path::getName).toList();
  }

  private List<Path> entries(Path folder) {
    return storage.list(folder).stream().map(FileStatus::getPath).toList();
  }

  static boolean isOwn(Path entry, TableFormat format) {
    Pattern pattern =
        switch (format) {
          case PARQUET -> PARQUET_ENTRY;
          case DELTA -> DELTA_ENTRY;
          case ICEBERG -> ICEBERG_ENTRY;
        };
    return pattern.matcher(entry.getName()).matches();
  }

  private static void refuse(Path folder, List<Path> strangers) {
    if (!strangers.isEmpty()) {
      List<String> names = strangers.stream().limit(NAMES_SHOWN).map(Path::getName).toList();
      throw new IllegalArgumentException(
          ("%s holds other things than RedZeD's output (%s%s);"
                  + " move them, or give --output a new or empty folder")
              .formatted(
                  Storage.describe(folder),
                  String.join(", ", names),
                  strangers.size() > NAMES_SHOWN ? ", ..." : ""));
    }
  }
}
