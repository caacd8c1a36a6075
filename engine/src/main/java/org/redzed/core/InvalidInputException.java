package org.redzed.core;

/** The data is at fault. The message names the place and the remedy. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public InvalidInputException(String message) {
    super(message);
  }
}
