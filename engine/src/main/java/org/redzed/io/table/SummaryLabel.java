package org.redzed.io.table;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.io.text.Fields;

/** How surely a row's label says that it sums up other rows. */
enum SummaryLabel {
  NONE,
  /** It only starts like one, as "Mean radius" does. */
  START,
  /** It ends like one, as "East Total" does. */
  END,
  /** It may as well be a name, as Max and SD are. */
  POSSIBLE,
  /** Such as Total or Average. */
  CLEAR;

  private static final String QUALIFIERS = "grand|sub|overall|column|weighted";
  private static final String SUMS =
      "total|totals|totale|totaal|totaux|sum|sums|summe|suma|somme|gesamt|gesamtsumme|insgesamt"
          + "|zwischensumme|gesamtergebnis|\u0438\u0442\u043e\u0433\u043e|\u5408\u8a08|\u5408\u8ba1";
  private static final String STATISTICS =
      "average|averages|avg|mean|means|median|mittelwert|durchschnitt|moyenne|promedio|gemiddelde"
          + "|std|stdev|stddev|std.? dev|standard deviation|variance|\u5e73\u5747";
  private static final String NAMES =
      "min|max|minimum|maximum|count|all|overall|range|sem|var|media|mode|sd|se|n";
  private static final String ENDING = "\\.?(?: ?\\(.*\\))?\\s?[:=]?";
  private static final String OPENING = "(?iu)(?:(?:" + QUALIFIERS + ")[- ]?)?";
  private static final Pattern SUM = Pattern.compile(OPENING + "(?:" + SUMS + ")" + ENDING);
  private static final Pattern SURE =
      Pattern.compile(OPENING + "(?:" + SUMS + "|" + STATISTICS + ")" + ENDING);
  private static final Pattern MAYBE = Pattern.compile("(?i)(?:" + NAMES + ")" + ENDING);
  private static final Pattern STARTS =
      Pattern.compile(OPENING + "(?:" + SUMS + "|" + STATISTICS + "|all)[ _]");
  private static final Pattern ENDS =
      Pattern.compile("(?iu)(.*\\S) (?:" + SUMS + "|" + STATISTICS + "|ergebnis|count|min|max)");
  // Spares nearly all labels the patterns.
  private static final IntSet INITIALS = new IntOpenHashSet();

  static {
    for (String word : String.join("|", QUALIFIERS, SUMS, STATISTICS, NAMES).split("\\|", -1)) {
      byte[] bytes = word.getBytes(StandardCharsets.UTF_8);
      INITIALS.add(Fields.initials(bytes, 0, bytes.length));
    }
  }

  static SummaryLabel of(Fields fields, int field) {
    int initials = fields.initials(field);
    return initials != 0 && INITIALS.contains(initials) ? of(fields.text(field)) : NONE;
  }

  static SummaryLabel of(String label) {
    if (SURE.matcher(label).matches()) {
      return CLEAR;
    }
    return MAYBE.matcher(label).matches()
        ? POSSIBLE
        : STARTS.matcher(label).lookingAt() ? START : NONE;
  }

  /** The group that a label such as "East Total" would sum up; null for a label of another form. */
  static @Nullable String groupOf(String label) {
    Matcher found = ENDS.matcher(label);
    return found.matches() ? found.group(1) : null;
  }

  static boolean isSum(String label) {
    return SUM.matcher(label).matches();
  }
}
