/** Local files and their bytes: listing, unpacking and decoding. */
@NullMarked
package org.redzed.io;

import org.jspecify.annotations.NullMarked;
