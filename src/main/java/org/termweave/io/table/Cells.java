package org.termweave.io.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The text of a table's cell, on its way in or out. */
public final class Cells {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final char JOINER = '\u2060';
  private static final int DECIMALS = 4;
  private static final int SCALE = 10_000;

  /** The scores written so far. Threads may race to set one. */
  private static final @Nullable String[] SCORES = new String[SCALE];

  private Cells() {}

  /** A value as text, the same in every locale. */
  public static String text(Object value) {
    if (value instanceof String text) {
      return text;
    } else if (value instanceof Integer number) {
      return number.toString();
    } else if (value instanceof Double score
        && score >= 0
        && score < 1
        && Math.rint(score * SCALE) / SCALE == score) {
      // Every match has such a score, and BigDecimal is slow.
      int place = (int) Math.round(score * SCALE);
      String text = SCORES[place];
      if (text == null) {
        text = "0." + Integer.toString(SCALE + place).substring(1);
        SCORES[place] = text;
      }
      return text;
    } else if (value instanceof Collection<?> values) {
      return values.stream().map(Cells::text).collect(Collectors.joining("|"));
    } else if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    } else if ((value instanceof Double || value instanceof Float) && isNumber(value)) {
      return BigDecimal.valueOf(((Number) value).doubleValue())
          .setScale(DECIMALS, RoundingMode.HALF_UP)
          .toPlainString();
    }
    return value.toString();
  }

  static boolean isNumber(Object value) {
    return value instanceof Number number && Double.isFinite(number.doubleValue());
  }

  /** Keeps a spreadsheet from running the text as a formula, by a leading apostrophe. */
  static String guard(String text) {
    return looksLikeFormula(text) ? "'" + text : text;
  }

  /** Undoes {@link #guard}. */
  static String unguard(String text) {
    return text.startsWith("'") && looksLikeFormula(text) ? text.substring(1) : text;
  }

  private static boolean looksLikeFormula(String text) {
    int i = 0;
    while (i < text.length() && (text.charAt(i) == '\'' || text.charAt(i) == ' ')) {
      i++;
    }
    return i < text.length() && FORMULA_STARTS.indexOf(text.charAt(i)) >= 0;
  }

  /**
   * Strips the text and turns each run of white space or control characters into one space. Word
   * joiners, which mask markup, are dropped.
   */
  public static String collapse(String text) {
    int length = text.length();
    int i = 0;
    while (i < length && isKept(text, i)) {
      i++;
    }
    if (i == length) {
      return text;
    }
    StringBuilder out = new StringBuilder(length).append(text, 0, i);
    boolean gap = false;
    for (; i < length; i++) {
      char c = text.charAt(i);
      if (isSpace(c)) {
        gap = !out.isEmpty();
      } else if (c != JOINER) {
        out.append(gap ? " " : "").append(c);
        gap = false;
      }
    }
    return out.toString();
  }

  private static boolean isKept(String text, int i) {
    char c = text.charAt(i);
    return (!isSpace(c) && c != JOINER)
        || (c == ' ' && i > 0 && i + 1 < text.length() && !isSpace(text.charAt(i + 1)));
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0x7F && (c <= 0xA0 || c == '\uFEFF' || Character.isSpaceChar(c)));
  }
}
