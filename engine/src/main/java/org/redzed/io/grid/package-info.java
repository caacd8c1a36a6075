/** Text in which every field is a value: matrices, triangles and lists of simplices. */
@NullMarked
package org.redzed.io.grid;

import org.jspecify.annotations.NullMarked;
