package org.redzed.spark.sql;

import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import scala.runtime.BoxedUnit;

/**
 * Gives the SQL functions to every session of an application that sets {@code
 * spark.sql.extensions=org.redzed.spark.sql.RedZeDExtensions}.
 */
public final class RedZeDExtensions implements SparkSessionExtensionsProvider {
  public RedZeDExtensions() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    Catalyst.inject(extensions);
    return BoxedUnit.UNIT;
  }
}
