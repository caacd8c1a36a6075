/** The inner loops, in plain Java and in vector instructions. */
@NullMarked
package org.redzed.filtration.rips.kernels;

import org.jspecify.annotations.NullMarked;
