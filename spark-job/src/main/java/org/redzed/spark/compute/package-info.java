/**
 * From fragments to computed rows, with two shuffles. The first gathers each dataset beside its
 * stored keys; what is left to compute is cut into slices, and the driver gets only a census of
 * them. The second shuffle deals the slices out to tasks, the costliest first.
 */
@NullMarked
package org.redzed.spark.compute;

import org.jspecify.annotations.NullMarked;
