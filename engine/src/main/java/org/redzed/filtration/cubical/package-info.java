/** The persistence of an image's level sets, computed from its critical pixels. */
@NullMarked
package org.redzed.filtration.cubical;

import org.jspecify.annotations.NullMarked;
