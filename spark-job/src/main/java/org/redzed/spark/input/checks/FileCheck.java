package org.redzed.spark.input.checks;

import java.io.Serializable;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;

/** Looks into one file of a table, in a task, before Spark reads it. */
@Internal
public interface FileCheck extends Serializable {
  /**
   * A short text that is equal for files which Spark can read in one scan.
   *
   * @throws InvalidInputException with a fault and its remedy, if the file is no sound one
   */
  String shapeOf(String file);
}
