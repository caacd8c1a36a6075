package org.redzed.spark.table.folder;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.redzed.spark.table.FormatVersion;
import org.redzed.spark.table.Manifest;
import org.redzed.spark.table.schema.Table;
import org.redzed.spark.table.storage.JsonFiles;
import org.redzed.spark.table.storage.Storage;

/**
 * The files that hold a {@link Manifest}. One gets a new name whenever it is replaced, so that
 * replaying a commit can never remove a later one.
 */
final class ManifestFiles {
  private static final String PREFIX = "manifest-";

  private ManifestFiles() {}

  static String name(String runId) {
    return PREFIX + runId + ".json";
  }

  /** One, except before the first commit and during a change. */
  static List<Path> in(Storage storage, Path folder) {
    return storage.list(folder).stream()
        .map(FileStatus::getPath)
        .filter(file -> file.getName().startsWith(PREFIX))
        .toList();
  }

  static Optional<Manifest> read(Storage storage, Path folder) {
    return in(storage, folder).stream()
        .flatMap(file -> JsonFiles.read(storage, file, Manifest.class).stream())
        .reduce((earlier, later) -> later);
  }

  static void checkVersions(Storage storage, Path folder, OutputFolder output) {
    for (Path file : in(storage, folder)) {
      JsonFiles.read(storage, file, FormatVersion.class)
          .ifPresent(version -> version.check(output));
    }
  }

  /** Plain tables carry the version too, and may have been copied without their manifest. */
  static void checkRuns(OutputFolder output) {
    for (FileStatus entry : output.storage().list(Table.RUNS.in(output.root()))) {
      String name = entry.getPath().getName();
      if (name.endsWith(".parquet") && !OutputFolder.isHidden(name)) {
        new FormatVersion(highestIn(output.storage(), entry), null).check(output);
      }
    }
  }

  // The footer's statistics answer this without a Spark job.
  private static int highestIn(Storage storage, FileStatus file) {
    try (ParquetFileReader reader =
        ParquetFileReader.open(HadoopInputFile.fromStatus(file, storage.configuration()))) {
      return reader.getRowGroups().stream()
          .flatMap(rows -> rows.getColumns().stream())
          .filter(column -> column.getPath().toDotString().equals("format_version"))
          .mapToInt(
              column ->
                  column.getStatistics().genericGetMax() instanceof Number n ? n.intValue() : 0)
          .max()
          .orElse(0);
    } catch (IOException | RuntimeException e) {
      // Replaced just now, or damaged: neither shows a newer format, and an overwrite must go on.
      return 0;
    }
  }
}
