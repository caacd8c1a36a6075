/** A reader for each file format. */
@NullMarked
package org.redzed.io.format;

import org.jspecify.annotations.NullMarked;
