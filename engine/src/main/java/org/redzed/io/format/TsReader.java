package org.redzed.io.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.text.Comments;
import org.redzed.io.text.NumberStyle;
import org.redzed.rows.FragmentWriter;
import org.redzed.settings.Kind;

/**
 * Reads sktime's .ts files: a series on each line, its channels parted by colons, and then its
 * label. The channels are the columns {@code dim_0}, {@code dim_1} and so on.
 */
final class TsReader {
  private static final List<String> LABEL_NAMES = List.of("label", "class", "target");
  private static final Pattern STAMPED =
      Pattern.compile("\\G\\s*+\\(([^(),]*+),([^(),]*+)\\)\\s*+(?:,|$)");
  private static final int BYTES_PER_CHARACTER = 30;

  private final Source source;
  private final FragmentWriter writer;
  private final Lines lines;
  private final Map<String, String> tags = new HashMap<>();
  private int channelCount;

  private TsReader(Source source) throws IOException {
    this.source = source;
    writer = source.open(source.kindAmong("a .ts file", Kind.SERIES, Kind.POINTS), "line");
    lines = source.lines();
  }

  static void read(Source source) throws IOException {
    source.refuseOptions("a .ts file");
    TsReader reader = new TsReader(source);
    reader.readTags();
    source.find(
        "--keep", source.settings.layout().keep(), reader.isLabelled() ? LABEL_NAMES : List.of());
    for (long series = 0; reader.nextLine(); series++) {
      source.begin(series);
      // The line is split into strings, which take far more room than its bytes.
      long bytes = (long) BYTES_PER_CHARACTER * (reader.lines.end() - reader.lines.start());
      source.budget.reserve(bytes);
      if (!reader.readSeries()) {
        return;
      }
      source.budget.release(bytes);
    }
  }

  private boolean nextLine() throws IOException {
    while (lines.next()) {
      if (!Comments.isMarked(lines) && !lines.text().isBlank()) {
        return true;
      }
    }
    return false;
  }

  private void readTags() throws IOException {
    while (nextLine()) {
      String[] words = lines.text().strip().toLowerCase(Locale.ROOT).split("\\s+", 3);
      if (words[0].equals("@data")) {
        return;
      } else if (!words[0].startsWith("@")) {
        throw lines.refusal(
            "expected a tag such as @classLabel, or @data; add @data above the series, or check --format");
      }
      tags.put(words[0], words.length > 1 ? words[1] : "");
    }
    throw new Refusal("the dataset is empty: the file has no @data line; add it above the series");
  }

  private boolean isSet(String tag) {
    return "true".equals(tags.get(tag));
  }

  private int count(String tag, int otherwise) {
    String value = tags.getOrDefault(tag, "");
    return value.matches("[1-9]\\d{0,8}") ? Integer.parseInt(value) : otherwise;
  }

  private boolean isLabelled() {
    return isSet("@classlabel") || isSet("@targetlabel");
  }

  /** Returns whether more series are wanted. */
  private boolean readSeries() {
    List<String> channels = splitChannels(lines.text());
    if (isLabelled()) {
      String label = channels.remove(channels.size() - 1).strip();
      source.labels(
          source.settings.layout().labels().stream().map(name -> label).toArray(String[]::new));
    }
    if (channelCount == 0) {
      // The specification has the singular, and the public archives the plural.
      int declared = count("@dimensions", count("@dimension", channels.size()));
      channelCount = isSet("@univariate") ? 1 : declared;
    }
    if (channels.isEmpty() || channels.size() != channelCount) {
      writer.fail(
          lines.number(),
          "the series has %d channels, not %d; look for a lost colon or label, or correct the tags"
              .formatted(channels.size(), Math.max(1, channelCount)));
      return true;
    }
    List<String> names = IntStream.range(0, channelCount).mapToObj(i -> "dim_" + i).toList();
    int[] picked = source.pick(names, names);
    List<String> used = Arrays.stream(picked).mapToObj(names::get).toList();
    if (!source.declare(used)) {
      return false;
    }
    writer.valueNames(used);
    try {
      writeRows(Arrays.stream(picked).mapToObj(i -> parse(channels.get(i))).toList());
    } catch (Refusal refusal) {
      writer.fail(lines.number(), refusal.fault());
    }
    return true;
  }

  private void writeRows(List<Channel> channels) {
    Channel first = channels.get(0);
    for (Channel channel : channels) {
      if (channel.values().length != first.values().length
          || !channel.stamps().equals(first.stamps())) {
        throw new Refusal(
            "the channels differ in length or in time stamps; pick one with --columns");
      }
    }
    int length = first.values().length;
    if (isSet("@equallength") && length != count("@serieslength", length)) {
      writer.warn(
          "it has %d samples, but @seriesLength declares %s; the file may be cut short"
              .formatted(length, tags.get("@serieslength")));
    }
    double[] row = new double[channels.size()];
    for (int time = 0; time < length; time++) {
      for (int i = 0; i < row.length; i++) {
        row[i] = channels.get(i).values()[time];
      }
      writer.row(lines.number(), row, row.length);
    }
  }

  /** Colons inside brackets belong to time stamps. */
  private static List<String> splitChannels(String line) {
    List<String> channels = new ArrayList<>();
    boolean bracketed = false;
    int start = 0;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      bracketed = c == '(' || (bracketed && c != ')');
      if (c == ':' && !bracketed) {
        channels.add(line.substring(start, at));
        start = at + 1;
      }
    }
    channels.add(line.substring(start));
    return channels;
  }

  private Channel parse(String text) {
    List<String> stamps = new ArrayList<>();
    List<String> values = new ArrayList<>();
    if (isSet("@timestamps")) {
      int end = 0;
      for (Matcher pair = STAMPED.matcher(text); pair.find(); end = pair.end()) {
        stamps.add(pair.group(1).strip());
        values.add(pair.group(2));
      }
      if (!text.substring(end).isBlank()) {
        throw new Refusal(
            Refusal.quote(text.substring(end)) + " is no pair such as (0,1.5); correct it");
      }
    } else if (!text.isBlank()) {
      Collections.addAll(values, text.split(",", -1));
    }
    return new Channel(stamps, values.stream().mapToDouble(TsReader::number).toArray());
  }

  private static double number(String text) {
    double value = NumberStyle.PLAIN.parse(text);
    if (Double.isNaN(value) && !NumberStyle.isMissing(text)) {
      throw new Refusal(Refusal.quote(text) + " is not a number; correct it, or write ? for a gap");
    }
    return value;
  }

  private record Channel(List<String> stamps, double[] values) {}
}
