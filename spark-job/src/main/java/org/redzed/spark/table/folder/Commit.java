package org.redzed.spark.table.folder;

import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.table.TableFormat;
import org.redzed.spark.table.schema.Table;

/**
 * One change to an output, gathered step by step. It is carried out as table writes, then moves,
 * then deletions. Each step may be repeated, since no file name is ever used twice.
 */
final class Commit {
  /** The stored form. Paths are relative to the output folder, which may move before a replay. */
  record Journal(List<TableWrite> writes, List<Move> moves, List<String> deletions) {}

  record Move(String from, String to) {}

  /**
   * One atomic commit of a Delta or Iceberg table.
   *
   * @param rows Parquet files of rows to add
   * @param keys Parquet files with the keys of the rows that {@code MERGE} removes
   * @param partitions the columns that partition a table which this write makes
   */
  record TableWrite(
      TableFormat format,
      Table table,
      Action action,
      List<String> rows,
      List<String> keys,
      @Nullable List<String> partitions) {}

  enum Action {
    /** Adds rows whose keys are new, and makes the table if there is none. */
    APPEND,
    MERGE,
    REPLACE
  }

  private final String rootPrefix;
  private final Journal journal =
      new Journal(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  Commit(Path root) {
    String path = root.toUri().getPath();
    this.rootPrefix = path.endsWith("/") ? path : path + "/";
  }

  void write(
      TableFormat format,
      Table table,
      Action action,
      List<Path> rows,
      List<Path> keys,
      List<String> partitions) {
    journal
        .writes()
        .add(new TableWrite(format, table, action, relative(rows), relative(keys), partitions));
  }

  /** The files keep their names, and the folders of their partitions. */
  void moveInto(Path folder, List<Path> files) {
    for (Path file : files) {
      journal
          .moves()
          .add(
              new Move(
                  relative(file), relative(new Path(folder, PartitionFolders.relative(file)))));
    }
  }

  void delete(List<Path> paths) {
    journal.deletions().addAll(relative(paths));
  }

  Journal journal() {
    return journal;
  }

  boolean isEmpty() {
    return journal.writes().isEmpty() && journal.moves().isEmpty() && journal.deletions().isEmpty();
  }

  private List<String> relative(List<Path> paths) {
    return paths.stream().map(this::relative).toList();
  }

  private String relative(Path path) {
    String absolute = path.toUri().getPath();
    if (!absolute.startsWith(rootPrefix)) {
      throw new IllegalStateException(path + " is outside the output " + rootPrefix);
    }
    return absolute.substring(rootPrefix.length());
  }
}
