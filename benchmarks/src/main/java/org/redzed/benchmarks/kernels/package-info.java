/** JMH benchmarks of the engine's inner loops. */
@NullMarked
package org.redzed.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
