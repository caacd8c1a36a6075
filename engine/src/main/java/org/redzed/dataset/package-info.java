/**
 * The path from rows to bars that every command shares: rows arrive as fragments, are gathered into
 * datasets, cut into pieces, and computed.
 */
@NullMarked
package org.redzed.dataset;

import org.jspecify.annotations.NullMarked;
