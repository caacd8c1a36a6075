/** The one rule each for spelling, widening, ordering and hashing ids, labels and times. */
@NullMarked
package org.redzed.value;

import org.jspecify.annotations.NullMarked;
