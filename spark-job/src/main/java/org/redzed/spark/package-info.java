/** The DataFrame API. */
@NullMarked
package org.redzed.spark;

import org.jspecify.annotations.NullMarked;
