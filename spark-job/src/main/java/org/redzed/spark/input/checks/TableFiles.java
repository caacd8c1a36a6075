package org.redzed.spark.input.checks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.rows.DatasetIds;
import org.redzed.settings.Columns;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.listing.Folders;
import org.redzed.spark.input.listing.InputFile;
import org.redzed.spark.input.listing.Listing;
import org.redzed.spark.runtime.Shares;

/** The Parquet or JSON files of the input, each found to be sound or damaged. */
@Internal
public final class TableFiles {
  private static final int MAX_REASON_LENGTH = 100;
  private static final int TASKS_PER_CORE = 2;

  private final String root;
  private final SortedMap<String, String> shapes = new TreeMap<>();
  private final SortedMap<String, String> faults = new TreeMap<>();
  private final Set<Path> named;
  private final @Nullable String dataset;
  private String partitionRoot;
  private boolean partitioned;
  private boolean hidesRows;

  /** The shape of a sound file, or the fault of another. */
  private record Finding(String file, boolean sound, String text) implements Serializable {}

  /**
   * Checks some files of a listing, in one Spark job.
   *
   * @param dataset the id of the one dataset that all files form, if they do
   * @throws SettingsException if none is sound, or Spark would skip a sound one
   */
  public TableFiles(
      JavaSparkContext context,
      Folders folders,
      Listing listing,
      List<InputFile> files,
      FileCheck check,
      @Nullable String dataset) {
    this.dataset = dataset;
    root = listing.root();
    partitionRoot = root;
    named = listing.named().stream().map(Path::new).collect(Collectors.toSet());
    int tasks = TASKS_PER_CORE * context.defaultParallelism();
    for (Finding found :
        Shares.collect(
            Shares.deal(context, files, InputFile::length, tasks),
            share -> inspect(folders, check, share).iterator())) {
      String file = found.file();
      if (!isHidden(new Path(file), named)) {
        (found.sound() ? shapes : faults).put(file, found.text());
      } else if (found.sound()) {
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
    partitioned = sharePartitionColumns();
  }

  /**
   * Makes columns of the folders at and above the root too, as of {@code day=11} in {@code --input
   * lake/day=11}, up to the outermost that is wanted. Returns the new columns.
   */
  public List<String> includeOuterFolders(Predicate<String> wanted) {
    Partition outer = Partition.of("", root);
    String base = outer.base();
    for (int level = 0; level < outer.columns().size(); level++) {
      if (wanted.test(outer.columns().get(level))) {
        partitionRoot = base;
        partitioned = sharePartitionColumns();
        return outer.columns().subList(level, outer.columns().size());
      }
      base = root.substring(0, root.indexOf('/', base.length()) + 1);
    }
    return List.of();
  }

  /** The names of the files that are not sound. */
  public Set<String> unread() {
    return faults.keySet().stream().map(this::name).collect(Collectors.toSet());
  }

  /** Whether {@link FileOutcomes} has found that one of those may hold rows of any dataset. */
  public boolean hidesRows() {
    return hidesRows;
  }

  /** Goes on without a file whose datasets are unknown, if it merely cannot be opened. */
  void doWithout(String file) {
    if (!Folders.GONE.equals(faults.get(file))) {
      throw refusal(" Any --id may have rows there, so nothing was computed.");
    }
    hidesRows = true;
  }

  @Nullable String dataset() {
    return dataset;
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
    return Partition.of(partitionRoot, file);
  }

  String name(String file) {
    return DatasetIds.below(root, file);
  }

  /** Names the first damaged files, and ends with a sentence on why they stop the run. */
  private SettingsException refusal(String consequence) {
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

  private static List<Finding> inspect(Folders folders, FileCheck check, List<InputFile> files)
      throws IOException {
    List<Finding> findings = new ArrayList<>();
    for (InputFile file : files) {
      findings.add(
          file.exactUri() == null
              ? inspect(folders, check, file.path())
              : new Finding(
                  file.path(),
                  false,
                  "Spark cannot open a name that the locale cannot spell; rename it, or set LC_ALL"));
    }
    return findings;
  }

  /**
   * A check cannot tell damage from trouble with the storage, so a fault counts only if the bytes
   * can be read and it comes again.
   */
  private static Finding inspect(Folders folders, FileCheck check, String file) throws IOException {
    Finding found = attempt(check, file);
    if (found.sound()) {
      return found;
    } else if (file.matches("file:.*:[^/]*")) {
      return new Finding(
          file, false, "Spark cannot open a local file with a colon in its name; rename it");
    }
    TaskContext.get().killTaskIfInterrupted();
    try (InputStream in = folders.open(file)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      if (!Folders.isDenial(e)) {
        throw e;
      }
      return new Finding(file, false, Folders.GONE);
    }
    return attempt(check, file);
  }

  private static Finding attempt(FileCheck check, String file) {
    try {
      return new Finding(file, true, check.shapeOf(file));
    } catch (InvalidInputException e) {
      return new Finding(file, false, Objects.requireNonNull(e.getMessage()));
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

  private boolean sharePartitionColumns() {
    List<String> columns = partitionOf(shapes.firstKey()).columns();
    return !columns.isEmpty()
        && shapes.keySet().stream()
            .map(this::partitionOf)
            .allMatch(
                partition ->
                    partition.columns().equals(columns)
                        && (partition.base().equals(partitionRoot)
                            || named.contains(new Path(partition.base()))));
  }
}
