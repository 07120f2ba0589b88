package org.termweave.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/**
 * TSV that {@code cut} and {@code split} can read: a row is always one line and nothing is quoted.
 * A tab, a line end or another control character inside a cell becomes a space.
 */
final class TsvSink implements TableWriter.Sink {
  private static final int CHUNK = 1 << 14;

  private final OutputStream out;
  private byte[] pending = new byte[2 * CHUNK];
  private int size;

  /** For each column, the last text and its bytes. Most cells repeat the one above. */
  private final String[] above;

  private final byte[][] aboveBytes;

  TsvSink(OutputStream out, List<String> columns) throws IOException {
    this.out = out;
    above = new String[columns.size()];
    aboveBytes = new byte[columns.size()][];
    row(columns);
  }

  @Override
  public void row(List<?> cells) throws IOException {
    for (int i = 0; i < cells.size(); i++) {
      Object cell = cells.get(i);
      append(bytes(cell instanceof String text ? text : Cells.text(cell), i));
      pending[size++] = (byte) (i + 1 < cells.size() ? '\t' : '\n');
    }
    if (size >= CHUNK) {
      drain();
    }
  }

  @SuppressWarnings("ReferenceEquality") // To compare the texts would cost what is to be saved.
  private byte[] bytes(String text, int column) {
    if (text == above[column]) {
      return aboveBytes[column];
    }
    byte[] bytes = text.getBytes(UTF_8);
    if (bytes.length != text.length()) {
      bytes =
          text.replace('\u0085', ' ').replace('\u2028', ' ').replace('\u2029', ' ').getBytes(UTF_8);
    }
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] < ' ' && bytes[i] >= 0) {
        bytes[i] = ' ';
      }
    }
    above[column] = text;
    aboveBytes[column] = bytes;
    return bytes;
  }

  /** Leaves room for one more byte. */
  private void append(byte[] bytes) {
    if (size + bytes.length >= pending.length) {
      pending = Arrays.copyOf(pending, 2 * (size + bytes.length));
    }
    System.arraycopy(bytes, 0, pending, size, bytes.length);
    size += bytes.length;
  }

  private void drain() throws IOException {
    out.write(pending, 0, size);
    size = 0;
  }

  @Override
  public void finish() throws IOException {
    drain();
    out.flush();
  }
}
