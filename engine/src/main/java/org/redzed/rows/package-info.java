/** Rows on their way from a reader to their dataset. */
@NullMarked
package org.redzed.rows;

import org.jspecify.annotations.NullMarked;
