/** Files of molecules and crystals: their readers, and elements, radii and periodic cells. */
@NullMarked
package org.redzed.io.atoms;

import org.jspecify.annotations.NullMarked;
