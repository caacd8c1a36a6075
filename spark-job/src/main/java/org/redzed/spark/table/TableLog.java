package org.redzed.spark.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * The logs by which a folder is known as a table. Such a folder's files hold deleted or unfinished
 * rows too, and only the log tells which. It uses no Spark type.
 */
@Internal
public enum TableLog {
  DELTA("_delta_log", "delta"),
  ICEBERG("metadata", "iceberg"),
  HUDI(".hoodie", "hudi"),
  /** That of Spark's streaming file sink. */
  STREAM("_spark_metadata", null);

  private final String marker;
  private final @Nullable String source;

  TableLog(String marker, @Nullable String source) {
    this.marker = marker;
    this.source = source;
  }

  /**
   * The log of a folder, if it has one.
   *
   * @param namesIn lists a subfolder, or for "" the folder itself; empty if it is no folder
   */
  public static Optional<TableLog> of(Function<String, List<String>> namesIn) {
    List<String> names = namesIn.apply("");
    return Arrays.stream(values())
        .filter(log -> names.contains(log.marker))
        // Users have folders of this name too.
        .filter(
            log ->
                log != ICEBERG
                    || namesIn.apply(log.marker).stream().anyMatch(TableLog::isIcebergVersion))
        .findFirst();
  }

  /** The name of the log's folder. */
  public String marker() {
    return marker;
  }

  /**
   * Spark's name for the reader of such tables; null if that of the files' format reads the log.
   */
  public @Nullable String source() {
    return source;
  }

  // A Hadoop catalog writes v3.metadata.json, and the others 00003-UUID.metadata.json.
  private static boolean isIcebergVersion(String name) {
    return name.matches(
        "(v\\d+|(\\d+-)?[-\\p{XDigit}]{36})(\\.gz)?\\.metadata\\.json(\\.gz)?|version-hint\\.text");
  }
}
