package org.redzed.spark.table;

import java.io.IOException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.jspecify.annotations.Nullable;

/** Refuses an output that a later release wrote, before anything else in it is interpreted. */
final class FormatVersion {
  static final int CURRENT = 1;

  /** The fields that the manifest of every version has. */
  record Stamp(int formatVersion, @Nullable String programVersion) {}

  private FormatVersion() {}

  static void checkManifests(Storage storage, Path folder, Path root) {
    for (Path file : Manifest.files(storage, folder)) {
      JsonFiles.read(storage, file, Stamp.class).ifPresent(stamp -> check(stamp, root));
    }
  }

  /** Plain tables carry the version too, and may have been copied without their manifest. */
  static void checkRuns(Storage storage, Path root) {
    for (FileStatus entry : storage.list(Table.RUNS.in(root))) {
      String name = entry.getPath().getName();
      if (name.endsWith(".parquet") && !OutputFolder.isHidden(name)) {
        check(new Stamp(highestIn(storage, entry), null), root);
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

  private static void check(Stamp stamp, Path root) {
    if (stamp.formatVersion() > CURRENT) {
      String writer =
          stamp.programVersion() == null ? "" : ", from RedZeD " + stamp.programVersion();
      throw new IllegalArgumentException(
          "%s is in format version %d%s, but this release knows versions up to %d; upgrade RedZeD"
              .formatted(Storage.describe(root), stamp.formatVersion(), writer, CURRENT));
    }
  }
}
