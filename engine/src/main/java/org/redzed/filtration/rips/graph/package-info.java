/** The graph of the ranked edges, as bit matrices or as neighbour lists. */
@NullMarked
package org.redzed.filtration.rips.graph;

import org.jspecify.annotations.NullMarked;
