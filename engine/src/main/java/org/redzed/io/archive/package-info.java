/** Files that hold several parts, and that are read out of order. */
@NullMarked
package org.redzed.io.archive;

import org.jspecify.annotations.NullMarked;
