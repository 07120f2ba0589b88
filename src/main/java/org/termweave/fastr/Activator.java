package org.termweave.fastr;

/**
 * The bottom-up filter: finds the rules whose words are all near their anchor. One for each thread.
 */
public final class Activator {
  /** The numbers that describe an activation: sentence, anchor word and rule. */
  public static final int FIELDS = 3;

  /** A long sentence is read in blocks, so that a word far away does not count as present. */
  private static final int BLOCK = 64;

  private final Grammar grammar;

  /** The places that a word of the block may fill, as bits. It is small enough to stay in cache. */
  private final long[] present;

  /** For each of those places, the first and the last such word. */
  private final int[] extent;

  private final Ints found = new Ints();

  public Activator(Grammar grammar) {
    this.grammar = grammar;
    present = new long[grammar.vocabulary.places() / Long.SIZE + 1];
    extent = new int[2 * grammar.vocabulary.places()];
  }

  /** {@link #FIELDS} numbers for each activation, in the order of the anchors. */
  public int[] activate(Text text) {
    for (int sentence = 0; sentence < text.sentences(); sentence++) {
      int start = text.sentenceStart(sentence);
      int end = text.sentenceEnd(sentence);
      for (int from = start; from < end; from += BLOCK) {
        int to = Math.min(end, from + BLOCK);
        int low = Math.max(start, from - grammar.longestReach);
        int high = Math.min(end, to + grammar.longestReach);
        note(text, low, high);
        for (int word = from; word < to; word++) {
          for (int place : text.form(word).places) {
            activate(place, sentence, word);
          }
        }
        forget(text, low, high);
      }
    }
    return found.drain();
  }

  private void note(Text text, int from, int to) {
    for (int word = from; word < to; word++) {
      for (int place : text.form(word).places) {
        if (!isPresent(place)) {
          present[place >> 6] |= 1L << place;
          extent[2 * place] = word;
        }
        extent[2 * place + 1] = word;
      }
    }
  }

  private void forget(Text text, int from, int to) {
    for (int word = from; word < to; word++) {
      for (int place : text.form(word).places) {
        present[place >> 6] = 0;
      }
    }
  }

  private boolean isPresent(int place) {
    return (present[place >> 6] & (1L << place)) != 0;
  }

  private void activate(int anchor, int sentence, int word) {
    int[] rules = grammar.anchorIndex.rules;
    int last = grammar.anchorIndex.from[anchor + 1];
    for (int rule = grammar.anchorIndex.from[anchor], end; rule < last; rule = end) {
      int at = rule + AnchorIndex.HEADER;
      end = at + rules[rule];
      int reach = rules[rule + 2];
      while (at < end
          && isPresent(rules[at])
          && extent[2 * rules[at]] <= word + reach
          && extent[2 * rules[at] + 1] >= word - reach) {
        at++;
      }
      if (at == end) {
        found.add(sentence);
        found.add(word);
        found.add(rules[rule + 1]);
      }
    }
  }
}
