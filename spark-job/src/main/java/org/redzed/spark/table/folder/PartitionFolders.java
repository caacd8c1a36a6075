package org.redzed.spark.table.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.catalyst.catalog.ExternalCatalogUtils;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.table.storage.Storage;

/** The folders of a table's partitions, in Hive's layout: {@code day=2025-01-31/site=7/}. */
final class PartitionFolders {
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*=.*", Pattern.DOTALL);

  private PartitionFolders() {}

  /** The path of one partition, with a slash at its end; empty without columns. */
  static String path(List<String> columns, IntFunction<@Nullable String> valueOfColumn) {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < columns.size(); i++) {
      path.append(
          ExternalCatalogUtils.getPartitionPathString(columns.get(i), valueOfColumn.apply(i)));
      path.append('/');
    }
    return path.toString();
  }

  /** A file's path from its table's folder. */
  static String relative(Path file) {
    String path = file.getName();
    for (Path up = file.getParent(); isPartition(up.getName()); up = up.getParent()) {
      path = up.getName() + "/" + path;
    }
    return path;
  }

  /** A table's entries, with the files of its partitions in place of their folders. */
  static List<FileStatus> entries(Storage storage, Path table) {
    List<FileStatus> entries = new ArrayList<>(storage.list(table));
    if (entries.removeIf(entry -> entry.isDirectory() && isPartition(entry.getPath().getName()))) {
      entries.addAll(storage.filesBelow(table, PartitionFolders::isPartition));
    }
    return entries;
  }

  private static boolean isPartition(String name) {
    return NAME.matcher(name).matches();
  }
}
