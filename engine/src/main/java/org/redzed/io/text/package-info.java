/** Delimited text: its dialect, lines, fields and numbers. */
@NullMarked
package org.redzed.io.text;

import org.jspecify.annotations.NullMarked;
