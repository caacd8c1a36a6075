/** Discrete homology beside the Rips filtration. */
@NullMarked
package org.redzed.benchmarks.discrete;

import org.jspecify.annotations.NullMarked;
