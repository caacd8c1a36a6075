/** The collapse of one edge's link, and the images of the simplices that it pairs off. */
@NullMarked
package org.redzed.filtration.rips.link;

import org.jspecify.annotations.NullMarked;
