package org.redzed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Budget;
import org.redzed.core.Enumeration;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.diagram.Diagram;
import org.redzed.diagram.Statistics;
import org.redzed.filtration.alpha.AlphaPersistence;
import org.redzed.filtration.cubical.CubicalPersistence;
import org.redzed.filtration.discrete.DiscretePersistence;
import org.redzed.filtration.explicit.ComplexPersistence;
import org.redzed.filtration.periodic.Lattice;
import org.redzed.filtration.periodic.NearestImages;
import org.redzed.filtration.rips.RipsPersistence;
import org.redzed.filtration.rips.kernels.Kernels;
import org.redzed.image.Image;
import org.redzed.reduce.FilteredComplex;
import org.redzed.space.PointCloud;
import org.redzed.space.Space;

/**
 * Computes persistence diagrams, exactly, on the calling thread.
 *
 * <pre>{@code
 * Options options = Options.builder().maxDimension(2).build();
 * Diagram diagram = new RedZeD().compute(PointCloud.of(points), options);
 * }</pre>
 *
 * <p>An instance reuses its workspace, so keep one for many small inputs, and one per thread. A
 * computation throws {@link org.redzed.core.InvalidInputException} for bad data, {@link
 * org.redzed.core.LimitExceededException} at a limit of the options, and {@link
 * java.util.concurrent.CancellationException} when its thread is interrupted.
 */
public final class RedZeD {
  private final Workspace workspace = new Workspace();

  public RedZeD() {}

  /** The diagram of a space's Vietoris-Rips filtration. Values are edge lengths, not radii. */
  public Diagram compute(Space space, Options options) {
    return compute(space, options, budgetOf(options));
  }

  /** The diagram of any filtered complex. */
  public Diagram compute(FilteredComplex complex, Options options) {
    return compute(complex, options, budgetOf(options));
  }

  /** The diagram of an image's level sets. A bar's simplices are its birth and death pixels. */
  public Diagram compute(Image image, Options options) {
    return compute(image, options, budgetOf(options));
  }

  /**
   * The diagram of the union of growing balls around points in the plane or in space. Values are
   * diameters.
   */
  public Diagram alpha(PointCloud cloud, Options options) {
    return alpha(cloud, null, null, options);
  }

  /**
   * The alpha diagram of balls of given sizes, or in periodic space.
   *
   * @param radii one for each point, or null
   * @param cell its rows are the edges of the periodic cell; or null
   */
  public Diagram alpha(
      PointCloud cloud, double @Nullable [] radii, double @Nullable [][] cell, Options options) {
    Lattice lattice = cell == null ? null : Lattice.of(cell, cloud.dimension());
    workspace.begin(budgetOf(options));
    return diagramOf(AlphaPersistence.compute(cloud, radii, lattice, options, workspace));
  }

  /** H0 and H1 of a space's growing graph, with every triangle and every 4-cycle filled. */
  public Diagram discrete(Space space, Options options) {
    workspace.begin(budgetOf(options));
    return diagramOf(DiscretePersistence.compute(space, options, workspace));
  }

  /**
   * A cloud's nearest-image distances, for {@link #compute(Space, Options)} or {@link #discrete}
   * with the same options. Pairs beyond their threshold may be left out.
   *
   * @param cell its rows are the edges of the periodic cell
   */
  public static Space periodic(PointCloud cloud, double[][] cell, Options options) {
    return NearestImages.of(cloud, Lattice.of(cell, cloud.dimension()), options, budgetOf(options));
  }

  /** Computes within a budget that replaces the options' limits. */
  @Internal
  public Diagram compute(Image image, Options options, Budget budget) {
    workspace.begin(budget);
    return CubicalPersistence.compute(image, options, workspace);
  }

  /** Computes within a budget that replaces the options' limits. */
  @Internal
  public Diagram compute(Space space, Options options, Budget budget) {
    workspace.begin(budget);
    return RipsPersistence.compute(space, options, workspace);
  }

  /** Computes within a budget that replaces the options' limits. */
  @Internal
  public Diagram compute(FilteredComplex complex, Options options, Budget budget) {
    workspace.begin(budget);
    return ComplexPersistence.compute(complex, options, workspace);
  }

  /** The distance kernels that this JVM runs: {@code vector} or {@code scalar}. */
  public static String kernel() {
    return Kernels.BEST.name();
  }

  private Diagram diagramOf(List<Bar> bars) {
    return new Diagram(
        bars, new Statistics(Enumeration.LINK, 0, 0, 0, 0, workspace.budget().peakBytes()));
  }

  private static Budget budgetOf(Options options) {
    return new Budget(options.memoryLimit(), options.timeLimit(), () -> false);
  }
}
