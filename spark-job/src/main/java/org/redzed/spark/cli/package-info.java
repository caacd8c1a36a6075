/** The commands: arguments in, a call on the job or the engine, text out. */
@NullMarked
package org.redzed.spark.cli;

import org.jspecify.annotations.NullMarked;
