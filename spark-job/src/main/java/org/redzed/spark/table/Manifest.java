package org.redzed.spark.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/**
 * What all stored diagrams have in common. Its file gets a new name whenever it is replaced, so
 * that replaying a commit can never remove a later one.
 *
 * @param orderType as Spark writes a type in JSON, like {@code labelsType}
 */
record Manifest(
    int formatVersion,
    String programVersion,
    TableFormat tableFormat,
    Map<String, String> settings,
    String orderType,
    String labelsType) {

  private static final String PREFIX = "manifest-";

  static Manifest of(OutputRequest request, TableSchema schema) {
    return new Manifest(
        FormatVersion.CURRENT,
        request.programVersion(),
        request.format(),
        new TreeMap<>(request.settings()),
        schema.orderType().json(),
        schema.labels().json());
  }

  static String fileName(String runId) {
    return PREFIX + runId + ".json";
  }

  /** The manifest files in a folder: one, except before the first commit and during a change. */
  static List<Path> files(Storage storage, Path folder) {
    return storage.list(folder).stream()
        .map(FileStatus::getPath)
        .filter(file -> file.getName().startsWith(PREFIX))
        .toList();
  }

  static Optional<Manifest> read(Storage storage, Path folder) {
    return files(storage, folder).stream()
        .flatMap(file -> JsonFiles.read(storage, file, Manifest.class).stream())
        .reduce((earlier, later) -> later);
  }

  TableSchema schema() {
    return new TableSchema(
        DataType.fromJson(orderType), (StructType) DataType.fromJson(labelsType));
  }
}
