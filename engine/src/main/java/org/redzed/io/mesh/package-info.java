/** Files of meshes, whose vertices are read as a cloud. */
@NullMarked
package org.redzed.io.mesh;

import org.jspecify.annotations.NullMarked;
