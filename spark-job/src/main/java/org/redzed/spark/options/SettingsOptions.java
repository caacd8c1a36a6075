package org.redzed.spark.options;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.ParameterException;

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

  @ArgGroup(validate = false, order = 5, heading = "%nWhat to compute:%n")
  private EngineOptions engine = new EngineOptions();

  /**
   * Reads options by name, with or without their dashes. A flag's value is true or false.
   *
   * @throws IllegalArgumentException if a name is unknown or a value is wrong
   */
  public static Settings parse(Map<String, String> values) {
    SettingsOptions options = new SettingsOptions();
    CommandLine parser = Parser.of(options);
    try {
      parser.parseArgs(
          values.entrySet().stream()
              .map(entry -> "--" + entry.getKey().replaceFirst("^--", "") + "=" + entry.getValue())
              .toArray(String[]::new));
    } catch (ParameterException mistake) {
      throw new SettingsException(String.valueOf(mistake.getMessage()));
    }
    return options.settings();
  }

  /**
   * The options, checked against each other.
   *
   * @throws IllegalArgumentException if one is out of range or contradicts another
   */
  public Settings settings() {
    return new Settings(
        syntax.syntax(), layout.layout(), cutting.cutting(), geometry.geometry(), engine.options());
  }

  /** The NAME of {@code --format spark:NAME}. */
  public @Nullable String source() {
    return syntax.source();
  }

  public @Nullable String idRoot() {
    return layout.idRoot();
  }
}
