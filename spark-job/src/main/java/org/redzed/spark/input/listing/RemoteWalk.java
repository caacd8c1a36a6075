package org.redzed.spark.input.listing;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.hadoop.fs.EtagSource;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.spark.api.java.JavaSparkContext;
import org.redzed.spark.runtime.Shares;

/**
 * Lists folders through Hadoop, level by level. The driver lists a level of few folders, and tasks
 * list one of many, as each listing is a request to a server.
 */
final class RemoteWalk {
  private static final int DRIVER_FOLDERS = 16;
  private static final int TASKS_PER_CORE = 4;

  /** Those that the walk found. */
  final List<InputFile> files = new ArrayList<>();

  /** The folders that hold something named like a table's log. */
  final Set<String> marked = new TreeSet<>();

  private record Content(String folder, List<InputFile> files, List<String> folders, boolean marked)
      implements Serializable {}

  RemoteWalk(JavaSparkContext context, Folders folders, List<FileStatus> matches)
      throws IOException {
    List<String> level = new ArrayList<>();
    matches.forEach(match -> sort(match, files, level));
    while (!level.isEmpty()) {
      List<Content> contents =
          level.size() <= DRIVER_FOLDERS
              ? list(folders, level)
              : Shares.collect(
                  Shares.deal(
                      context, level, folder -> 1, TASKS_PER_CORE * context.defaultParallelism()),
                  share -> list(folders, share).iterator());
      level.clear();
      for (Content content : contents) {
        files.addAll(content.files());
        level.addAll(content.folders());
        if (content.marked()) {
          marked.add(content.folder());
        }
      }
    }
  }

  private static List<Content> list(Folders folders, List<String> level) throws IOException {
    List<Content> contents = new ArrayList<>();
    for (String folder : level) {
      List<InputFile> files = new ArrayList<>();
      List<String> below = new ArrayList<>();
      boolean marked = false;
      Path path = new Path(folder);
      RemoteIterator<FileStatus> children = folders.fileSystem(path).listStatusIterator(path);
      while (children.hasNext()) {
        FileStatus child = children.next();
        marked |= LoggedTables.isMarker(child.getPath().getName());
        if (folders.holdsData(child.getPath())) {
          sort(child, files, below);
        }
      }
      contents.add(new Content(folder, files, below, marked));
    }
    return contents;
  }

  private static void sort(FileStatus status, List<InputFile> files, List<String> folders) {
    String path = status.getPath().toString();
    if (status.isDirectory()) {
      folders.add(path);
    } else {
      String tag = status instanceof EtagSource source ? source.getEtag() : null;
      files.add(
          InputFile.listed(
              path,
              status.getLen(),
              status.getModificationTime(),
              Objects.requireNonNullElse(tag, ""),
              null));
    }
  }
}
