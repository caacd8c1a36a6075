/** What the user asked for, checked, and its canonical form. */
@NullMarked
package org.redzed.settings;

import org.jspecify.annotations.NullMarked;
