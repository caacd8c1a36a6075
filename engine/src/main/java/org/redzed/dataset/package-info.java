/** Gathers a dataset's rows, names its diagrams, and computes them. */
@NullMarked
package org.redzed.dataset;

import org.jspecify.annotations.NullMarked;
