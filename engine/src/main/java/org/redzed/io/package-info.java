/** One reader for each file format: bytes in, fragments of datasets out. */
@NullMarked
package org.redzed.io;

import org.jspecify.annotations.NullMarked;
