/** Dates, times and periods as people write them. */
@NullMarked
package org.redzed.io.time;

import org.jspecify.annotations.NullMarked;
