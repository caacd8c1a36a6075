/** The edges of a space: their keys, and how to find and sort them band by band. */
@NullMarked
package org.redzed.filtration.rips.edges;

import org.jspecify.annotations.NullMarked;
