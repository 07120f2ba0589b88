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

  /** For each place, the last block in which a word may fill it. */
  private final long[] seenIn;

  /** For each place, the first and the last such word of the block. */
  private final int[] firstAt;

  private final int[] lastAt;
  private long block;

  public Activator(Grammar grammar) {
    this.grammar = grammar;
    seenIn = new long[grammar.vocabulary.places()];
    firstAt = new int[seenIn.length];
    lastAt = new int[seenIn.length];
  }

  /** {@link #FIELDS} numbers for each activation, in the order of the anchors. */
  public int[] activate(Text text) {
    Ints found = new Ints();
    for (int sentence = 0; sentence < text.sentences(); sentence++) {
      int start = text.sentenceStart(sentence);
      int end = text.sentenceEnd(sentence);
      for (int from = start; from < end; from += BLOCK) {
        int to = Math.min(end, from + BLOCK);
        note(
            text,
            Math.max(start, from - grammar.longestReach),
            Math.min(end, to + grammar.longestReach));
        for (int word = from; word < to; word++) {
          activate(text, sentence, word, found);
        }
      }
    }
    return found.toArray();
  }

  private void note(Text text, int from, int to) {
    block++;
    for (int word = from; word < to; word++) {
      for (int place : text.form(word).places) {
        if (seenIn[place] != block) {
          seenIn[place] = block;
          firstAt[place] = word;
        }
        lastAt[place] = word;
      }
    }
  }

  private void activate(Text text, int sentence, int word, Ints found) {
    for (int place : text.form(word).places) {
      for (int i = grammar.anchoredFrom[place]; i < grammar.anchoredFrom[place + 1]; i++) {
        if (seenIn[grammar.witnesses[i]] == block
            && withinReach(grammar.rules[grammar.anchored[i]], word)) {
          found.add(sentence);
          found.add(word);
          found.add(grammar.anchored[i]);
        }
      }
    }
  }

  private boolean withinReach(CompiledRule rule, int anchor) {
    int reach = grammar.reach(rule);
    for (Place place : rule.places) {
      int id = place.id;
      if (place.content
          && (seenIn[id] != block || firstAt[id] > anchor + reach || lastAt[id] < anchor - reach)) {
        return false;
      }
    }
    return true;
  }
}
