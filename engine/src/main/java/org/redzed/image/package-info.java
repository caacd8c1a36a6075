/** Signals, pictures and volumes, as the input of cubical persistence. */
@NullMarked
package org.redzed.image;

import org.jspecify.annotations.NullMarked;
