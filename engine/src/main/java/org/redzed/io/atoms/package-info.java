/** What the readers of molecules and crystals share: elements, radii and periodic cells. */
@NullMarked
package org.redzed.io.atoms;

import org.jspecify.annotations.NullMarked;
