/** The checked numbers of each kind of dataset. */
@NullMarked
package org.redzed.content;

import org.jspecify.annotations.NullMarked;
