/** The filtration of a complex that the user supplies. */
@NullMarked
package org.redzed.filtration.explicit;

import org.jspecify.annotations.NullMarked;
