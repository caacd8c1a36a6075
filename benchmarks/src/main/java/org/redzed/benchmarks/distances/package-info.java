/** Distances between diagrams, timed beside GUDHI. */
@NullMarked
package org.redzed.benchmarks.distances;

import org.jspecify.annotations.NullMarked;
