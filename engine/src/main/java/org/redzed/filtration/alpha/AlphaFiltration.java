package org.redzed.filtration.alpha;

import java.util.Arrays;
import java.util.List;
import org.redzed.content.Coordinates;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.filtration.Cost;
import org.redzed.filtration.Filtration;
import org.redzed.filtration.Specimen;
import org.redzed.filtration.Workload;
import org.redzed.filtration.periodic.Lattice;
import org.redzed.filtration.periodic.UnitCell;
import org.redzed.settings.Flags;
import org.redzed.settings.Geometry;
import org.redzed.settings.Kind;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.space.PointCloud;
import org.redzed.value.Choices;

/** The alpha filtration of points or of an embedded series, with their radii and their cell. */
@Internal
public final class AlphaFiltration implements Filtration {
  private static final double SECONDS_PER_PLANAR_POINT = 1e-6;
  private static final double SECONDS_PER_SPATIAL_POINT = 6e-6;
  private static final double BYTES_PER_PLANAR_POINT = 500;
  private static final double BYTES_PER_SPATIAL_POINT = 1800;
  // The images round a periodic cell add about this many mean spacings to its width.
  private static final double PADDING = 3;

  private final Settings settings;

  public AlphaFiltration(Settings settings) {
    this.settings = settings;
  }

  @Override
  public void check(Kind kind) {
    SettingsException.require(
        kind.hasCoordinates(),
        "--filtration alpha needs points or a series, not --kind " + Choices.spell(kind));
    SettingsException.require(
        settings.geometry().measure() == Geometry.Measure.EUCLIDEAN,
        "--filtration alpha is Euclidean; leave out --metric, or use --filtration rips");
    UnitCell.check(settings, kind);
    try {
      AlphaPersistence.requireSupported(settings.options());
    } catch (IllegalArgumentException e) {
      throw new SettingsException(Flags.messageOf(e));
    }
  }

  @Override
  public Cost cost(Workload workload) {
    boolean planar = workload.dimension() <= 2;
    double sites = workload.points();
    if (!settings.filtration().periodic().isEmpty()) {
      int dimension = planar ? 2 : 3;
      sites = Math.pow(Math.pow(sites, 1.0 / dimension) + PADDING, dimension);
    }
    return new Cost(
        sites * (planar ? SECONDS_PER_PLANAR_POINT : SECONDS_PER_SPATIAL_POINT),
        (long) (sites * (planar ? BYTES_PER_PLANAR_POINT : BYTES_PER_SPATIAL_POINT)));
  }

  @Override
  public String remedy() {
    return "set --sample or --min-persistence";
  }

  @Override
  public List<Bar> compute(Specimen specimen, Workspace workspace) {
    PointCloud cloud = (PointCloud) specimen.space();
    double[] radii = null;
    if (settings.filtration().atoms().radii() != null) {
      double[] byRow = ((Coordinates) specimen.content()).radii();
      radii = workspace.budget().doubles(cloud.size());
      Arrays.setAll(radii, vertex -> byRow[specimen.rowOf(vertex)]);
    }
    Lattice lattice = UnitCell.latticeOf(settings, specimen, cloud.dimension());
    return AlphaPersistence.compute(cloud, radii, lattice, settings.options(), workspace);
  }
}
