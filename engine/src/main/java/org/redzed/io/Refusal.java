package org.redzed.io;

import java.util.Objects;
import org.redzed.core.Internal;

/** A file cannot be read on. The message gives the fault and the remedy, but not the place. */
@Internal
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_QUOTED = 40;

  /** The line or row, or -1. */
  public final long position;

  public Refusal(long position, String fault) {
    super(fault, null, false, false);
    this.position = position;
  }

  public Refusal(String fault) {
    this(-1, fault);
  }

  public String fault() {
    return Objects.requireNonNull(getMessage());
  }

  /** A file's text as a message shows it: short, and without control characters. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }
}
