package org.redzed.spark.options;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.dataset.Filtrations;
import org.redzed.settings.Settings;
import picocli.CommandLine.ArgGroup;

/** The options that say how input becomes diagrams, as a picocli mixin. */
@Internal
public final class SettingsOptions {
  @ArgGroup(validate = false, order = 1, heading = "%nWhat the input is:%n")
  private LayoutOptions layout = new LayoutOptions();

  @ArgGroup(validate = false, order = 2, heading = "%nHow it is stored:%n")
  private SyntaxOptions syntax = new SyntaxOptions();

  @ArgGroup(validate = false, order = 3, heading = "%nHow to cut it, in this order:%n")
  private CuttingOptions cutting = new CuttingOptions();

  @ArgGroup(validate = false, order = 4, heading = "%nHow numbers become lengths:%n")
  private GeometryOptions geometry = new GeometryOptions();

  @ArgGroup(validate = false, order = 5, heading = "%nWhich filtration:%n")
  private FiltrationOptions filtration = new FiltrationOptions();

  @ArgGroup(validate = false, order = 6, heading = "%nImages:%n")
  private ImageOptions image = new ImageOptions();

  @ArgGroup(validate = false, order = 7, heading = "%nAtoms:%n")
  private AtomOptions atoms = new AtomOptions();

  @ArgGroup(validate = false, order = 8, heading = "%nWhat to compute:%n")
  private EngineOptions engine = new EngineOptions();

  /**
   * Reads options by name, as {@link Parser#apply} does.
   *
   * @throws IllegalArgumentException if a name is unknown or a value is wrong
   */
  public static Settings parse(Map<String, ? extends @Nullable Object> values) {
    SettingsOptions options = new SettingsOptions();
    Parser.apply(values, options);
    return options.settings();
  }

  /**
   * The options, checked against each other.
   *
   * @throws IllegalArgumentException if one is out of range or contradicts another
   */
  public Settings settings() {
    Settings settings =
        new Settings(
            syntax.syntax(),
            layout.layout(),
            cutting.cutting(),
            geometry.geometry(),
            filtration.settings(image.settings(), atoms.settings()),
            engine.options());
    if (settings.layout().kind() != null) {
      Filtrations.check(settings, settings.kind());
    }
    return settings;
  }

  /** The NAME of {@code --format spark:NAME}. */
  public @Nullable String source() {
    return syntax.source();
  }

  public @Nullable String idRoot() {
    return layout.idRoot();
  }
}
