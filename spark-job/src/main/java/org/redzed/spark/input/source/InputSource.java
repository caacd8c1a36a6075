package org.redzed.spark.input.source;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.redzed.core.Internal;
import org.redzed.spark.input.Reading;
import org.redzed.spark.input.listing.InputFile;

/** Input that has been found but not read: files, or a table that counts as one file. */
@Internal
public interface InputSource {
  /** Where names start; empty for a table. */
  String root();

  /** By name. */
  SortedMap<String, InputFile> files();

  /** Whether a name that is not among the {@link #files} is known to name nothing. */
  default boolean isDeleted(String name) throws IOException {
    return false;
  }

  /** About the part of the files that are images, judged by their names or by {@code --format}. */
  default double imageShare() {
    return 0;
  }

  /** The names of the notes and backups that lay among the files. */
  default List<String> skipped() {
    return List.of();
  }

  /**
   * Reads some of {@link #files}, at least one.
   *
   * @throws SettingsException if they do not fit the settings
   */
  Reading read(Set<String> names) throws IOException;
}
