package org.redzed.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.rows.DatasetIds;
import org.redzed.settings.SettingsException;

/**
 * Lists the local disk for every command. It keeps the bytes of names that the locale cannot spell,
 * lists a dangling link so that it is reported, and follows links except back into a folder that is
 * being listed.
 */
@Internal
public final class LocalFiles {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{\\\\]");
  private static final Pattern BRACES_WITH_SLASH = Pattern.compile("\\{([^{}]*/[^{}]*)}");
  private static final String BASIC = "size,lastModifiedTime,isDirectory,isSymbolicLink";
  private static final String ATTRIBUTES =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix")
          ? "unix:ctime," + BASIC
          : "creationTime," + BASIC;

  private final @Nullable Path leftOut;
  private final Map<Path, Found> found = new TreeMap<>();
  private final Deque<Path> entered = new ArrayDeque<>();
  private final Set<Path> clutter = new TreeSet<>();
  private boolean metLink;

  /**
   * A file, or a link that leads nowhere.
   *
   * @param modifiedMillis 0 if unknown
   * @param stamp changes whenever the file is written, even if its time is then set back
   * @param linked whether a link inside an input leads to it
   */
  @Internal
  public record Found(Path path, long length, long modifiedMillis, String stamp, boolean linked) {}

  /**
   * An empty listing.
   *
   * @param leftOut a folder that no wildcard and no walk enters
   */
  public LocalFiles(@Nullable Path leftOut) {
    this.leftOut = leftOut;
  }

  /** The absolute path of a text, in UTF-8 if the locale cannot hold it. */
  public static Path parse(String text) {
    try {
      return Path.of(text).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      String escaped = URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("%2F", "/");
      String base = text.startsWith("/") ? "file://" : Path.of("").toUri().toString();
      return Path.of(URI.create(base + escaped)).normalize();
    }
  }

  /** Whether Java finds the path again by its {@code toString}. */
  public static boolean isSpelledByLocale(Path path) {
    try {
      return Path.of(path.toString()).equals(path);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /**
   * An absolute path as text, with slashes. What the locale cannot spell is read as UTF-8, and a
   * name that is not UTF-8 either is escaped, as in {@code z%FCrich.csv}.
   */
  public static String spell(Path path) {
    if (isSpelledByLocale(path)) {
      return path.toString().replace(File.separatorChar, '/');
    }
    List<String> names = new ArrayList<>();
    for (String escaped : path.toUri().getRawPath().replaceFirst("/$", "").split("/", -1)) {
      String name = URLDecoder.decode(escaped.replace("+", "%2B"), UTF_8);
      names.add(name.indexOf('\uFFFD') < 0 ? name : escaped);
    }
    return String.join("/", names);
  }

  /** The files and folders that a path stands for. One that exists is no glob. */
  public List<Path> matches(Path glob) throws IOException {
    List<Path> matches = expand(glob);
    if (glob.getFileName() == null || Clutter.isOne(glob.getFileName().toString())) {
      return matches;
    }
    return matches.stream().filter(match -> !skips(match)).toList();
  }

  private List<Path> expand(Path glob) throws IOException {
    Path parent = glob.getParent();
    if (parent == null || Files.exists(glob, LinkOption.NOFOLLOW_LINKS)) {
      return List.of(glob);
    }
    List<Path> matches = new ArrayList<>();
    Matcher braces = BRACES_WITH_SLASH.matcher(spell(glob));
    if (braces.find()) {
      for (String choice : braces.group(1).split(",", -1)) {
        matches.addAll(expand(parse(braces.replaceFirst(Matcher.quoteReplacement(choice)))));
      }
      return matches;
    }
    Path name = glob.getFileName();
    for (Path folder : expand(parent)) {
      if (Files.isDirectory(folder) && WILDCARD.matcher(name.toString()).find()) {
        PathMatcher matcher = matcher(name.toString());
        children(folder).stream()
            .filter(child -> matcher.matches(child.getFileName()))
            .forEach(matches::add);
      } else if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        matches.add(folder.resolve(name));
      }
    }
    return matches;
  }

  /** Adds a file, or the files in a folder, and returns how many these are. */
  public int add(Path match) throws IOException {
    return add(match, false);
  }

  /** The names of the {@link Clutter} that was passed over. */
  public List<String> skipped() {
    return clutter.stream()
        .filter(file -> !found.containsKey(file))
        .map(file -> file.getFileName().toString())
        .toList();
  }

  /** Whether a link was met, which another program's listing might treat otherwise. */
  public boolean hasLinks() {
    return metLink;
  }

  /**
   * What was added, ascending by path.
   *
   * @param onceEach whether a file that links give several names is listed under only one, so that
   *     rows that are grouped by a column do not come twice
   */
  public List<Found> files(boolean onceEach) {
    List<Found> files = new ArrayList<>(found.values());
    if (onceEach && metLink) {
      Map<Path, Found> byTarget = new HashMap<>();
      files.sort(Comparator.comparing(Found::linked));
      files.forEach(file -> byTarget.putIfAbsent(target(file.path()), file));
      files = new ArrayList<>(byTarget.values());
      files.sort(Comparator.comparing(Found::path));
    }
    return files;
  }

  private int add(Path path, boolean behindLink) throws IOException {
    boolean linked = behindLink;
    Map<String, Object> attributes;
    try {
      attributes = Files.readAttributes(path, ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
      if (Boolean.TRUE.equals(attributes.get("isSymbolicLink"))) {
        linked = true;
        metLink = true;
        attributes = Files.readAttributes(path, ATTRIBUTES);
      }
    } catch (IOException reportedWhenOpened) {
      found.put(path, new Found(path, 0, 0, "", linked));
      return 1;
    }
    if (Boolean.TRUE.equals(attributes.get("isDirectory"))) {
      return addFolder(path, linked);
    }
    FileTime modified = (FileTime) Objects.requireNonNull(attributes.get("lastModifiedTime"));
    long length = (Long) Objects.requireNonNull(attributes.get("size"));
    String stamp = String.valueOf(attributes.getOrDefault("ctime", attributes.get("creationTime")));
    found.put(path, new Found(path, length, modified.toMillis(), stamp, linked));
    return 1;
  }

  private int addFolder(Path folder, boolean linked) throws IOException {
    Path real = folder.toRealPath();
    if (entered.stream().anyMatch(above -> above.startsWith(real))
        || (linked && leftOut != null && real.startsWith(target(leftOut)))) {
      return 0;
    }
    entered.push(real);
    int count = 0;
    for (Path child : children(folder)) {
      count += skips(child) ? 0 : add(child, linked);
    }
    entered.pop();
    return count;
  }

  private boolean skips(Path child) {
    boolean skips = Clutter.isOne(child.getFileName().toString()) && !Files.isDirectory(child);
    if (skips) {
      clutter.add(child);
    }
    return skips;
  }

  private List<Path> children(Path folder) throws IOException {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> listed = Files.newDirectoryStream(folder)) {
      for (Path child : listed) {
        if (!DatasetIds.isBookkeeping(child.getFileName().toString()) && !child.equals(leftOut)) {
          children.add(child);
        }
      }
    }
    return children;
  }

  private static Path target(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException dangling) {
      return path;
    }
  }

  private static PathMatcher matcher(String pattern) {
    try {
      return FileSystems.getDefault().getPathMatcher("glob:" + pattern.replace("[^", "[!"));
    } catch (IllegalArgumentException malformed) {
      throw new SettingsException(pattern + ": no such file or folder, and no valid glob");
    }
  }
}
