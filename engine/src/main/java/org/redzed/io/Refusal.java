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

  private final boolean noRows;

  private Refusal(long position, String fault, boolean noRows) {
    super(fault, null, false, false);
    this.position = position;
    this.noRows = noRows;
  }

  public Refusal(long position, String fault) {
    this(position, fault, false);
  }

  public Refusal(String fault) {
    this(-1, fault);
  }

  /** Of a file that was read to its end, and has no rows. */
  public static Refusal ofNoRows(String fault) {
    return new Refusal(-1, fault, true);
  }

  /** Otherwise the file may hold rows that were not seen. */
  public boolean findsNoRows() {
    return noRows;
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
