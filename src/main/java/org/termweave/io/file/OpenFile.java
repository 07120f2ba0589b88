package org.termweave.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** An input file being read, gunzipped if need be, with its first bytes at hand. */
public final class OpenFile implements AutoCloseable {
  public static final int HEAD = 1 << 13;

  private final InputFile file;
  private final InputStream rest;
  private final byte[] head;
  private final boolean packed;

  private OpenFile(InputFile file, InputStream rest, byte[] head, boolean packed) {
    this.file = file;
    this.rest = rest;
    this.head = head;
    this.packed = packed;
  }

  public static OpenFile of(InputFile file) throws IOException {
    InputStream in = file.open();
    try {
      byte[] head = head(in, file.size());
      if (!Archives.isGzip(head)) {
        return new OpenFile(file, in, head, false);
      }
      in = new GZIPInputStream(new Members(head, in), 1 << 16);
      return new OpenFile(file, in, in.readNBytes(HEAD), true);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Most files are short, and the size that one is said to have saves a buffer. */
  private static byte[] head(InputStream in, long size) throws IOException {
    int expected = size <= 0 ? HEAD : (int) Math.min(HEAD, size + 1);
    byte[] head = new byte[expected];
    int length = in.readNBytes(head, 0, expected);
    if (length == expected && expected < HEAD) {
      head = Arrays.copyOf(head, HEAD);
      length += in.readNBytes(head, length, HEAD - length);
    }
    return Arrays.copyOf(head, length);
  }

  /** A file that is not opened, for what its name alone can tell. */
  public static OpenFile unread(InputFile file) {
    return new OpenFile(file, InputStream.nullInputStream(), new byte[0], false);
  }

  /** Whether {@link #head()} is all of the file, which can then be read even after closing. */
  public boolean isShort() {
    return head.length < HEAD;
  }

  public String name() {
    return file.name();
  }

  public String extension() {
    return file.extension();
  }

  /** The first {@link #HEAD} bytes, or all if there are fewer. */
  public byte[] head() {
    return head;
  }

  /** The first bytes as text, good enough to tell a syntax by. */
  public String headText(Encodings encodings) {
    Charset declared = encodings.declared(head);
    return new String(head, declared == null ? UTF_8 : declared).replace("\uFEFF", "");
  }

  public boolean isBinary() {
    return Encodings.isBinary(headText(new Encodings(null, "")));
  }

  /** All the bytes. Call this or {@link #spool()}, once. */
  public InputStream stream() {
    // A terminal would wait for a second end of file.
    return new SequenceInputStream(
        new ByteArrayInputStream(head), isShort() ? InputStream.nullInputStream() : rest);
  }

  /**
   * The number of bytes, counted up to just past a limit; -1 for a pipe, which is read only once.
   */
  public long measure(long limit) throws IOException {
    if (!packed || file.size() < 0) {
      return file.size();
    }
    try (OpenFile again = of(file)) {
      return Limits.measure(again.stream(), limit);
    }
  }

  /** All the bytes, of which there may be up to {@link Limits#FILE}. */
  public byte[] bytes() throws IOException {
    if (isShort()) {
      return head;
    }
    long size = measure(Limits.FILE);
    byte[] bytes = size > Limits.FILE ? null : stream().readNBytes(Limits.FILE + 1);
    if (bytes == null || bytes.length > Limits.FILE) {
      throw Limits.fileTooLarge(name());
    }
    return bytes;
  }

  public LocalCopy spool() throws IOException {
    Path path = file.path();
    if (measure(Limits.FILE) > Limits.FILE) {
      throw Limits.fileTooLarge(name());
    }
    return path != null && !packed && file.size() >= 0
        ? new LocalCopy(path, false)
        : LocalCopy.of(name(), stream());
  }

  @Override
  public void close() throws IOException {
    rest.close();
  }

  /** Gzip looks for a further member only if bytes are available, which a pipe cannot promise. */
  private static final class Members extends SequenceInputStream {
    Members(byte[] head, InputStream rest) {
      super(new ByteArrayInputStream(head), rest);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
