package org.termweave.io.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.termweave.text.InputException;

/**
 * Turns bytes into text. A byte order mark decides first, then the user's choice, then the bytes:
 * UTF-16 by its zeros, UTF-8 where it is valid, and otherwise Windows-1252. Bytes that fit none of
 * them are refused, never replaced.
 *
 * @param chosen the encoding that the user named
 * @param flag the option that names one, for messages
 */
public record Encodings(@Nullable Charset chosen, String flag) {
  private static final int SAMPLE = 4096;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** A single-byte text can hold a valid UTF-8 sequence by chance, but seldom. */
  private static final int INVALID_PER_ACCIDENT = 3;

  /** What Windows-1252 makes of common accented letters of Mac Roman and DOS, and no word holds. */
  private static final String MISREAD_LETTERS = "\u201a\u2021\u02c6\u0160\u017d\u0192\u2030";

  public static Encodings of(@Nullable String name, String flag) {
    try {
      return new Encodings(name == null ? null : Charset.forName(name), flag);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          flag + ": unknown encoding '" + name + "'; try UTF-8, UTF-16LE or windows-1252", e);
    }
  }

  /** The text, without its byte order mark. */
  public String decode(String name, byte[] bytes) {
    String text = decode(name, bytes, 1);
    if (isBinary(text)) {
      throw binary(name);
    }
    return text;
  }

  /** As above, for bytes that start on this line of their file. */
  String decode(String name, byte[] bytes, int line) {
    Place place = new Place(name, line);
    Charset charset = declared(bytes);
    String text = charset == null ? guess(place, bytes) : strict(place, bytes, charset);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** As {@link #decode}, but heeds what XML or HTML declares, unless the bytes are valid UTF-8. */
  public String decodeMarkup(String name, byte[] bytes) {
    boolean doubtful =
        startsWith(bytes, '<') && declared(bytes) == null && firstFault(bytes, UTF_8) >= 0;
    Charset stated = doubtful ? stated(bytes) : null;
    // Files that claim Latin-1 or ASCII are Windows-1252, as browsers assume.
    return stated == null || stated.equals(WINDOWS)
        ? decode(name, bytes)
        : new Encodings(stated, flag).decode(name, bytes);
  }

  /** The encoding of markup that is streamed, and so must be judged by its first bytes. */
  Charset ofMarkup(byte[] head) {
    Charset declared = declared(head);
    if (declared != null) {
      return declared;
    }
    int fault = firstFault(head, UTF_8);
    // The last character may be cut short.
    boolean valid = fault < 0 || fault > head.length - 4;
    boolean proven =
        valid && new String(head, UTF_8).chars().anyMatch(c -> c > 0x7F && c != '\uFFFD');
    Charset stated = proven ? null : stated(head);
    return stated != null ? stated : valid ? UTF_8 : WINDOWS;
  }

  /** What XML or HTML says that it is in, unless that is a form of Unicode. */
  private static @Nullable Charset stated(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, SAMPLE), ISO_8859_1);
    Matcher stated =
        Pattern.compile("(?i)(?:encoding|charset)\\s*=\\s*[\"']?([a-z][\\w-]*)").matcher(head);
    if (!stated.find()
        || stated.group(1).matches("(?i)utf.*")
        || !Charset.isSupported(stated.group(1))) {
      return null;
    }
    return stated.group(1).matches("(?i)iso-8859-1|latin1|.*ascii")
        ? WINDOWS
        : Charset.forName(stated.group(1));
  }

  private record Place(String file, int line) {}

  /** The encoding, where the user or the first bytes settle it. */
  @Nullable Charset declared(byte[] head) {
    if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(head, 0xFF, 0xFE)) {
      return UTF_16LE;
    } else if (startsWith(head, 0xFE, 0xFF)) {
      return UTF_16BE;
    }
    return chosen != null ? chosen : unmarkedUtf16(head);
  }

  public static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  public static InputException binary(String name) {
    return new InputException(name + ": a binary file, not text in a known format");
  }

  private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      if (bytes[i] == 0) {
        zeros[i & 1]++;
      }
    }
    if (zeros[1] > length / 3 && zeros[0] <= length / 50) {
      return UTF_16LE;
    }
    return zeros[0] > length / 3 && zeros[1] <= length / 50 ? UTF_16BE : null;
  }

  private String guess(Place place, byte[] bytes) {
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\uFFFD') < 0 || firstFault(bytes, UTF_8) < 0) {
      return text;
    }
    if (isBinary(text)) {
      throw binary(place.file);
    }
    long invalid = text.chars().filter(c -> c == '\uFFFD').count();
    long valid = text.chars().filter(c -> c > 0x7F).count() - invalid;
    if (invalid < valid * INVALID_PER_ACCIDENT) {
      throw doubt(place, text, text.indexOf('\uFFFD'), "UTF-8 with bytes that are not UTF-8");
    }
    text = new String(bytes, WINDOWS);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\uFFFD' || isMisreadLetter(text, i)) {
        throw doubt(place, text, i, "neither UTF-8 nor Windows-1252 (x-MacRoman or IBM850?)");
      }
    }
    return text;
  }

  private static boolean isMisreadLetter(String text, int i) {
    return text.charAt(i) > 0xFF
        && MISREAD_LETTERS.indexOf(text.charAt(i)) >= 0
        && i > 0
        && i + 1 < text.length()
        && Character.isLowerCase(text.charAt(i + 1))
        && (Character.isLetter(text.charAt(i - 1)) || text.charAt(i) == '\u201a');
  }

  private String strict(Place place, byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    int fault = text.indexOf('\uFFFD') < 0 ? -1 : firstFault(bytes, charset);
    if (fault < 0) {
      return text;
    }
    if (isBinary(text)) {
      throw binary(place.file);
    }
    String before = new String(bytes, 0, fault, charset);
    throw doubt(place, before, before.length(), "not valid " + charset.name() + ", or truncated");
  }

  private InputException doubt(Place place, String text, int offset, String cause) {
    long line = (text.substring(0, offset) + ".").lines().count();
    String remedy = flag.isEmpty() ? "" : ", or name its encoding with " + flag;
    return InputException.at(
        place.file, place.line - 1 + line, "the text is " + cause + "; save it as UTF-8" + remedy);
  }

  private static int firstFault(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(SAMPLE);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }

  /** Text taken from PDFs has stray control characters, so a few prove nothing. */
  static boolean isBinary(String text) {
    int length = Math.min(text.length(), SAMPLE);
    int controls = 0;
    int zeros = 0;
    int invalid = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c < '\t' || (c > '\r' && c < ' ' && c != 0x1B)) {
        controls++;
        zeros += c == 0 ? 1 : 0;
      } else if (c == '\uFFFD') {
        invalid++;
      }
    }
    return zeros > 1 + length / 100
        || controls > 4 + length / 10
        || (controls > length / 50 && invalid > length / 10);
  }
}
