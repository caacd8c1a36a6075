/** Persistent discrete homology: a graph with its triangles and 4-cycles filled. */
@NullMarked
package org.redzed.filtration.discrete;

import org.jspecify.annotations.NullMarked;
