/** Reduces the Rips complex of a cloud in up to three dimensions, with most edges left unseen. */
@NullMarked
package org.redzed.filtration.rips.implicit;

import org.jspecify.annotations.NullMarked;
