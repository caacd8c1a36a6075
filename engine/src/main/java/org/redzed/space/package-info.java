/** Finite spaces: point clouds, distance matrices and edge lists. */
@NullMarked
package org.redzed.space;

import org.jspecify.annotations.NullMarked;
