package org.redzed.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redzed.core.Internal;

/** What a column's name says that the column is. */
@Internal
public final class ColumnNames {
  private static final int MAX_LENGTH = 60;
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\d#]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");
  private static final Set<String> COUNTERS =
      words("id idx # rownames rowname rowid rownum rownumber rowno rowindex objectid fid recno");
  private static final Set<String> POSSIBLE_COUNTERS =
      words(
          "index row no nr num number n i obs observation serial sno slno srno level0 point sample"
              + " record case item counter seq nummer lfdnr");
  private static final Set<String> LATITUDES =
      words(
          "lat lats lati latt latitud latitude latitudes latitudine lattitude latdeg latdd ylat"
              + " gpslat declat breite breitengrad breedtegraad \u0448\u0438\u0440\u043e\u0442\u0430"
              + " \u7eac\u5ea6 \u7def\u5ea6 \uc704\ub3c4");
  private static final Set<String> LONGITUDES =
      words(
          "lon lons long longs lng longi longitud longitude longitudes longitudine longtitude londeg"
              + " londd xlon xlong gpslon declon l\u00e4nge laenge l\u00e4ngengrad laengengrad"
              + " lengtegraad \u0434\u043e\u043b\u0433\u043e\u0442\u0430 \u7ecf\u5ea6 \u7d4c\u5ea6"
              + " \uacbd\ub3c4");
  private static final Pattern ENDS_AS_LATITUDE = Pattern.compile(".*(?:lat|latitude)\\d*");
  private static final Pattern ENDS_AS_LONGITUDE = Pattern.compile(".*(?:long?|lng|longitude)\\d*");
  private static final Set<String> SCANNED =
      words(
          "red green blue alpha rgb rgba color colour nx ny nz normalx normaly normalz intensity"
              + " reflectance classification returnnumber numberofreturns gpstime scalarfield");
  private static final Pattern CHANNEL =
      Pattern.compile(
          "(?:colou?r|col|rgba?|diffuse|scalar|vertex)?(red|green|blue|alpha|[rgba])"
              + "(?:f|colou?r|channel|value|(?:8|16)(?:bit)?|0?255)?");
  private static final Pattern GLUED_AXIS =
      Pattern.compile("(?:p|pos|position|coord|point)([xyz])|([xyz])(?:pos|position|coord)");
  private static final Set<String> HEIGHTS = words("height elevation elev altitude alt depth");
  private static final Pattern GLUED_ID =
      Pattern.compile(
          "(?:u|uu|gu|sample|user|subject|patient|participant|customer|client|person|student|employee"
              + "|point|record|item|case|obs|event|site|station|sensor|device|node|cell|track|product"
              + "|order|session|trial|run|atom|particle|feature|unique)id");
  // Words that end in "id" and are none.
  private static final Pattern PLAIN_WORD =
      Pattern.compile(".*(?:ac|o|gr|lip|ol|qu|flu|m|val|rap|rig|br|a|b|cov|ch|ph|tid|viv)id");
  private static final Set<String> CLASSES = words("label class cluster category group species");
  private static final Set<String> VERTICES =
      words("source target src dst dest destination origin from to node vertex u v i j row col");
  private static final Set<String> LENGTHS = words("weight length distance dist cost value d w");

  /** What a name stands for. */
  @Internal
  public enum Meaning {
    /** Numbers or names the rows, as {@code rownames} and {@code id} do. */
    COUNTER,
    /** Names something, as {@code sample_id} does. */
    IDENTIFIER,
    /** A counter, if its values count, as {@code no} and {@code index} are. */
    POSSIBLE_COUNTER,
    LATITUDE,
    LONGITUDE,
    /** What a scanner or a mesh tells of a point besides its place. */
    SCANNED,
    CLASS,
    NONE
  }

  private ColumnNames() {}

