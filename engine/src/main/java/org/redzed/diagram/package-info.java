/** Bars and diagrams, their summaries and their distances. */
@NullMarked
package org.redzed.diagram;

import org.jspecify.annotations.NullMarked;
