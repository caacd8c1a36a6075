package org.redzed.settings;

import static org.redzed.settings.SettingsException.require;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.value.Choices;
import org.redzed.value.Numbers;

/**
 * Everything that says how input becomes diagrams. Construction throws {@link SettingsException}
 * for options that contradict each other.
 *
 * @param syntax how files are spelled
 * @param layout how rows form datasets
 * @param cutting windows, embedding and samples
 * @param geometry how numbers become lengths
 * @param filtration which one to build
 * @param options what to compute
 */
@Internal
public record Settings(
    Syntax syntax,
    Layout layout,
    Cutting cutting,
    Geometry geometry,
    FiltrationSettings filtration,
    Options options)
    implements Serializable {

  public Settings {
    checkCutting(layout, cutting, filtration);
    if (layout.kind() != null) {
      check(layout.kind(), layout, cutting, geometry, options);
    }
  }

  /** Points in files, uncut. */
  public static Settings of(Options options) {
    return new Settings(
        Syntax.DETECTED,
        Layout.DEFAULT,
        Cutting.NONE,
        Geometry.DEFAULT,
        FiltrationSettings.DEFAULT,
        options);
  }

  /**
   * The kind of input whose format does not say. An embedding or a grid implies a series. Level
   * sets imply an image, or a series if its rows are ordered or cut into windows.
   */
  public Kind kind() {
    if (layout.kind() != null) {
      return layout.kind();
    } else if (cutting.embeds() || cutting.timing().resample() != null) {
      return Kind.SERIES;
    } else if (filtration.image().impliesImage()) {
      return Kind.IMAGE;
    } else if (filtration.usesLevelSets()) {
      return layout.order() != null || cutting.window() != null ? Kind.SERIES : Kind.IMAGE;
    }
    return Kind.POINTS;
  }

  /** The warning for a table of such columns, if only its level sets make it an image; or none. */
  public List<String> imageDoubts(List<String> columns) {
    boolean guessed =
        layout.kind() == null && kind() == Kind.IMAGE && !filtration.image().impliesImage();
    return guessed
            && columns.size() > 1
            && !columns.stream().allMatch(name -> name.matches("[-+.\\d]*"))
        ? List.of(
            "the columns %s were read as the pixels of an image; pass --kind series with --columns for a signal, or else --kind image"
                .formatted(Columns.list(columns)))
        : List.of();
  }

  /** Whether a dataset is cut into windows, by rows or by time, or into tiles. */
  public boolean hasWindows() {
    return cutting.window() != null
        || cutting.timing().window() != null
        || filtration.image().tile() != null;
  }

  /** Refuses options that make no sense for a kind, once the input has settled it. */
  public void check(Kind kind) {
    check(kind, layout, cutting, geometry, options);
    FiltrationSettings.Name name = filtration.nameFor(kind);
    filtration.image().check(kind, name);
    filtration.atoms().check(kind, name);
    require(
        options.approximation() == 0
            || (name == FiltrationSettings.Name.RIPS && kind != Kind.COMPLEX),
        "--approximate applies to --filtration rips");
  }

  /**
   * The settings that change results, by option name; one that is unset or has no effect is absent.
   * Most of the syntax is left out: it only changes the numbers read, and the input hash covers
   * those.
   */
  public Map<String, String> canonical() {
    return canonical(kind());
  }

  /** The same for input that has shown itself to be of a kind, as image files do. */
  public Map<String, String> canonical(Kind kind) {
    Map<String, @Nullable Object> all = new TreeMap<>();
    all.put("kind", kind);
    all.put("variable", syntax.variable());
    all.put("id", layout.id());
    all.put("columns", layout.columns());
    all.put("order", layout.order());
    all.put("keep", layout.keep());
    all.put("split-on-blank", layout.splitOnBlank());
    all.put("series-in-rows", layout.seriesInRows());
    all.put("missing", layout.missing());
    all.put("window", cutting.window());
    all.put("stride", cutting.stride());
    cutting.timing().addTo(all, layout.missing());
    filtration.addTo(all, kind);
    all.put("embed-dim", cutting.embedDim());
    all.put(
        "embed-delay",
        Objects.equals(cutting.embedDelay(), 1) && cutting.embedDim() != null
            ? null
            : cutting.embedDelay());
    if (cutting.sample() != null) {
      all.put("sample", cutting.sample());
      all.put("sampler", cutting.sampler());
      all.put("repeats", cutting.repeats());
      all.put("seed", cutting.seed());
    }
    all.put("metric", geometry.measure());
    if (kind == Kind.CORRELATION || geometry.measure() == Geometry.Measure.CORRELATION) {
      all.put("correlation-distance", geometry.correlation());
    }
    all.put("asymmetric", geometry.asymmetry());
    all.put("vertex-births", geometry.vertexBirths());
    all.put("vertex-count", geometry.vertexCount());
    all.put("max-dim", options.maxDimension());
    all.put(
        "threshold", options.threshold() < Double.POSITIVE_INFINITY ? options.threshold() : null);
    all.put("modulus", options.modulus());
    all.put("dtm", options.dtmNeighbours() > 0 ? options.dtmNeighbours() : null);
    all.put("approximate", options.approximation() > 0 ? options.approximation() : null);
    all.put("min-persistence", options.minPersistence());
    all.put("simplices", options.simplices());
    all.put("cycles", options.cycles());
    all.put("cocycles", options.cocycles());
    Map<String, String> spelled = new TreeMap<>();
    all.forEach((name, value) -> spelled.put(name, spell(value)));
    spelled.values().removeIf(String::isEmpty);
    return spelled;
  }

  private static String spell(@Nullable Object value) {
    if (value == null || value.equals(false)) {
      return "";
    } else if (value instanceof Enum<?> choice) {
      return Choices.spell(choice);
    } else if (value instanceof List<?> names) {
      return names.stream().map(Object::toString).collect(Collectors.joining(","));
    } else if (value instanceof Double number) {
      return Numbers.spell(number);
    }
    return value.toString();
  }

  private static void checkCutting(Layout layout, Cutting cutting, FiltrationSettings filtration) {
    Timing timing = cutting.timing();
    require(
        cutting.stride() == null || cutting.window() != null || filtration.image().tile() != null,
        "--stride needs --window");
    require(
        !timing.measuresOrder() || layout.order() != null,
        "windows by time or by value, and --resample, need the column in --order");
    require(
        layout.missing() != Layout.Missing.SKIP
            || cutting.window() != null
            || timing.window() != null,
        "--missing skip leaves out windows, so it needs --window; pass --missing drop or interpolate");
    require(
        timing.maxGap() == null || layout.missing() == Layout.Missing.INTERPOLATE,
        "--max-gap needs --missing interpolate");
    require(
        timing.resample() == null || filtration.atoms().radii() == null,
        "--resample cannot average radii; leave out one of the two");
  }

  private static void check(
      Kind kind, Layout layout, Cutting cutting, Geometry geometry, Options options) {
    String not = ", not to --kind " + Choices.spell(kind);
    require(
        kind.hasCoordinates() || kind == Kind.SPARSE || cutting.timing().window() == null,
        "windows by time or by value apply to points, series and edge lists" + not);
    require(
        kind.hasCoordinates()
            || (cutting.timing().resample() == null
                && layout.missing() != Layout.Missing.INTERPOLATE),
        "--resample and --missing interpolate apply to points and series" + not);
    require(
        kind != Kind.IMAGE || (cutting.window() == null && cutting.sample() == null),
        "--window and --sample do not apply to images; cut them with --tile");
    require(
        kind == Kind.SERIES || !cutting.embeds(),
        "--embed-dim and --embed-delay apply to --kind series" + not);
    require(
        kind.hasCoordinates() || geometry.measure() == Geometry.Measure.EUCLIDEAN,
        "--metric applies to points and series" + not);
    require(
        kind == Kind.CORRELATION
            || geometry.measure() == Geometry.Measure.CORRELATION
            || geometry.correlation() == Geometry.Correlation.SQRT,
        "--correlation-distance needs --kind correlation or --metric correlation");
    require(
        kind.isSquare() || kind == Kind.SPARSE || geometry.asymmetry() == null,
        "--asymmetric applies to square matrices and edge lists" + not);
    require(
        kind == Kind.DISTANCE || kind == Kind.SPARSE || !geometry.vertexBirths(),
        "--vertex-births needs a diagonal, so it applies to --kind distance and sparse" + not);
    require(
        kind == Kind.SPARSE || geometry.vertexCount() == null,
        "--vertex-count applies to --kind sparse" + not);
    require(
        !kind.isMatrix() || layout.missing() == Layout.Missing.REFUSE,
        "--missing %s cannot drop rows of a matrix; write inf where two points have no edge"
            .formatted(Choices.spell(layout.missing())));
    require(
        !geometry.vertexBirths() || options.dtmNeighbours() == 0,
        "--vertex-births and --dtm both give vertices their births; give one of them");
    require(
        kind != Kind.COMPLEX
            || (cutting.window() == null
                && cutting.sample() == null
                && options.dtmNeighbours() == 0),
        "--window, --sample and --dtm apply to points and distances" + not);
  }
}
