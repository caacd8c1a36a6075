/** Weighted Delaunay triangulations of the plane and of space, with exact predicates. */
@NullMarked
package org.redzed.filtration.alpha.delaunay;

import org.jspecify.annotations.NullMarked;
