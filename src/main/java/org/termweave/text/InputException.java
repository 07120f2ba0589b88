package org.termweave.text;

/** A fault in what the user gave. The message is complete, so it is shown without a stack trace. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault on a line of a file, counted from 1. */
  public static InputException at(String file, long line, String cause) {
    return new InputException(file + ":" + line + ": " + cause);
  }

  /** A fault at a line and column of a file, both counted from 1. */
  public static InputException at(String file, long line, long column, String cause) {
    return new InputException(file + ":" + line + ":" + column + ": " + cause);
  }
}
