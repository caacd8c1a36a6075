package org.redzed.filtration.periodic;

import java.util.List;
import org.redzed.content.Content;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.filtration.Cost;
import org.redzed.filtration.Filtration;
import org.redzed.filtration.Specimen;
import org.redzed.filtration.Workload;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/** A filtration of distances, on those between nearest images in a periodic cell. */
@Internal
public final class PeriodicFiltration implements Filtration {
  private static final double SECONDS_PER_PAIR = 15e-9;
  private static final double BYTES_PER_PAIR = 24;

  private final Settings settings;
  private final Filtration plain;

  private PeriodicFiltration(Settings settings, Filtration plain) {
    this.settings = settings;
    this.plain = plain;
  }

  /** The plain filtration itself, unless the settings ask for a cell. */
  public static Filtration ifAsked(Settings settings, Filtration plain) {
    return settings.filtration().periodic().isEmpty()
        ? plain
        : new PeriodicFiltration(settings, plain);
  }

  @Override
  public void check(Kind kind) {
    plain.check(kind);
    UnitCell.check(settings, kind);
  }

  @Override
  public Cost cost(Workload workload) {
    Cost cost = plain.cost(workload);
    double pairs = 0.5 * workload.points() * workload.points() * workload.edgeShare().getAsDouble();
    return new Cost(
        cost.seconds() + SECONDS_PER_PAIR * pairs, (long) (cost.bytes() + BYTES_PER_PAIR * pairs));
  }

  @Override
  public String remedy() {
    return plain.remedy();
  }

  @Override
  public List<Bar> compute(Specimen specimen, Workspace workspace) {
    PointCloud cloud = (PointCloud) specimen.space();
    Lattice lattice = UnitCell.latticeOf(settings, specimen, cloud.dimension());
    Space space =
        lattice == null
            ? cloud
            : NearestImages.of(cloud, lattice, settings.options(), workspace.budget());
    return plain.compute(new Remeasured(specimen, space), workspace);
  }

  private record Remeasured(Specimen original, Space space) implements Specimen {
    @Override
    public Content content() {
      return original.content();
    }

    @Override
    public int rowOf(int vertex) {
      return original.rowOf(vertex);
    }
  }
}
