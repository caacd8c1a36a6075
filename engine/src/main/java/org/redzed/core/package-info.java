/** Options, limits and errors, shared by every step. */
@NullMarked
package org.redzed.core;

import org.jspecify.annotations.NullMarked;
