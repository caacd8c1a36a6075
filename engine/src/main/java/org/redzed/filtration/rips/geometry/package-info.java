/**
 * The geometry of Euclidean clouds in up to three dimensions, which tells the few edges that
 * matter.
 */
@NullMarked
package org.redzed.filtration.rips.geometry;

import org.jspecify.annotations.NullMarked;
