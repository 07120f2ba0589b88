package org.termweave.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * TSV that {@code cut} and {@code split} can read: a row is always one line and nothing is quoted.
 * A tab or a line end inside a cell becomes a space.
 */
final class TsvSink implements TableWriter.Sink {
  private static final int CHUNK = 1 << 14;

  private final OutputStream out;
  private final StringBuilder pending = new StringBuilder();

  TsvSink(OutputStream out, List<String> columns) throws IOException {
    this.out = out;
    row(columns);
  }

  @Override
  public void row(List<?> cells) throws IOException {
    for (int i = 0; i < cells.size(); i++) {
      if (i > 0) {
        pending.append('\t');
      }
      if (cells.get(i) instanceof Integer number) {
        pending.append(number.intValue());
      } else {
        append(Cells.text(cells.get(i)));
      }
    }
    pending.append('\n');
    if (pending.length() >= CHUNK) {
      drain();
    }
  }

  private void append(String text) {
    int start = pending.length();
    pending.append(text);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '\u0085' || c == '\u2028' || c == '\u2029') {
        pending.setCharAt(start + i, ' ');
      }
    }
  }

  private void drain() throws IOException {
    out.write(pending.toString().getBytes(UTF_8));
    pending.setLength(0);
  }

  @Override
  public void finish() throws IOException {
    drain();
    out.flush();
  }
}
