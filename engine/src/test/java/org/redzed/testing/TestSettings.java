package org.redzed.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Options;
import org.redzed.settings.AtomSettings;
import org.redzed.settings.Cutting;
import org.redzed.settings.Extent;
import org.redzed.settings.FiltrationSettings;
import org.redzed.settings.Format;
import org.redzed.settings.Geometry;
import org.redzed.settings.Kind;
import org.redzed.settings.Layout;
import org.redzed.settings.Settings;
import org.redzed.settings.Syntax;
import org.redzed.settings.Timing;

/** Settings from a command line's words, for tests that have no command. */
public final class TestSettings {
  private final Map<String, String> values = new HashMap<>();

  private TestSettings(String options) {
    for (String option : options.split("(?:^| )--", -1)) {
      String[] parts = option.split(" ", 2);
      values.put(parts[0], parts.length > 1 ? parts[1] : "true");
    }
    values.remove("");
  }

  /** Takes text such as {@code --kind series --window 10}. */
  public static Settings of(String options) {
    TestSettings given = new TestSettings(options);
    Settings settings =
        new Settings(
            given.syntax(),
            given.layout(),
            given.cutting(),
            given.geometry(),
            given.filtration(),
            given.options());
    if (!given.values.isEmpty()) {
      throw new AssertionError("unknown options: " + given.values);
    }
    return settings;
  }

  private Syntax syntax() {
    return new Syntax(
        choice("format", Format.AUTO),
        take("delimiter", text -> text.charAt(0)),
        take("decimal", text -> text.charAt(0)),
        take("header", "yes"::equals),
        values.remove("date-format"),
        values.remove("encoding"),
        values.remove("variable"));
  }

  private Layout layout() {
    return new Layout(
        take("kind", text -> constant(Kind.class, text)),
        list("id"),
        list("columns"),
        values.remove("order"),
        list("keep"),
        flag("split-on-blank"),
        choice("missing", Layout.Missing.REFUSE),
        flag("series-in-rows"),
        flag("strict"));
  }

  private Cutting cutting() {
    boolean byOrder =
        values.remove("window-by") != null || values.getOrDefault("window", "").matches(".*[a-z]");
    Timing timing =
        new Timing(
            byOrder ? take("window", Extent::length) : null,
            byOrder ? take("stride", Extent::length) : null,
            take("window-origin", Extent::place),
            take("resample", Extent::length),
            take("max-gap", Extent::length));
    return new Cutting(
        take("window", Integer::valueOf),
        take("stride", Integer::valueOf),
        take("embed-dim", Integer::valueOf),
        take("embed-delay", Integer::valueOf),
        take("sample", Integer::valueOf),
        choice("sampler", Cutting.Sampler.FARTHEST),
        number("repeats", 1),
        number("seed", 0),
        timing);
  }

  private FiltrationSettings filtration() {
    return new FiltrationSettings(
        take("filtration", text -> constant(FiltrationSettings.Name.class, text)),
        list("periodic"),
        TestImageSettings.take(values),
        new AtomSettings(values.remove("radii"), list("select")));
  }

  private Geometry geometry() {
    return new Geometry(
        choice("metric", Geometry.Measure.EUCLIDEAN),
        choice("correlation-distance", Geometry.Correlation.SQRT),
        take("asymmetric", text -> constant(Geometry.Asymmetry.class, text)),
        flag("vertex-births"),
        take("vertex-count", Integer::valueOf));
  }

  private Options options() {
    return Options.builder()
        .maxDimension(number("max-dim", 1))
        .modulus(number("modulus", 2))
        .threshold(
            Objects.requireNonNullElse(
                take("threshold", Double::valueOf), Double.POSITIVE_INFINITY))
        .simplices(flag("simplices"))
        .cycles(flag("cycles"))
        .cocycles(flag("cocycles"))
        .dtmNeighbours(number("dtm", 0))
        .minPersistence(Objects.requireNonNullElse(take("min-persistence", Double::valueOf), 0.0))
        .approximation(Objects.requireNonNullElse(take("approximate", Double::valueOf), 0.0))
        .build();
  }

  private <T> @Nullable T take(String name, Function<String, T> parser) {
    String text = values.remove(name);
    return text == null ? null : parser.apply(text);
  }

  private <E extends Enum<E>> E choice(String name, E usual) {
    return Objects.requireNonNullElse(
        take(name, text -> constant(usual.getDeclaringClass(), text)), usual);
  }

  private int number(String name, int usual) {
    return Objects.requireNonNullElse(take(name, Integer::valueOf), usual);
  }

  private boolean flag(String name) {
    return values.remove(name) != null;
  }

  private List<String> list(String name) {
    return Objects.requireNonNullElse(take(name, text -> List.of(text.split(",", -1))), List.of());
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String text) {
    return Enum.valueOf(type, text.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
