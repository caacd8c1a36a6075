package org.redzed.dataset;

import org.redzed.core.Internal;
import org.redzed.filtration.Filtration;
import org.redzed.filtration.explicit.ExplicitFiltration;
import org.redzed.filtration.rips.RipsFiltration;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;

/** Where each filtration is registered. */
@Internal
public final class Filtrations {
  private Filtrations() {}

  /** The filtration that the settings ask for, for input of a kind. */
  public static Filtration of(Settings settings, Kind kind) {
    if (kind == Kind.COMPLEX && settings.filtration().name() == null) {
      return new ExplicitFiltration(settings);
    }
    return switch (settings.filtration().nameFor(kind)) {
      case RIPS, ALPHA, DISCRETE, SUBLEVEL, SUPERLEVEL -> new RipsFiltration(settings);
    };
  }

  /**
   * Refuses settings that make no sense for a kind, once the input has settled it.
   *
   * @throws SettingsException with the option to change
   */
  public static void check(Settings settings, Kind kind) {
    settings.check(kind);
    of(settings, kind).check(kind);
  }
}
