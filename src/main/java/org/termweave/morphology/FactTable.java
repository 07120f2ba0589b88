package org.termweave.morphology;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.termweave.language.Language;
import org.termweave.language.PerLanguage;

/**
 * A pack's {@link WordFacts}, if it has any. The table is sorted lines, searched where they lie, so
 * that there is nothing to parse at the start.
 */
final class FactTable {
  static final String FILE = "wordnet.tsv";

  private static final PerLanguage<FactTable> SHARED = new PerLanguage<>(FactTable::new);
  private static final int LETTERS = 26;

  private final byte[] lines;

  // Where the lines start from each three letters on; 0 until it is needed.
  private final int[] starts = new int[LETTERS * LETTERS * LETTERS];

  private FactTable(Language language) {
    lines = language.has(FILE) ? language.bytes(FILE) : new byte[0];
  }

  static FactTable of(Language language) {
    return SHARED.get(language);
  }

  boolean isEmpty() {
    return lines.length == 0;
  }

  WordFacts facts(String lemma) {
    return facts(lemma, true);
  }

  /** The same without bases and roots, which saves reading them. */
  WordFacts uses(String lemma) {
    return facts(lemma, false);
  }

  private WordFacts facts(String lemma, boolean linked) {
    if (isEmpty()) {
      return WordFacts.NONE;
    }
    byte[] word = lemma.getBytes(UTF_8);
    int key = word.length < 3 ? -1 : 0;
    for (int i = 0; i < 3 && key >= 0; i++) {
      key = word[i] >= 'a' && word[i] < 'z' ? LETTERS * key + word[i] - 'a' : -1;
    }
    int at = key < 0 ? find(word, 0, lines.length) : find(word, start(key), start(key + 1));
    if (at == lines.length || compare(word, at) != 0) {
      return WordFacts.NONE;
    }
    int listed = at + word.length + 1;
    int unusual = fieldEnd(listed) + 1;
    if (!linked) {
      return new WordFacts(number(listed), number(unusual), List.of(), List.of());
    }
    int bases = fieldEnd(unusual) + 1;
    return new WordFacts(number(listed), number(unusual), words(bases), words(fieldEnd(bases) + 1));
  }

  private int start(int key) {
    int start = starts[key];
    if (start == 0) {
      byte[] prefix = {
        (byte) ('a' + key / LETTERS / LETTERS),
        (byte) ('a' + key / LETTERS % LETTERS),
        (byte) ('a' + key % LETTERS)
      };
      start = find(prefix, 0, lines.length);
      starts[key] = start;
    }
    return start;
  }

  /** The start of the first line in a range whose lemma is not before the word. */
  private int find(byte[] word, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int start = (low + high) >>> 1;
      int end = start;
      while (start > low && lines[start - 1] != '\n') {
        start--;
      }
      if (compare(word, start) <= 0) {
        high = start;
      } else {
        while (lines[end] != '\n') {
          end++;
        }
        low = end + 1;
      }
    }
    return low;
  }

  private int compare(byte[] word, int start) {
    int i = 0;
    while (i < word.length && word[i] == lines[start + i] && word[i] != '\t') {
      i++;
    }
    return (i < word.length ? (word[i] == '\t' ? ' ' : word[i] & 0xff) : '\t')
        - (lines[start + i] & 0xff);
  }

  private int fieldEnd(int start) {
    int end = start;
    while (lines[end] != '\t' && lines[end] != '\n') {
      end++;
    }
    return end;
  }

  private int number(int start) {
    int number = 0;
    for (int at = start; lines[at] != '\t'; at++) {
      number = 10 * number + lines[at] - '0';
    }
    return number;
  }

  private List<String> words(int start) {
    int length = fieldEnd(start) - start;
    return length == 0 ? List.of() : List.of(new String(lines, start, length, UTF_8).split(" "));
  }
}
