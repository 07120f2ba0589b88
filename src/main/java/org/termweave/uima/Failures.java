package org.termweave.uima;

import org.apache.uima.UIMAException;
import org.apache.uima.UIMARuntimeException;
import org.termweave.text.InputException;
import org.termweave.text.Internal;

/** Finds the cause under the layers of exceptions that UIMA wraps it in. */
@Internal
public final class Failures {
  private Failures() {}

  /** Our own message if there is one, or else the innermost. */
  public static String describe(Throwable failure) {
    Throwable inner = failure;
    while (!(inner instanceof InputException) && inner.getCause() != null) {
      inner = inner.getCause();
    }
    boolean worded =
        inner instanceof InputException
            || inner instanceof UIMAException
            || inner instanceof UIMARuntimeException;
    return worded && inner.getMessage() != null ? inner.getMessage().strip() : inner.toString();
  }

  /** Whether the next document would fare no better: memory has run out, or a class is missing. */
  public static boolean isFatal(Throwable failure) {
    for (Throwable e = failure; e != null && !(e instanceof InputException); e = e.getCause()) {
      if (e instanceof Error && !(e instanceof StackOverflowError)) {
        return true;
      }
    }
    return false;
  }
}
