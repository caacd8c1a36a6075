/** Cuts a dataset into windows, and a window into samples. */
@NullMarked
package org.redzed.cut;

import org.jspecify.annotations.NullMarked;
