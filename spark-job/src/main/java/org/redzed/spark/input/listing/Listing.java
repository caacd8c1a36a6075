package org.redzed.spark.input.listing;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.io.Clutter;
import org.redzed.io.LocalFiles;
import org.redzed.rows.DatasetIds;
import org.redzed.settings.SettingsException;

/** The files that the inputs name, each once. The local disk is listed as by every command. */
@Internal
public final class Listing {
  private static final String LOCAL = "file:";

  private final Folders folders;
  private final LocalFiles local;
  private final List<FileStatus> remote = new ArrayList<>();
  private final Set<String> named = new LinkedHashSet<>();
  private final Set<String> namedFolders = new LinkedHashSet<>();
  // The remote files of an input such as a.csv~ or *.bak.
  private final Set<String> askedFor = new HashSet<>();
  private final List<String> skipped = new ArrayList<>();
  private final Set<String> marked;
  private final List<InputFile> files;
  private final String root;

  /**
   * Finds the inputs.
   *
   * @param grouped whether a column groups the rows, so that no file may come under two names
   * @throws SettingsException if one does not exist, or none holds a file
   */
  public Listing(
      JavaSparkContext context,
      Folders folders,
      List<String> inputs,
      @Nullable String idRoot,
      boolean grouped)
      throws IOException {
    this.folders = folders;
    String output = folders.output();
    local = new LocalFiles(output != null && output.startsWith(LOCAL) ? onDisk(output) : null);
    List<String> qualified = new ArrayList<>();
    List<String> patterns = new ArrayList<>();
    for (String input : inputs) {
      if (input.isEmpty()) {
        throw new SettingsException("--input is empty; give a file, a folder or a glob");
      }
      Path path = folders.qualify(input);
      String text = path.toString();
      if ((text.startsWith(LOCAL) ? addLocal(text) : addRemote(path)) == 0) {
        throw new SettingsException(
            "--input %s matches no file or folder%s"
                .formatted(input, Clutter.afterRefusal(local.skipped())));
      }
      // A name that exists is meant as it stands, even with a bracket or a star in it.
      String name = namedFolders.contains(text) ? Folders.withSlash(text) : text;
      qualified.add(name);
      patterns.add(named.contains(text) ? hideWildcards(name) : name);
    }
    root =
        idRoot == null
            ? qualified.get(0).substring(0, DatasetIds.root(patterns).length())
            : Folders.withSlash(folders.qualify(idRoot).toString());
    qualified.forEach(input -> DatasetIds.below(root, input));
    RemoteWalk walk = new RemoteWalk(context, folders, remote);
    marked = walk.marked;
    Map<String, InputFile> byPath = new TreeMap<>();
    skipped.addAll(local.skipped());
    for (InputFile file : walk.files) {
      String name = nameOf(file.path());
      if (Clutter.isOne(name) && !askedFor.contains(file.path())) {
        skipped.add(name);
        named.remove(file.path());
      } else {
        byPath.put(file.path(), file);
      }
    }
    local.files(grouped).stream().map(Listing::of).forEach(file -> byPath.put(file.path(), file));
    files = List.copyOf(byPath.values());
    if (files.isEmpty()) {
      throw new SettingsException(
          "--input %s holds no files; hidden ones are left out%s"
              .formatted(String.join(", ", inputs), Clutter.afterRefusal(skipped)));
    }
  }

  /** The folder below which files are named, with a slash at its end. */
  public String root() {
    return root;
  }

  /** A file's path below the root. */
  public String name(InputFile file) {
    return DatasetIds.below(root, file.path());
  }

  /** Ascending by path; at least one. */
  public List<InputFile> files() {
    return files;
  }

  /** The names of the {@link Clutter} that was passed over. */
  public List<String> skipped() {
    return skipped;
  }

  /** The files and folders that the inputs name themselves. */
  public Set<String> named() {
    return named;
  }

  /** The folders among {@link #named}. */
  public Set<String> namedFolders() {
    return namedFolders;
  }

  /** Whether Hadoop would find the same files in those folders. It follows links into loops. */
  public boolean isPlain() {
    return !local.hasLinks()
        && skipped.isEmpty()
        && files.stream().allMatch(file -> file.exactUri() == null);
  }

  /** The folders above the files that may hold a table's log. A remote walk has ruled most out. */
  Set<String> possibleTables() {
    Set<String> possible = new TreeSet<>(marked);
    Set<String> parents = new HashSet<>();
    named.forEach(path -> parents.add(parentOf(path)));
    files.stream()
        .filter(file -> file.path().startsWith(LOCAL))
        .forEach(file -> parents.add(parentOf(file.path())));
    for (String parent : parents) {
      for (Path folder = new Path(parent); folder != null; folder = folder.getParent()) {
        possible.add(folder.toString());
      }
    }
    return possible;
  }

  private int addLocal(String glob) throws IOException {
    List<java.nio.file.Path> matches = local.matches(onDisk(glob));
    for (java.nio.file.Path match : matches) {
      note(LOCAL + LocalFiles.spell(match), Files.isDirectory(match));
      local.add(match);
    }
    return matches.size();
  }

  private int addRemote(Path path) throws IOException {
    FileStatus[] matches =
        folders.fileSystem(path).exists(path)
            ? new FileStatus[] {folders.fileSystem(path).getFileStatus(path)}
            : folders.fileSystem(path).globStatus(path, match -> holdsData(match, path));
    for (FileStatus match : matches == null ? new FileStatus[0] : matches) {
      note(match.getPath().toString(), match.isDirectory());
      remote.add(match);
      if (Clutter.isOne(path.getName())) {
        askedFor.add(match.getPath().toString());
      }
    }
    return matches == null ? 0 : matches.length;
  }

  private void note(String match, boolean isFolder) {
    named.add(match);
    if (isFolder) {
      namedFolders.add(match);
    }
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

  private static InputFile of(LocalFiles.Found file) {
    return InputFile.listed(
        LOCAL + LocalFiles.spell(file.path()),
        file.length(),
        file.modifiedMillis(),
        file.stamp(),
        LocalFiles.isSpelledByLocale(file.path()) ? null : file.path().toUri());
  }

  private static java.nio.file.Path onDisk(String path) {
    return LocalFiles.parse(new Path(path).toUri().getPath());
  }

  private static String nameOf(String path) {
    return path.substring(parentOf(path).length());
  }

  private static String parentOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** Puts a control character in the place of each, so that lengths and differences stay. */
  private static String hideWildcards(String path) {
    return path.replace('*', '\1').replace('?', '\2').replace('[', '\3').replace('{', '\4');
  }
}
