/** The RedZeD reduction over a prime field, for any filtered complex. */
@NullMarked
package org.redzed.reduce;

import org.jspecify.annotations.NullMarked;
