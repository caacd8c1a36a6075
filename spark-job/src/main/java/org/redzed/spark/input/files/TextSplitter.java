package org.redzed.spark.input.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.io.input.CountingInputStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.redzed.io.Compression;
import org.redzed.io.Encodings;
import org.redzed.io.format.FileReaders;
import org.redzed.settings.Format;
import org.redzed.settings.Layout;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.spark.input.listing.Folders;
import org.redzed.spark.input.listing.InputFile;
import org.redzed.spark.runtime.Shares;

/**
 * Splits large text tables at line ends, so that several tasks read each.
 *
 * <p>Every range is read behind all the bytes that the reader looks at to find the dialect and the
 * columns, so all decide alike. A split inside a quoted field leaves the range before it with an
 * open quote, which makes reading break off; the caller then reads that file whole.
 */
record TextSplitter(Folders folders, Settings settings) implements Serializable {
  private static final int SNIFFED_BYTES = 256;
  private static final int BUFFER_BYTES = 1 << 16;
  // A head is read again for every range, and a longer one means very long lines.
  private static final int MAX_HEAD_BYTES = 32 << 20;

  /** Whole lines of a file: the bytes [from, to). */
  private record Stretch(InputFile file, long from, long to, long lines) implements Serializable {}

  /** Ranges of about a size. If any file is split, one Spark job counts its lines for messages. */
  List<FileRange> split(JavaSparkContext context, List<InputFile> files, long size)
      throws IOException {
    List<FileRange> ranges = new ArrayList<>();
    List<Stretch> rough = new ArrayList<>();
    Map<InputFile, Stretch> heads = new HashMap<>();
    for (InputFile file : files) {
      long count = Math.round((double) file.length() / size);
      Stretch head = count > 1 && rowsAreIndependent() ? head(file) : null;
      if (head == null || head.to() > Math.min(MAX_HEAD_BYTES, file.length() / count)) {
        ranges.add(FileRange.whole(file));
        continue;
      }
      heads.put(file, head);
      long step = (file.length() + count - 1) / count;
      for (long from = 0; from < file.length(); from += step) {
        rough.add(new Stretch(file, from, from + step, 0));
      }
    }
    if (!rough.isEmpty()) {
      Shares.collect(
              Shares.deal(context, rough, stretch -> 1, rough.size()),
              mine -> alignAll(mine).iterator())
          .stream()
          .sorted(Comparator.comparingLong(Stretch::from))
          .collect(Collectors.groupingBy(Stretch::file))
          .forEach(
              (file, stretches) ->
                  addRanges(Objects.requireNonNull(heads.get(file)), stretches, ranges));
    }
    return ranges;
  }

  private boolean rowsAreIndependent() {
    Layout layout = settings.layout();
    return settings.kind().hasCoordinates() && !layout.splitOnBlank() && !layout.seriesInRows();
  }

  /** Null unless the file is a text table in plain UTF-8 that fits the settings. */
  private @Nullable Stretch head(InputFile file) throws IOException {
    try (InputStream start = folders.open(file);
        InputStream detected = folders.open(file);
        CountingInputStream probed = new CountingInputStream(folders.open(file))) {
      byte[] first = start.readNBytes(SNIFFED_BYTES);
      boolean splittable =
          Compression.of(first) == null
              && Encodings.of(first, settings.syntax().encoding()).equals(StandardCharsets.UTF_8)
              && FileReaders.detect(file.path(), detected, settings) == Format.TEXT
              && FileReaders.probe(file.path(), probed, file.length(), settings).isReadable();
      return splittable ? linesFrom(file, 0, probed.getByteCount()) : null;
    } catch (IOException | SettingsException reportedByItsTask) {
      return null;
    }
  }

  private List<Stretch> alignAll(List<Stretch> rough) throws IOException {
    List<Stretch> aligned = new ArrayList<>();
    for (Stretch stretch : rough) {
      InputFile file = stretch.file();
      long from = stretch.from() == 0 ? 0 : linesFrom(file, stretch.from() - 1, 0).to();
      if (from < Math.min(stretch.to(), file.length())) {
        aligned.add(linesFrom(file, from, stretch.to()));
      }
    }
    return aligned;
  }

  /**
   * Up to the first line feed that reaches a place, or the file's end. A lone CR ends a line too.
   */
  private Stretch linesFrom(InputFile file, long from, long place) throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    long position = from;
    long lines = 0;
    long lastReturn = -2;
    try (InputStream in = FileRange.openAt(folders, file, from)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int at = 0; at < count; at++) {
          if (buffer[at] == '\r') {
            lines++;
            lastReturn = position + at;
          } else if (buffer[at] == '\n') {
            lines += lastReturn == position + at - 1 ? 0 : 1;
            if (position + at + 1 >= place) {
              return new Stretch(file, from, position + at + 1, lines);
            }
          }
        }
        position += count;
      }
    }
    return new Stretch(file, from, position, lines);
  }

  private static void addRanges(Stretch head, List<Stretch> stretches, List<FileRange> ranges) {
    long lines = 0;
    for (Stretch each : stretches) {
      boolean first = each.from() == 0;
      ranges.add(
          new FileRange(
              each.file(),
              each.from(),
              each.to(),
              first ? 0 : (int) head.to(),
              first ? 0 : head.lines(),
              lines));
      lines += each.lines();
    }
  }
}
