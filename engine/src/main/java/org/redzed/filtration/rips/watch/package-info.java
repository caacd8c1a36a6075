/** H1 by its active edges alone, with no graph of all edges and no look at most links. */
@NullMarked
package org.redzed.filtration.rips.watch;

import org.jspecify.annotations.NullMarked;
