package org.termweave.language;

import java.util.Arrays;
import java.util.Set;
import org.termweave.text.Characters;

/** The words in windows spread over a text, each as a number, so that no string is made. */
final class WordSample {
  static final int WINDOW = 256;
  private static final int WINDOWS = 16;

  /** Longer words are seldom function words. */
  private static final int LONGEST = 7;

  /** The key of a word that cannot be a function word. */
  private static final long NONE = 0;

  private long[] keys = new long[64];
  private int size;

  WordSample(String text) {
    int stride = stride(text);
    int i = 0;
    for (long start = 0; start < text.length(); start += stride) {
      if (i < start) {
        i = wordEnd(text, (int) start);
      }
      while (i < Math.min(text.length(), start + WINDOW)) {
        int end = wordEnd(text, i);
        if (end > i) {
          add(text, i, end);
        }
        i = end + 1;
      }
    }
  }

  /** How far apart the windows start. */
  static int stride(String text) {
    return Math.max(WINDOW, text.length() / WINDOWS);
  }

  /** The keys of a list of words, as a hash table with {@link #NONE} in its free places. */
  static long[] keys(Set<String> words) {
    long[] table = new long[8 * Integer.highestOneBit(words.size() + 1)];
    for (String word : words) {
      long key = key(word, 0, word.length(), false);
      table[place(key, table)] = key;
    }
    return table;
  }

  private static int place(long key, long[] table) {
    int at = (int) (mix(key, ' ') >>> Integer.SIZE) & (table.length - 1);
    while (table[at] != NONE && table[at] != key) {
      at = (at + 1) & (table.length - 1);
    }
    return at;
  }

  int size() {
    return size;
  }

  long key(int word) {
    return keys[word];
  }

  boolean isAmong(int word, long[] table) {
    return keys[word] != NONE && table[place(keys[word], table)] != NONE;
  }

  private void add(String text, int begin, int end) {
    boolean elided =
        end + 1 < text.length()
            && Characters.isApostrophe(text.charAt(end))
            && Character.isLetter(text.charAt(end + 1));
    // A short word in capitals is more often an acronym: "LA", "ET", "DES".
    boolean acronym = end - begin > 1 && Character.isUpperCase(text.charAt(end - 1));
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
    }
    keys[size++] = acronym && !hasCapitalsAfter(text, end) ? NONE : key(text, begin, end, elided);
  }

  private static boolean hasCapitalsAfter(String text, int end) {
    return end + 2 < text.length()
        && Character.isUpperCase(text.charAt(end + 1))
        && Character.isUpperCase(text.charAt(end + 2));
  }

  private static int wordEnd(String text, int begin) {
    int end = begin;
    while (end < text.length() && Characters.isWordPart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** A hash of the word in lower case. At 64 bits, words of any script do not meet in practice. */
  private static long key(String text, int begin, int end, boolean elided) {
    if (end - begin > LONGEST) {
      return NONE;
    }
    long key = 0;
    for (int i = begin; i < end; i++) {
      key = mix(key, Character.toLowerCase(text.charAt(i)));
    }
    return elided ? mix(key, '\'') : key;
  }

  private static long mix(long key, char c) {
    return key * 0x9e3779b97f4a7c15L + c;
  }
}
