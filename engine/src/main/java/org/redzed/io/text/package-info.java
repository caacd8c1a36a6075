/** Delimited text: its dialect, its header, its numbers and its dates. */
@NullMarked
package org.redzed.io.text;

import org.jspecify.annotations.NullMarked;
