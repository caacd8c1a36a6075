/** The engine beside Ripser. */
@NullMarked
package org.redzed.benchmarks.rips;

import org.jspecify.annotations.NullMarked;
