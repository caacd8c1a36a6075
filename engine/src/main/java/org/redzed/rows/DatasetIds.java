package org.redzed.rows;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.settings.SettingsException;

/** Names datasets. Stored tables hold these names, so the rules must never change. */
@Internal
public final class DatasetIds {
  private static final String NULL = "%null";
  private static final Pattern LIKE_NULL = Pattern.compile("%+null");
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "\\..*|_(?:SUCCESS|temporary|(?:common_|spark_)?metadata|delta_log|(?:started|committed)_.*)"
              + "|.*\\._COPYING_|.*_\\$folder\\$|__MACOSX|Thumbs\\.db|desktop\\.ini");
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private DatasetIds() {}

  /** Whether a file or folder found in a folder is hidden, or a marker that a job left there. */
  public static boolean isBookkeeping(String name) {
    return BOOKKEEPING.matcher(name).matches();
  }

  /** One value is its own id. Several are joined with slashes, with % and / in them escaped. */
  public static String join(List<? extends @Nullable String> values) {
    StringJoiner id = new StringJoiner("/");
    for (String value : values) {
      if (value == null) {
        id.add(NULL);
      } else if (values.size() == 1) {
        id.add(LIKE_NULL.matcher(value).matches() ? "%" + value : value);
      } else {
        id.add(value.replace("%", "%25").replace("/", "%2F"));
      }
    }
    return id.toString();
  }

  /**
   * The deepest folder that holds all inputs, with a slash at its end; empty if there is none.
   *
   * @param inputs absolute paths or URIs, parted by slashes: files, globs, and folders that end in
   *     a slash
   */
  public static String root(List<String> inputs) {
    String common = inputs.get(0);
    for (String input : inputs) {
      int same = Arrays.mismatch(common.toCharArray(), input.toCharArray());
      common = same < 0 ? common : common.substring(0, same);
    }
    Matcher wildcard = WILDCARD.matcher(common);
    int end = wildcard.find() ? wildcard.start() : common.length();
    return common.substring(0, common.lastIndexOf('/', end - 1) + 1);
  }

  /**
   * A file's path below a root.
   *
   * @throws SettingsException if it is not there
   */
  public static String below(String root, String path) {
    String folder = root.isEmpty() || root.endsWith("/") ? root : root + "/";
    SettingsException.require(
        path.startsWith(folder),
        "%s is not below --id-root %s; choose a folder that holds every input"
            .formatted(path, root));
    return path.substring(folder.length());
  }
}
