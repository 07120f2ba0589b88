package org.termweave.lexter.corpus;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.termweave.language.Language;
import org.termweave.language.PerLanguage;
import org.termweave.tagging.TaggedWord;

/**
 * Numbers the first words of a corpus, so that its spool need not spell them out in each document
 * and its passes need not look them up. Thread-safe.
 */
public final class WordNumbers {
  /** Numbers no word, for bytes that another process is to read. */
  static final WordNumbers NONE = new WordNumbers(0);

  static final int UNNUMBERED = -1;

  /** The common words come early, and the rest would grow with the corpus. */
  private static final int MOST = 1 << 17;

  private final int most;
  private final PerLanguage<Map<TaggedWord, Integer>> numbers =
      new PerLanguage<>(language -> new ConcurrentHashMap<>());
  private volatile CorpusWord[] words = new CorpusWord[0];
  private int size;

  public WordNumbers() {
    this(MOST);
  }

  WordNumbers(int most) {
    this.most = most;
  }

  /** The number of each word, or {@link #UNNUMBERED}. */
  int[] of(Language language, CorpusWord[] text) {
    Map<TaggedWord, Integer> known = numbers.get(language);
    int[] all = new int[text.length];
    for (int i = 0; i < all.length; i++) {
      Integer number = known.get(text[i].tagged);
      all[i] = number != null ? number : most == 0 ? UNNUMBERED : add(text[i], known);
    }
    return all;
  }

  CorpusWord word(int number) {
    return words[number];
  }

  private synchronized int add(CorpusWord word, Map<TaggedWord, Integer> known) {
    if (size == most) {
      return UNNUMBERED;
    }
    CorpusWord[] all = size < words.length ? words : Arrays.copyOf(words, 2 * size + 1);
    all[size] = word;
    words = all;
    known.put(word.tagged, size);
    return size++;
  }
}
