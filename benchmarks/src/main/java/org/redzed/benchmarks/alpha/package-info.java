/** The alpha filtration beside GUDHI, and its growth with the number of points. */
@NullMarked
package org.redzed.benchmarks.alpha;

import org.jspecify.annotations.NullMarked;
