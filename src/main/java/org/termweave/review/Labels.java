package org.termweave.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** The ways in which labels are tidied and compared. */
final class Labels {
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");

  private Labels() {}

  /** On one line, with single spaces. Spaces at the ends stay. */
  static String flatten(String text) {
    return isAscii(text) && !text.contains("  ") ? text : BLANKS.matcher(text).replaceAll(" ");
  }

  static String tidy(String text) {
    return Normalizer.normalize(flatten(text).strip(), Normalizer.Form.NFC);
  }

  /** For searching: no case, accents, ligatures or hyphens. */
  static String fold(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (!isAscii(lower)) {
      lower = MARKS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFKD)).replaceAll("");
      lower = lower.replace("œ", "oe").replace("æ", "ae").replace('’', '\'').replace('‐', '-');
    }
    return lower.replace('-', ' ');
  }

  /** For identity: case does not count, but for a label in capitals (AIDS is not aids). */
  static String identity(String label) {
    String plain = label.replace('’', '\'');
    return plain.equals(plain.toUpperCase(Locale.ROOT)) ? plain : plain.toLowerCase(Locale.ROOT);
  }

  static String quote(String label) {
    return "“" + label + "”";
  }

  /** SHA-256, in hexadecimal. */
  static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
