package org.redzed.dataset;

import org.redzed.core.Internal;
import org.redzed.filtration.Filtration;
import org.redzed.filtration.alpha.AlphaFiltration;
import org.redzed.filtration.cubical.CubicalFiltration;
import org.redzed.filtration.discrete.DiscreteFiltration;
import org.redzed.filtration.explicit.ExplicitFiltration;
import org.redzed.filtration.periodic.PeriodicFiltration;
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
      case RIPS -> PeriodicFiltration.ifAsked(settings, new RipsFiltration(settings));
      case DISCRETE -> PeriodicFiltration.ifAsked(settings, new DiscreteFiltration(settings));
      case ALPHA -> new AlphaFiltration(settings);
      case SUBLEVEL, SUPERLEVEL -> new CubicalFiltration(settings);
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
