package org.termweave.terminology.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.termweave.morphology.Category;
import org.termweave.morphology.Lexicon;
import org.termweave.text.Characters;

/**
 * Words as a profile names them: runs of letters and digits, in lower case. They do not depend on a
 * pipeline's tokenizer, so a profile means the same in any pipeline.
 */
public final class PlainWords {
  /** A longer run is data, and not worth a look-up. */
  private static final int LONGEST = 40;

  private PlainWords() {}

  /** The words that start in a stretch of text. */
  public static List<String> of(String text, int from, int to) {
    List<String> words = new ArrayList<>();
    for (int at = from; at < to; at++) {
      if (isLetter(text, at) && !isLetter(text, at - 1)) {
        int stop = endOf(text, at);
        words.add(lower(text.substring(at, stop)));
        at = stop;
      }
    }
    return words;
  }

  public static List<String> of(String text) {
    return of(text, 0, text.length());
  }

  /** Whether a word that starts in a stretch of text starts with some letters in lower case. */
  static boolean anyStartsWith(String text, int from, int to, String stem) {
    char initial = stem.charAt(0);
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if ((c == initial || ((c < 'a' || c > 'z') && Character.toLowerCase(c) == initial))
          && !isLetter(text, at - 1)
          && lower(text.substring(at, endOf(text, at))).startsWith(stem)) {
        return true;
      }
    }
    return false;
  }

  /** The word or sign that ends before an offset, spaces aside; empty at the start of the text. */
  static String before(String text, int offset) {
    int end = offset;
    while (end > 0 && end > offset - LONGEST && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    int begin = end;
    while (begin > end - LONGEST && isLetter(text, begin - 1)) {
      begin--;
    }
    return begin < end ? lower(text.substring(begin, end)) : sign(text, end - 1);
  }

  /** The word or sign that starts after an offset, spaces aside; empty at the end of the text. */
  static String after(String text, int offset) {
    int begin = offset;
    while (begin < Math.min(text.length(), offset + LONGEST)
        && Character.isWhitespace(text.charAt(begin))) {
      begin++;
    }
    return isLetter(text, begin)
        ? lower(text.substring(begin, endOf(text, begin)))
        : sign(text, begin);
  }

  public static boolean isContent(String word, Lexicon lexicon) {
    return word.length() > 1 && !lexicon.form(word).closed();
  }

  public static String lemma(String word, Lexicon lexicon) {
    return lower(
        lexicon.form(word).likeliest(Category.NOUN.bit() | Category.ADJECTIVE.bit()).lemma());
  }

  /** Whether an offset lies between two letters. */
  public static boolean isInsideWord(String text, int at) {
    return at > 0
        && at < text.length()
        && Character.isLetter(text.charAt(at - 1))
        && Character.isLetter(text.charAt(at));
  }

  static boolean isLetter(String text, int at) {
    return at >= 0 && at < text.length() && Characters.isWordPart(text.charAt(at));
  }

  static int endOf(String text, int begin) {
    int end = begin;
    while (end < begin + LONGEST && isLetter(text, end)) {
      end++;
    }
    return end;
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static String sign(String text, int at) {
    return at >= 0 && at < text.length() && text.charAt(at) > ' ' && text.charAt(at) < 0x7f
        ? text.substring(at, at + 1)
        : "";
  }
}
