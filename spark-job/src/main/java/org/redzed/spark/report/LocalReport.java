package org.redzed.spark.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.redzed.content.Content;
import org.redzed.content.ImageRows;
import org.redzed.core.Internal;
import org.redzed.dataset.DiagramHeader;
import org.redzed.dataset.Outcome;
import org.redzed.diagram.Bar;
import org.redzed.settings.ImageSettings;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.space.PointCloud;

/**
 * The page of {@code redzed diagram --plot}: it takes diagrams as they come, and needs no Spark.
 */
@Internal
public final class LocalReport {
  private static final int MAX_CHARACTERS = 20_000_000;
  private static final int MAX_CHARACTERS_WITH_FAILURES = 21_000_000;

  private final String title;
  private final Settings settings;
  private final Overview overview = new Overview();
  private final Set<String> datasetIds = new HashSet<>();
  private final List<String> entries = new ArrayList<>();
  private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
  private long characters;

  /**
   * The points that the engine got.
   *
   * @param vertices the number of each point in the dataset, as cycles give it
   */
  public record Points(PointCloud cloud, int[] vertices) {}

  public LocalReport(String title, Settings settings) {
    this.title = title;
    this.settings = settings;
  }

  /**
   * Counts a diagram, and draws it while the page has room.
   *
   * @param points asked only when there are loops or a signal to draw; gives null if there are no
   *     coordinates
   * @param content the diagram's window, asked only if it has bars
   */
  public void add(
      DiagramHeader header,
      Kind kind,
      Outcome outcome,
      Supplier<@Nullable Points> points,
      Supplier<@Nullable Content> content) {
    List<Bar> bars = outcome.bars();
    overview.add(outcome.status().label(), bars);
    datasetIds.add(header.datasetId());
    if (bars != null) {
      kinds.add(kind);
    }
    if (characters > (bars == null ? MAX_CHARACTERS_WITH_FAILURES : MAX_CHARACTERS)) {
      return;
    }
    Json entry = new Entry(header, outcome, settings.layout().labels()).toJson(Page.BAR_BUDGET);
    if (bars != null) {
      drawInput(entry, bars, points, content.get());
    }
    String json = entry.toString();
    entries.add(json);
    characters += json.length();
  }

  private void drawInput(
      Json entry, List<Bar> bars, Supplier<@Nullable Points> points, @Nullable Content window) {
    boolean vertices = settings.filtration().image().pixels() == ImageSettings.PixelCells.VERTICES;
    if (window instanceof ImageRows image) {
      entry.put("image", MarkedImage.draw(image, bars, vertices));
      return;
    }
    boolean signal = settings.filtration().usesLevelSets();
    List<Bar> loops = Loops.among(bars);
    Points drawn = signal || !loops.isEmpty() ? points.get() : null;
    if (drawn != null && signal) {
      entry.put("image", MarkedImage.draw(drawn.cloud(), drawn.vertices()[0], bars, vertices));
    } else if (drawn != null) {
      entry.put("loops", Loops.draw(loops, drawn.cloud(), drawn.vertices()));
    }
  }

  /** Writes the page, and makes its folder if need be. */
  public void write(Path file) throws IOException {
    List<String> notes = new ArrayList<>();
    if (entries.size() < overview.diagramCount()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "To stay quick, this page draws the first %,d of %,d diagrams; the counts and"
                  + " histograms cover them all. To choose others, use redzed run, then redzed"
                  + " report with --where.",
              entries.size(),
              overview.diagramCount()));
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // A file's format settles the kind, and with it the filtration, where the options do not.
    Map<String, String> shown =
        new TreeMap<>(settings.canonical(kinds.stream().findFirst().orElse(settings.kind())));
    if (kinds.size() > 1) {
      shown.remove("kind");
    }
    try (Writer out = Files.newBufferedWriter(file)) {
      new Page(title, shown, List.of(), overview, datasetIds.size(), notes, entries).write(out);
    }
  }
}
