/** The engine's entry point: distances in, diagram out. */
@NullMarked
package org.redzed;

import org.jspecify.annotations.NullMarked;
