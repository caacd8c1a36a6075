/** Decodes the stored values of pictures and volumes. */
@NullMarked
package org.redzed.io.image;

import org.jspecify.annotations.NullMarked;
