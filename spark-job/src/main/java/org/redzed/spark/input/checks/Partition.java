package org.redzed.spark.input.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * The folders named like {@code day=7} in which a file lies. Spark makes columns of them.
 *
 * @param base the folder above them, with a slash at its end
 * @param columns from the outermost folder inwards
 * @param values as the folders spell them
 */
@Internal
public record Partition(String base, List<String> columns, List<String> values) {
  private static final String NULL = "__HIVE_DEFAULT_PARTITION__";
  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

  /** Folders above the root do not count. */
  static Partition of(String root, String file) {
    List<String> columns = new ArrayList<>();
    List<String> values = new ArrayList<>();
    int end = file.lastIndexOf('/');
    while (end > root.length()) {
      int above = file.lastIndexOf('/', end - 1);
      String folder = file.substring(above + 1, end);
      int equals = folder.indexOf('=');
      if (equals <= 0 || equals == folder.length() - 1) {
        break;
      }
      columns.add(0, unescape(folder.substring(0, equals)));
      values.add(0, folder.substring(equals + 1));
      end = above;
    }
    return new Partition(file.substring(0, end + 1), columns, values);
  }

  /** The text that one of {@link #columns} holds. */
  @Nullable String value(String column) {
    String spelled = values.get(columns.indexOf(column));
    return spelled.equals(NULL) ? null : unescape(spelled);
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
