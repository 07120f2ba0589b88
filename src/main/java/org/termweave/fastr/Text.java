package org.termweave.fastr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.termweave.morphology.WordForm;
import org.termweave.morphology.Words;

/** A document's words, as one grammar sees them. */
public final class Text {
  /** The numbers that describe a word: begin, end, index of its form, and flags. */
  public static final int FIELDS = 4;

  private final Grammar grammar;
  private final String[] summaries;
  private final int[] words;
  private final int[] sentenceEnds;

  // Looked up on demand: the parser reads only the words near an anchor.
  private final @Nullable Form[] forms;

  /**
   * Wraps packed words.
   *
   * @param summaries each distinct form, as its {@link WordForm#summary()}
   * @param words {@link #FIELDS} numbers for each word
   */
  public Text(Grammar grammar, String[] summaries, int[] words, int[] sentenceEnds) {
    this.grammar = grammar;
    this.summaries = summaries;
    this.words = words;
    this.sentenceEnds = sentenceEnds;
    forms = new Form[summaries.length];
  }

  public static Text of(Grammar grammar, Words words) {
    int[] packed = new int[FIELDS * words.size()];
    return new Text(grammar, pack(words, packed), packed, words.sentenceEnds());
  }

  /** Fills in the numbers of each word, and returns the summaries of the distinct forms. */
  public static String[] pack(Words words, int[] packed) {
    Map<WordForm, Integer> numbers = new IdentityHashMap<>(Math.min(words.size(), 1 << 14));
    List<String> summaries = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Integer number = numbers.get(words.form(i));
      if (number == null) {
        number = summaries.size();
        numbers.put(words.form(i), number);
        summaries.add(words.form(i).summary());
      }
      packed[FIELDS * i] = words.begin(i);
      packed[FIELDS * i + 1] = words.end(i);
      packed[FIELDS * i + 2] = number;
      packed[FIELDS * i + 3] = words.flags(i);
    }
    return summaries.toArray(new String[0]);
  }

  public int size() {
    return words.length / FIELDS;
  }

  public int begin(int word) {
    return words[FIELDS * word];
  }

  public int end(int word) {
    return words[FIELDS * word + 1];
  }

  public WordForm word(int word) {
    return plainForm(word).word;
  }

  /** The first word that begins at an offset or after it. */
  int wordAt(int offset) {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (begin(middle) < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  int flags(int word) {
    return words[FIELDS * word + 3];
  }

  Form form(int word) {
    return plainForm(word).with(flags(word));
  }

  /** The form without what its surroundings add, which is enough to find its places. */
  Form plainForm(int word) {
    int number = words[FIELDS * word + 2];
    Form form = forms[number];
    if (form == null) {
      form = grammar.vocabulary.form(summaries[number]);
      forms[number] = form;
    }
    return form;
  }

  int sentences() {
    return sentenceEnds.length;
  }

  int sentenceStart(int sentence) {
    return sentence == 0 ? 0 : sentenceEnds[sentence - 1];
  }

  int sentenceEnd(int sentence) {
    return sentenceEnds[sentence];
  }

  /** The sentence that a word is in. */
  int sentenceOf(int word) {
    int at = Arrays.binarySearch(sentenceEnds, word);
    return at >= 0 ? at + 1 : -at - 1;
  }

  /** A text made of some of this one's words, in any order. */
  Text select(int[] chosen, int[] ends) {
    int[] packed = new int[FIELDS * chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      System.arraycopy(words, FIELDS * chosen[i], packed, FIELDS * i, FIELDS);
    }
    return new Text(this, packed, ends);
  }

  private Text(Text whole, int[] words, int[] sentenceEnds) {
    grammar = whole.grammar;
    summaries = whole.summaries;
    forms = whole.forms;
    this.words = words;
    this.sentenceEnds = sentenceEnds;
  }
}
