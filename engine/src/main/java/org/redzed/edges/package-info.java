/** The edges of a space: their keys, and how to find and sort them band by band. */
@NullMarked
package org.redzed.edges;

import org.jspecify.annotations.NullMarked;
