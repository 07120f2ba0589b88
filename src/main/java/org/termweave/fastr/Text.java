package org.termweave.fastr;

import java.util.Arrays;
import org.termweave.morphology.WordForm;
import org.termweave.morphology.Words;
import org.termweave.text.Prefetch;

/** A document's words, as one grammar sees them. */
public final class Text {
  private final Grammar grammar;
  private final Words words;
  private final Form[] forms;
  private final int[] sentenceEnds;

  private Text(Grammar grammar, Words words) {
    this.grammar = grammar;
    this.words = words;
    sentenceEnds = words.sentenceEnds();
    forms = new Form[words.size()];
    for (int from = 0; from < forms.length; from += Prefetch.BATCH) {
      int to = Math.min(forms.length, from + Prefetch.BATCH);
      int fetched = 0;
      for (int word = from; word < to; word++) {
        fetched += words.form(word).compiled() instanceof Form form ? form.places.length : 0;
      }
      Prefetch.keep(fetched);
      for (int word = from; word < to; word++) {
        forms[word] = grammar.vocabulary.form(words.form(word)).with(words.flags(word));
      }
    }
  }

  /** Wraps words, which must not change while the text is in use. */
  public static Text of(Grammar grammar, Words words) {
    return new Text(grammar, words);
  }

  public int size() {
    return forms.length;
  }

  public int begin(int word) {
    return words.begin(word);
  }

  public int end(int word) {
    return words.end(word);
  }

  public WordForm word(int word) {
    return forms[word].word;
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
    return words.flags(word);
  }

  Form form(int word) {
    return forms[word];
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
    return new Text(grammar, words.select(chosen, ends));
  }
}
