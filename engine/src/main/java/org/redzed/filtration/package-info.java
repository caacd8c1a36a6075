/** The seam between datasets and the engine: what a filtration accepts, costs and computes. */
@NullMarked
package org.redzed.filtration;

import org.jspecify.annotations.NullMarked;
