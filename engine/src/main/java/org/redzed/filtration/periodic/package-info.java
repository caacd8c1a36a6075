/** Periodic cells, and the nearest-image distances in them. */
@NullMarked
package org.redzed.filtration.periodic;

import org.jspecify.annotations.NullMarked;
