package org.redzed.spark.input.listing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.redzed.core.Internal;
import org.redzed.spark.table.TableLog;

/**
 * Finds the tables in which input files lie. The files of such a table hold deleted or unfinished
 * rows too, and only its log tells which.
 */
@Internal
public final class LoggedTables {
  private LoggedTables() {}

  static boolean isMarker(String name) {
    return Arrays.stream(TableLog.values()).anyMatch(log -> log.marker().equals(name));
  }

  /** By folder, each with a slash at its end. */
  public static Map<String, TableLog> above(Folders folders, Listing listing) {
    Map<String, TableLog> tables = new ConcurrentSkipListMap<>();
    listing.possibleTables().parallelStream()
        .forEach(
            folder ->
                TableLog.of(below -> namesIn(folders, new Path(folder), below))
                    .ifPresent(log -> tables.put(Folders.withSlash(folder), log)));
    return tables;
  }

  /** Of the folder itself only the markers, as it may be a whole bucket. */
  private static List<String> namesIn(Folders folders, Path folder, String below) {
    List<String> names = new ArrayList<>();
    try {
      FileSystem system = folders.fileSystem(folder);
      if (below.isEmpty()) {
        for (TableLog log : TableLog.values()) {
          if (system.exists(new Path(folder, log.marker()))) {
            names.add(log.marker());
          }
        }
      } else {
        for (FileStatus child : system.listStatus(new Path(folder, below))) {
          names.add(child.getPath().getName());
        }
      }
    } catch (IOException e) {
      // A user who may read the input need not be allowed into the folders above it.
      if (!Folders.isDenial(e)) {
        throw new UncheckedIOException(e);
      }
    }
    return names;
  }
}
