package org.redzed.spark.input;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * Where the input is.
 *
 * @param paths files, folders, globs and Hadoop URIs, or the names of catalog tables
 * @param idRoot the folder below which files are named; null for the deepest that holds them all
 * @param source the NAME of {@code --format spark:NAME}
 * @param readOptions for Spark's reader
 */
@Internal
public record InputRequest(
    List<String> paths,
    @Nullable String idRoot,
    @Nullable String source,
    Map<String, String> readOptions) {
  /** Names the input in messages. */
  public String name() {
    return String.join(", ", paths);
  }
}
