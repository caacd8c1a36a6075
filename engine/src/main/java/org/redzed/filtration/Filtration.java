package org.redzed.filtration;

import java.util.List;
import org.redzed.core.Internal;
import org.redzed.core.Workspace;
import org.redzed.diagram.Bar;
import org.redzed.settings.Kind;

/**
 * A way to turn a dataset's numbers into a growing complex: what it accepts, what it costs, and how
 * it computes. An instance is made for one run's {@link Settings}, and is used on one thread.
 */
@Internal
public interface Filtration {
  /**
   * Refuses a kind of input, or a setting, that this filtration cannot work with.
   *
   * @throws SettingsException with the option to change
   */
  void check(Kind kind);

  /** A guess, which orders and groups the work and never refuses any. It must be quick. */
  Cost cost(Workload workload);

  /** What makes a diagram cheaper, as a phrase for the message at a limit. */
  String remedy();

  /**
   * The bars of one window.
   *
   * @param workspace its budget has begun
   * @throws InvalidInputException if the data does not suit this filtration
   */
  List<Bar> compute(Specimen specimen, Workspace workspace);
}
