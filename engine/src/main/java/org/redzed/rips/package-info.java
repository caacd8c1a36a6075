/** The Vietoris-Rips filtration: its edge order and its enumerations. */
@NullMarked
package org.redzed.rips;

import org.jspecify.annotations.NullMarked;
