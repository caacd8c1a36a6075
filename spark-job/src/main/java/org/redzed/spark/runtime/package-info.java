/** Limits, paths and session settings, which every step of a job uses. */
@NullMarked
package org.redzed.spark.runtime;

import org.jspecify.annotations.NullMarked;
