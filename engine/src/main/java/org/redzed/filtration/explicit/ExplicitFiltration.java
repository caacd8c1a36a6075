package org.redzed.filtration.explicit;

import java.util.List;
import org.redzed.content.ComplexRows;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.filtration.Cost;
import org.redzed.filtration.Filtration;
import org.redzed.filtration.Specimen;
import org.redzed.filtration.Workload;
import org.redzed.reduce.FilteredComplex;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;

/** A complex whose cells and values the user lists. */
@Internal
public final class ExplicitFiltration implements Filtration {
  private static final double SECONDS_PER_CELL = 400e-9;
  private static final long BYTES_PER_CELL = 100;

  private final Options options;

  public ExplicitFiltration(Settings settings) {
    this.options = settings.options();
  }

  @Override
  public void check(Kind kind) {
    SettingsException.require(
        kind == Kind.COMPLEX, "only --kind complex brings a filtration of its own");
  }

  @Override
  public Cost cost(Workload workload) {
    return new Cost(SECONDS_PER_CELL * workload.rows(), BYTES_PER_CELL * workload.rows());
  }

  @Override
  public String remedy() {
    return "set --threshold, lower --max-dim";
  }

  @Override
  public List<Bar> compute(Specimen specimen, Workspace workspace) {
    FilteredComplex complex = ((ComplexRows) specimen.content()).complex(workspace.budget());
    return ComplexPersistence.compute(complex, options, workspace).bars();
  }
}
