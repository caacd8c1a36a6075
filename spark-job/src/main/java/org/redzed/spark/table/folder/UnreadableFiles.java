package org.redzed.spark.table.folder;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkException;
import org.redzed.spark.table.storage.Storage;

/** Finds the file of a plain table that a Spark job could not read. Spark tells it only in text. */
final class UnreadableFiles {
  private static final Pattern TABLE_FILE =
      Pattern.compile("/((?:diagrams|runs)/(?:\\w+=[^/\\s]*/)*" + OutputFolder.PARQUET_ENTRY + ")");

  private UnreadableFiles() {}

  /** Throws a failure with the remedy, if this one is about such a file. */
  static void check(Exception failure, OutputFolder folder) {
    Matcher named = TABLE_FILE.matcher(String.valueOf(failure.getMessage()));
    if (failure instanceof SparkException && named.find()) {
      Path file = new Path(folder.root(), named.group(1));
      if (folder.storage().exists(file)) {
        throw new IllegalStateException(
            ("cannot read %s; --verbose shows why. If the file is damaged, restore it,"
                    + " or delete it and run again to compute what it held")
                .formatted(Storage.describe(file)),
            failure);
      }
    }
  }
}
