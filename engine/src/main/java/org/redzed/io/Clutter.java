package org.redzed.io;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.redzed.core.Internal;
import org.redzed.settings.Columns;
import org.redzed.value.Numbers;

/**
 * The files that people and their editors leave beside data. A folder or a wildcard does not stand
 * for them; one that is named on its own is read.
 */
@Internal
public final class Clutter {
  private static final String LICENCE =
      "(?:mit|apache|bsd|[al]?gpl|mpl|isc|cc|odbl|lesser|lib)(?:[-_. v\\d]|by|sa|nc|nd|clause){0,20}";
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?:read_?me|licen[cs]e|copying|notice|changelog|citation|authors)"
              + "(?:\\.(?:txt|rst|html?|pdf|cff))?|read_?me[-_. ].*\\.txt|.*[-_. ]readme(?:\\.txt)?"
              + "|(?:md5|sha\\d+)sums(?:\\.txt)?|.*\\.(?:md|markdown|rst|docx?|pdf|ipynb|md5|sha256)"
              + "|(?:licen[cs]e|copying)[-_. ]"
              + LICENCE
              + "(?:\\.txt)?"
              + "|(?:"
              + LICENCE
              + "[-_. ]|un)licen[cs]e(?:\\.txt)?"
              // Backups, locks and unfinished downloads.
              + "|.*~|~\\$.*|#.*#|.*\\.(?:bak\\d*|backup|old|tmp|orig|sw[op]|crdownload)"
              // On their own, these endings may stand for data, as in oven.temp.
              + "|.*\\.[a-z]\\w{1,4}\\.(?:temp|save(?:\\.\\d+)?|(?:file)?part|partial|download|lock|rej)");

  private Clutter() {}

  /** Takes the name of a file, without its folder. */
  public static boolean isOne(String name) {
    return NAME.matcher(name).matches();
  }

  /** Tells the user of the files that were skipped, given their names, if there are any. */
  public static Optional<String> note(List<String> names) {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "skipped %s of notes or backups: %s; name one on its own to read it"
                .formatted(Numbers.count(names.size(), "file"), Columns.list(names)));
  }

  /** The same note, to follow a refusal of input without files. */
  public static String afterRefusal(List<String> names) {
    return note(names).map(text -> " (" + text + ")").orElse("");
  }
}
