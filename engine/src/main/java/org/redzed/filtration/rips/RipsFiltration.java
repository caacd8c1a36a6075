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
  private static final double SECONDS_PER_POINT = 1e-6;
  private static final double SECONDS_PER_COORDINATE = 0.5e-9;
  private static final double SECONDS_PER_EDGE = 50e-9;
  private static final double SECONDS_PER_LISTED_EDGE = 300e-9;
  private static final double BYTES_PER_POINT = 200;
  private static final double BYTES_PER_EDGE = 40;
  // Up to this many neighbours, a further dimension adds about as much as the first.
  private static final double SMALL_DEGREE = 100;

  private final Options options;

  public RipsFiltration(Settings settings) {
    this.options = settings.options();
  }

  @Override
  public void check(Kind kind) {
    SettingsException.require(
        kind.hasLengths(),
        "--filtration rips needs points or distances, not --kind " + Choices.spell(kind));
  }

  /** The shape of the data can make a diagram ten times cheaper or dearer than this. */
  @Override
  public Cost cost(Workload workload) {
    boolean listed = workload.kind() == Kind.SPARSE;
    double points = workload.points();
    double pairs = points * points / 2;
    double edges =
        (listed ? Math.min(pairs, workload.rows()) : pairs) * workload.edgeShare().getAsDouble();
    double finding =
        listed
            ? SECONDS_PER_LISTED_EDGE
            : SECONDS_PER_COORDINATE * Math.max(1, workload.dimension());
    double held = options.maxDimension() == 0 && !listed ? 0 : edges;
    return new Cost(
        SECONDS_PER_POINT * points + edges * (finding + SECONDS_PER_EDGE * depth(edges, points)),
        (long) (BYTES_PER_POINT * points + BYTES_PER_EDGE * held));
  }

  @Override
  public String remedy() {
    return "set --threshold or --sample, lower --max-dim";
  }

  @Override
  public List<Bar> compute(Specimen specimen, Workspace workspace) {
    return RipsPersistence.compute(specimen.space(), options, workspace).bars();
  }

  /** The work on an edge, as a multiple of that in H1. */
  private double depth(double edges, double points) {
    double degree = 2 * edges / Math.max(1, points);
    double dimensions = Math.min(options.maxDimension(), Math.ceil(degree / 2));
    return dimensions * Math.pow(Math.max(1, degree / SMALL_DEGREE), (dimensions - 1) / 2);
  }
}
