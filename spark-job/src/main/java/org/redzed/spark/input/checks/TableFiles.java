package org.redzed.spark.input.checks;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.rows.DatasetIds;
import org.redzed.settings.Columns;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.listing.Folders;
import org.redzed.spark.input.listing.Listing;
import scala.Tuple3;

/** The Parquet or JSON files of the input, each found to be sound or damaged. */
@Internal
public final class TableFiles {
  private static final int MAX_REASON_LENGTH = 100;

  private final String root;
  private final SortedMap<String, String> shapes = new TreeMap<>();
  private final SortedMap<String, String> faults = new TreeMap<>();
  private final boolean partitioned;

  /**
   * Checks every file, in one Spark job.
   *
   * @throws SettingsException if none is sound, or Spark would skip a sound one
   */
  public TableFiles(JavaSparkContext context, Folders folders, Listing listing, FileCheck check) {
    root = listing.root();
    Set<Path> named =
        listing.matches().stream().map(FileStatus::getPath).collect(Collectors.toSet());
    for (Tuple3<String, Boolean, String> found :
        listing.files(context).map(file -> inspect(folders, check, file._1())).collect()) {
      String file = found._1();
      if (!isHidden(new Path(file), named)) {
        (found._2() ? shapes : faults).put(file, found._3());
      } else if (found._2()) {
        throw new SettingsException(
            "%s: Spark skips files and folders whose names start with _ or a dot; rename it, or leave it out with a glob"
                .formatted(file));
      }
    }
    if (shapes.isEmpty()) {
      throw faults.isEmpty()
          ? new SettingsException("--input holds only files that Spark skips; rename them")
          : refusal("");
    }
    partitioned = sharePartitionColumns(named);
  }

  /** Those that {@link FileCheck#shapeOf} found, by path. */
  public SortedMap<String, String> shapes() {
    return shapes;
  }

  /** What is wrong with each of the others, by path. */
  public SortedMap<String, String> faults() {
    return faults;
  }

  /** Whether the folders of the sound files give all of them the same columns. */
  public boolean isPartitioned() {
    return partitioned;
  }

  public Partition partitionOf(String file) {
    return Partition.of(root, file);
  }

  String name(String file) {
    return DatasetIds.below(root, file);
  }

  /** Names the first damaged files, and ends with a sentence on why they stop the run. */
  SettingsException refusal(String consequence) {
    List<String> others = faults.keySet().stream().skip(1).map(this::name).toList();
    return new SettingsException(
        "%s: %s.%s%s"
            .formatted(
                faults.firstKey(),
                faults.get(faults.firstKey()),
                others.isEmpty() ? "" : " Also unreadable: " + Columns.list(others) + ".",
                consequence));
  }

  /** The start of what a library says of a file, without the file's path. */
  static String reason(Throwable failure, String file) {
    String message =
        Objects.requireNonNullElse(
                ExceptionUtils.getRootCause(failure).getMessage(), "unreadable data")
            .replace(file, "it")
            .replaceFirst("(?s)(\\n|\\. | \\(start marker).*", "")
            .replaceAll("\\p{Cc}", "?");
    return message.substring(0, Math.min(message.length(), MAX_REASON_LENGTH));
  }

  /**
   * The file, whether it is sound, and its shape or fault. A check cannot tell damage from trouble
   * with the storage, so a fault counts only if the bytes can be read and it comes again.
   */
  private static Tuple3<String, Boolean, String> inspect(
      Folders folders, FileCheck check, String file) throws IOException {
    Tuple3<String, Boolean, String> found = attempt(check, file);
    if (found._2()) {
      return found;
    } else if (file.matches("file:.*:[^/]*")) {
      return new Tuple3<>(
          file, false, "Spark cannot open a local file with a colon in its name; rename it");
    }
    TaskContext.get().killTaskIfInterrupted();
    try (InputStream in = folders.open(file)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (FileNotFoundException | AccessDeniedException | AccessControlException e) {
      return new Tuple3<>(file, false, Folders.GONE);
    }
    return attempt(check, file);
  }

  private static Tuple3<String, Boolean, String> attempt(FileCheck check, String file) {
    try {
      return new Tuple3<>(file, true, check.shapeOf(file));
    } catch (InvalidInputException e) {
      return new Tuple3<>(file, false, Objects.requireNonNull(e.getMessage()));
    }
  }

  /** Spark's rule, for a file and the folders between it and the one that the input names. */
  private static boolean isHidden(Path path, Collection<Path> named) {
    String name = path.getName();
    if (name.startsWith(".") || (name.startsWith("_") && !name.contains("="))) {
      return true;
    }
    Path folder = path.getParent();
    return folder != null
        && !named.contains(path)
        && !named.contains(folder)
        && isHidden(folder, named);
  }

  private boolean sharePartitionColumns(Set<Path> named) {
    List<String> columns = partitionOf(shapes.firstKey()).columns();
    return !columns.isEmpty()
        && shapes.keySet().stream()
            .map(this::partitionOf)
            .allMatch(
                partition ->
                    partition.columns().equals(columns)
                        && (partition.base().equals(root)
                            || named.contains(new Path(partition.base()))));
  }
}
