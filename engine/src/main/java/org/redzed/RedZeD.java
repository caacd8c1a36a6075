package org.redzed;

import org.redzed.core.Budget;
import org.redzed.core.Internal;
import org.redzed.core.Options;
import org.redzed.core.Workspace;
import org.redzed.diagram.Diagram;
import org.redzed.filtration.cubical.CubicalPersistence;
import org.redzed.filtration.explicit.ComplexPersistence;
import org.redzed.filtration.rips.RipsPersistence;
import org.redzed.filtration.rips.edges.Kernels;
import org.redzed.image.Image;
import org.redzed.reduce.FilteredComplex;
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

  private static Budget budgetOf(Options options) {
    return new Budget(options.memoryLimit(), options.timeLimit(), () -> false);
  }
}
