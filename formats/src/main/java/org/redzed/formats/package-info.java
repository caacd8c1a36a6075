/** The readers of the file formats that need a library. */
@NullMarked
package org.redzed.formats;

import org.jspecify.annotations.NullMarked;
