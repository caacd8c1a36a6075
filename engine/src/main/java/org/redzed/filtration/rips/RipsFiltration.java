package org.redzed.filtration.rips;

import java.util.List;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.filtration.Cost;
import org.redzed.filtration.Filtration;
import org.redzed.filtration.Specimen;
import org.redzed.filtration.Workload;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.value.Choices;

/** The Vietoris-Rips filtration of points, a series, a matrix or an edge list. */
@Internal
public final class RipsFiltration implements Filtration {
  private final Options options;
  private final RipsCost cost;

  public RipsFiltration(Settings settings) {
    this.options = settings.options();
    this.cost = new RipsCost(settings);
  }

  @Override
  public void check(Kind kind) {
    SettingsException.require(
        kind.hasLengths(),
        "--filtration rips needs points or distances, not --kind " + Choices.spell(kind));
  }

  @Override
  public Cost cost(Workload workload) {
    return cost.of(workload);
  }

  @Override
  public String remedy() {
    return "set --threshold or --sample, lower --max-dim";
  }

  @Override
  public List<Bar> compute(Specimen specimen, Workspace workspace) {
    return RipsPersistence.compute(specimen.space(), options, workspace).bars();
  }
}