  public static Meaning meaningOf(String name) {
    List<String> words = wordsOf(name);
    if (words.isEmpty()) {
      return Meaning.NONE;
    }
    String joined = String.join("", words);
    boolean latitude = words.stream().anyMatch(LATITUDES::contains) || joined.contains("latitude");
    boolean longitude =
        words.stream().anyMatch(LONGITUDES::contains) || joined.contains("longitude");
    if (COUNTERS.contains(joined)) {
      return Meaning.COUNTER;
    } else if (words.get(words.size() - 1).equals("id")
        || words.get(0).equals("id")
        || GLUED_ID.matcher(joined).matches()) {
      return Meaning.IDENTIFIER;
    } else if (POSSIBLE_COUNTERS.contains(joined)
        || (joined.endsWith("id") && !PLAIN_WORD.matcher(joined).matches())
        || Set.of("no", "nr", "number", "index", "idx").contains(words.get(words.size() - 1))) {
      return Meaning.POSSIBLE_COUNTER;
    } else if (latitude != longitude) {
      return latitude ? Meaning.LATITUDE : Meaning.LONGITUDE;
    } else if (SCANNED.contains(joined)) {
      return Meaning.SCANNED;
    }
    return CLASSES.contains(joined) ? Meaning.CLASS : Meaning.NONE;
  }

  /** Whether a name is one that pandas or R gives to a column of row numbers that had none. */
  public static boolean isUnnamedIndex(String name) {
    return name.isEmpty()
        || name.startsWith("Unnamed: ")
        || name.startsWith("__index_level_")
        || name.equals("...1");
  }

  /** The letter of a name such as {@code x}, {@code X (mm)} or {@code R}, in lower case; else 0. */
  public static char letterOf(String name) {
    List<String> words = wordsOf(name);
    boolean letter =
        !words.isEmpty()
            && words.get(0).length() == 1
            && (words.size() == 1 || (words.size() == 2 && name.matches(".\\s*[(\\[].*")));
    return letter ? words.get(0).charAt(0) : 0;
  }

  /** The axis that a name such as {@code pos_x}, {@code x_m} or {@code Easting} gives; else 0. */
  static char axisOf(String name) {
    List<String> words = wordsOf(name);
    Matcher glued = GLUED_AXIS.matcher(String.join("", words));
    if (glued.matches()) {
      return glued.group(glued.group(1) != null ? 1 : 2).charAt(0);
    }
    for (String axis : List.of("x", "y", "z")) {
      if (words.contains(axis)) {
        return axis.charAt(0);
      }
    }
    if (words.contains("easting") || suggestsLongitude(name)) {
      return 'x';
    } else if (words.contains("northing") || suggestsLatitude(name)) {
      return 'y';
    }
    return words.stream().anyMatch(HEIGHTS::contains) ? 'z' : 0;
  }

  /** One of r, g, b and a for a name such as {@code Red}, {@code color_r} or {@code Rf}; else 0. */
  static char channelOf(String name) {
    char letter = letterOf(name);
    Matcher channel =
        CHANNEL.matcher(letter != 0 ? String.valueOf(letter) : String.join("", wordsOf(name)));
    return channel.matches() ? channel.group(1).charAt(0) : 0;
  }

  /** For a column that is known to be a latitude or a longitude: whether it is the longitude. */
  static boolean suggestsLongitude(String name) {
    return meaningOf(name) == Meaning.LONGITUDE
        || wordsOf(name).contains("east")
        || ENDS_AS_LONGITUDE.matcher(String.join("", wordsOf(name))).matches();
  }

  static boolean suggestsLatitude(String name) {
    return meaningOf(name) == Meaning.LATITUDE
        || wordsOf(name).contains("north")
        || ENDS_AS_LATITUDE.matcher(String.join("", wordsOf(name))).matches();
  }

  /** Whether a name has an axis for one of its words, as {@code POINT_X} has. */
  static boolean mentions(String name, String axis) {
    return wordsOf(name).contains(axis);
  }

  static boolean isVertex(String name) {
    return wordsOf(name).stream().anyMatch(VERTICES::contains) && !isLength(name);
  }

  static boolean isLength(String name) {
    return wordsOf(name).stream().anyMatch(LENGTHS::contains);
  }

  private static List<String> wordsOf(String name) {
    // Wide tables mostly number their columns.
    if (name.isEmpty() || name.length() > MAX_LENGTH || Character.isDigit(name.charAt(0))) {
      return List.of();
    }
    return Arrays.stream(BETWEEN_WORDS.split(name, -1))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
