package org.redzed.filtration.discrete;

import java.util.List;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.filtration.Cost;
import org.redzed.filtration.Filtration;
import org.redzed.filtration.Specimen;
import org.redzed.filtration.Workload;
import org.redzed.filtration.rips.RipsFiltration;
import org.redzed.settings.Flags;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.value.Choices;

/** The discrete homology of any input that has a Rips filtration. */
@Internal
public final class DiscreteFiltration implements Filtration {
  private static final int TIMES_RIPS = 2;

  private final Options options;
  private final Filtration rips;

  public DiscreteFiltration(Settings settings) {
    options = settings.options();
    rips = new RipsFiltration(settings);
  }

  @Override
  public void check(Kind kind) {
    SettingsException.require(
        kind.hasLengths(),
        "--filtration discrete needs points or distances, not --kind " + Choices.spell(kind));
    try {
      DiscretePersistence.requireSupported(options);
    } catch (IllegalArgumentException e) {
      throw new SettingsException(Flags.messageOf(e));
    }
  }

  @Override
  public Cost cost(Workload workload) {
    Cost cost = rips.cost(workload);
    return new Cost(TIMES_RIPS * cost.seconds(), TIMES_RIPS * cost.bytes());
  }

  @Override
  public String remedy() {
    return rips.remedy();
  }

  @Override
  public List<Bar> compute(Specimen specimen, Workspace workspace) {
    return DiscretePersistence.compute(specimen.space(), options, workspace);
  }
}
