/** Cubical persistence beside GUDHI and CubicalRipser. */
@NullMarked
package org.redzed.benchmarks.images;

import org.jspecify.annotations.NullMarked;
