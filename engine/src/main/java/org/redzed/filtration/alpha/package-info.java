/** The alpha filtration: the union of growing balls, plain, weighted or periodic. */
@NullMarked
package org.redzed.filtration.alpha;

import org.jspecify.annotations.NullMarked;
