/** The Vietoris-Rips filtration: its graph and its enumerations. */
@NullMarked
package org.redzed.filtration.rips;

import org.jspecify.annotations.NullMarked;
