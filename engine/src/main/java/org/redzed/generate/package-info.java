/** Seeded sample data. */
@NullMarked
package org.redzed.generate;

import org.jspecify.annotations.NullMarked;
