package org.redzed.spark.table;

import java.io.File;
import java.io.IOException;

/**
 * Ends its process, with no clean-up, before the first change that matches a pattern. Only one
 * process does so: the first to create the marker file.
 */
public final class KillingFileSystem extends WatchedFileSystem {
  static final String PATTERN = "redzed.test.kill.before";
  static final String MARKER = "redzed.test.kill.marker";
  static final int STATUS = 137;

  @Override
  void before(String change) throws IOException {
    if (change.matches(getConf().get(PATTERN)) && new File(getConf().get(MARKER)).createNewFile()) {
      Runtime.getRuntime().halt(STATUS);
    }
  }
}
