package org.redzed.settings;

import org.redzed.core.Internal;

/** Options contradict each other or the input's columns. It is raised before any work starts. */
@Internal
public final class SettingsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public SettingsException(String message) {
    super(message);
  }

  public static void require(boolean holds, String message) {
    if (!holds) {
      throw new SettingsException(message);
    }
  }
}
