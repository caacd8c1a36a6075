package org.redzed.spark.input.listing;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.rows.DatasetIds;
import org.redzed.settings.SettingsException;
import scala.Tuple2;

/**
 * The files that the inputs name, each once. The driver expands globs and looks at the first
 * thousand files; where there are more, the executors list them all.
 */
@Internal
public final class Listing {
  private static final int DRIVER_FILES = 1000;
  private static final int DRIVER_FOLDERS = 100;
  // Levels of folders that are spread over tasks; below them a task walks on by itself.
  private static final int SPREAD_LEVELS = 2;
  private static final int TASKS_PER_CORE = 2;
  private static final long FOLDER = -1;

  private final Folders folders;
  private final List<FileStatus> matches = new ArrayList<>();
  private final Map<String, Long> seen = new TreeMap<>();
  private final String root;
  private final boolean complete;

  /**
   * Finds the inputs.
   *
   * @throws SettingsException if one does not exist, or none holds a file
   */
  public Listing(Folders folders, List<String> inputs, @Nullable String idRoot) throws IOException {
    this.folders = folders;
    List<String> qualified = new ArrayList<>();
    List<String> patterns = new ArrayList<>();
    for (String input : inputs) {
      if (input.isEmpty()) {
        throw new SettingsException("--input is empty; give a file, a folder or a glob");
      }
      Path path = folders.qualify(input);
      // A name that exists is meant as it stands, even with a bracket or a star in it.
      boolean literal = folders.fileSystem(path).exists(path);
      String name = literal ? addLiteral(path) : addGlob(path, input);
      qualified.add(name);
      patterns.add(literal ? hideWildcards(name) : name);
    }
    root =
        idRoot == null
            ? qualified.get(0).substring(0, DatasetIds.root(patterns).length())
            : Folders.withSlash(folders.qualify(idRoot).toString());
    qualified.forEach(input -> DatasetIds.below(root, input));
    complete = walk();
    if (seen.isEmpty()) {
      throw new SettingsException(
          "--input %s holds no files; hidden ones are left out"
              .formatted(String.join(", ", inputs)));
    }
  }

  /** The folder below which files are named, with a slash at its end. */
  public String root() {
    return root;
  }

  /** The files and folders that the inputs name themselves. */
  public List<FileStatus> matches() {
    return matches;
  }

  /** The files that the driver saw, ascending; at least one. */
  public List<String> seen() {
    return List.copyOf(seen.keySet());
  }

  /** Every file's length by its path. */
  public JavaPairRDD<String, Long> files(JavaSparkContext context) {
    int tasks = TASKS_PER_CORE * context.defaultParallelism();
    return complete ? deal(context, Math.min(tasks, seen.size())) : listOnExecutors(context, tasks);
  }

  private String addLiteral(Path path) throws IOException {
    FileStatus status = folders.fileSystem(path).getFileStatus(path);
    matches.add(status);
    return status.isDirectory() ? Folders.withSlash(path.toString()) : path.toString();
  }

  private String addGlob(Path path, String input) throws IOException {
    FileStatus[] globbed =
        folders.fileSystem(path).globStatus(path, match -> holdsData(match, path));
    if (globbed == null || globbed.length == 0) {
      throw new SettingsException("--input %s matches no file or folder".formatted(input));
    }
    matches.addAll(Arrays.asList(globbed));
    return path.toString();
  }

  /** A wildcard stands for no hidden folder, and not for the output, at any level. */
  private boolean holdsData(Path match, Path glob) {
    String spelled = glob + "/";
    for (Path level = match; level != null; level = level.getParent()) {
      if (!folders.holdsData(level) && !spelled.contains("/" + level.getName() + "/")) {
        return false;
      }
    }
    return true;
  }

  /** Puts a control character in the place of each, so that lengths and differences stay. */
  private static String hideWildcards(String path) {
    return path.replace('*', '\1').replace('?', '\2').replace('[', '\3').replace('{', '\4');
  }

  /** Depth first, so that it soon meets files. Returns whether it saw them all. */
  private boolean walk() throws IOException {
    Deque<FileStatus> pending = new ArrayDeque<>(matches);
    boolean whole = true;
    int opened = 0;
    while (!pending.isEmpty()) {
      if (seen.size() >= DRIVER_FILES || (opened >= DRIVER_FOLDERS && !seen.isEmpty())) {
        return false;
      }
      FileStatus next = pending.pop();
      if (next.isDirectory()) {
        List<FileStatus> children = folders.children(next.getPath(), DRIVER_FILES);
        whole &= children.size() < DRIVER_FILES;
        opened++;
        children.forEach(pending::push);
      } else {
        seen.put(next.getPath().toString(), next.getLen());
      }
    }
    return whole;
  }

  /** Like cards, the largest first, so that tasks get about equal bytes. */
  private JavaPairRDD<String, Long> deal(JavaSparkContext context, int tasks) {
    List<Tuple2<String, Long>> bySize =
        seen.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(file -> new Tuple2<>(file.getKey(), file.getValue()))
            .toList();
    List<Tuple2<String, Long>> dealt =
        IntStream.range(0, bySize.size())
            .boxed()
            .sorted(Comparator.comparingInt(rank -> rank % tasks))
            .map(bySize::get)
            .toList();
    return context.parallelizePairs(dealt, tasks);
  }

  private JavaPairRDD<String, Long> listOnExecutors(JavaSparkContext context, int tasks) {
    Folders shared = folders;
    HashPartitioner byPath = new HashPartitioner(tasks);
    List<Tuple2<String, Long>> tops = matches.stream().map(Listing::entry).toList();
    JavaPairRDD<String, Long> entries =
        context.parallelizePairs(tops, Math.min(tasks, tops.size()));
    for (int level = 0; level < SPREAD_LEVELS; level++) {
      entries = entries.flatMapToPair(entry -> open(shared, entry, false)).partitionBy(byPath);
    }
    return entries
        .flatMapToPair(entry -> open(shared, entry, true))
        .reduceByKey(byPath, Math::max)
        .setName("input files");
  }

  private static Iterator<Tuple2<String, Long>> open(
      Folders folders, Tuple2<String, Long> entry, boolean allLevels) throws IOException {
    if (entry._2() != FOLDER) {
      return List.of(entry).iterator();
    }
    List<Tuple2<String, Long>> found = new ArrayList<>();
    for (FileStatus child : folders.children(new Path(entry._1()), Integer.MAX_VALUE)) {
      if (allLevels) {
        open(folders, entry(child), true).forEachRemaining(found::add);
      } else {
        found.add(entry(child));
      }
    }
    return found.iterator();
  }

  private static Tuple2<String, Long> entry(FileStatus status) {
    return new Tuple2<>(
        status.getPath().toString(), status.isDirectory() ? FOLDER : status.getLen());
  }
}
