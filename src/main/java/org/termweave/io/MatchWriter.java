package org.termweave.io;

import java.io.OutputStream;
import java.util.List;

/** Writes the matches of one document after another. */
public interface MatchWriter {
  void write(IndexedDocument document);

  /** Ends the result and flushes it. */
  void finish();

  /**
   * A row for each match.
   *
   * @param format one of {@link Format#TABLES}
   * @param kept the names of the term list's columns to add
   */
  static MatchWriter table(Format format, OutputStream out, List<String> kept) {
    return new MatchTable(format, out, kept);
  }
}
