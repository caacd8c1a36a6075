package org.redzed.filtration;

import java.util.function.DoubleSupplier;
import org.redzed.core.Internal;
import org.redzed.settings.Kind;

/**
 * What is known of a diagram's size before it is computed.
 *
 * @param kind that of its dataset
 * @param points vertices or pixels, after embedding and sampling
 * @param dimension coordinates of a point, or axes of an image; 0 for other kinds
 * @param rows those of its window: points, matrix rows, edges or cells
 * @param edgeShare the part of all pairs that the threshold lets in. Asking may sample the data
 */
@Internal
public record Workload(Kind kind, int points, int dimension, int rows, DoubleSupplier edgeShare) {}
