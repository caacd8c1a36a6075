package org.redzed.filtration;

import org.redzed.content.Content;
import org.redzed.core.Internal;
import org.redzed.space.Space;

/** The input of one diagram. A filtration asks for it in the form that it works on. */
@Internal
public interface Specimen {
  /** The window's rows as they were read. */
  Content content();

  /**
   * The window's points with their metric, embedded and sampled. Only {@link Content.Spatial} has
   * them. Once this is called, the bars' vertices are taken to be those of this space, and the
   * caller numbers them as in the whole dataset.
   */
  Space space();

  /** The row of {@link #content} at which a vertex of {@link #space} starts. */
  int rowOf(int vertex);
}
