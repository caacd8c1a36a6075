/** The registry of file formats, and the readers of arrays, matrices and series. */
@NullMarked
package org.redzed.io.format;

import org.jspecify.annotations.NullMarked;
