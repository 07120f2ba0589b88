package org.termweave.fastr.engine;

import java.util.function.IntPredicate;
import org.termweave.fastr.tables.AnchorIndex;
import org.termweave.packed.PackedInts;

/**
 * The bottom-up filter: finds the rules whose words are all near their anchor. One for each thread.
 */
public final class Activator {
  /** In the numbers of an activation, the place of its sentence. */
  public static final int SENTENCE = 0;

  /** The place of the word that fills the rule's anchor. */
  public static final int WORD = 1;

  /** The place of the rule's number. */
  public static final int RULE = 2;

  /** How many numbers describe an activation. */
  public static final int FIELDS = 3;

  /** A long sentence is read in blocks, so that a word far away does not count as present. */
  private static final int BLOCK = Long.SIZE;

  /** As a witness, says that the rule has no other word to wait for. Its number follows. */
  private static final int ALONE = -1;

  private final Grammar grammar;
  private final AnchorIndex index;

  /** The places that a word of the block may fill, as bits. It is small enough to stay in cache. */
  private final long[] present;

  /** Each of those places with the word that fills it, pair after pair in the order of words. */
  private int[] fillers = new int[8 * BLOCK];

  private int filled;
  private final IntList found = new IntList();

  public Activator(Grammar grammar) {
    this.grammar = grammar;
    index = grammar.anchorIndex;
    present = new long[grammar.vocabulary.places() / Long.SIZE + 1];
  }

  /**
   * The pairs of the index for some places, in one row that a form keeps, so that a word which
   * activates nothing is turned down without a look at the index.
   */
  static int[] wakes(AnchorIndex index, int[] places) {
    IntList wakes = new IntList();
    for (int place : places) {
      int end = index.pairsEnd.get(place);
      for (int pair = index.pairsStart.get(place); pair < end; pair += AnchorIndex.PAIR) {
        int witness = index.rules.get(pair + AnchorIndex.WITNESS);
        int record = index.rules.get(pair + AnchorIndex.RECORD);
        wakes.add(witness == place ? ALONE : witness);
        wakes.add(witness == place ? index.rules.get(record + AnchorIndex.RULE) : record);
      }
    }
    return wakes.toArray();
  }

  /** {@link #FIELDS} numbers for each activation, in the order of the anchors. */
  public int[] activate(AnalysedText text) {
    return activate(text, sentence -> true);
  }

  /** The same in some of the sentences. */
  public int[] activate(AnalysedText text, IntPredicate wanted) {
    for (int sentence = 0; sentence < text.sentences(); sentence++) {
      int start = text.sentenceStart(sentence);
      int end = wanted.test(sentence) ? text.sentenceEnd(sentence) : start;
      for (int from = start; from < end; from += BLOCK) {
        int to = Math.min(end, from + BLOCK);
        int low = Math.max(start, from - grammar.longestReach);
        int high = Math.min(end, to + grammar.longestReach);
        note(text, low, high);
        for (long left = anchors(text, from, to); left != 0; left &= left - 1) {
          int word = from + Long.numberOfTrailingZeros(left);
          wake(sentence, word, text.form(word).wakes);
        }
        for (int at = 0; at < filled; at += 2) {
          present[fillers[at] >> 6] = 0;
        }
      }
    }
    return found.drain();
  }

  private void note(AnalysedText text, int from, int to) {
    int size = 0;
    for (int word = from; word < to; word++) {
      size += 2 * text.form(word).places.length;
    }
    fillers = size > fillers.length ? new int[2 * size] : fillers;
    size = 0;
    for (int word = from; word < to; word++) {
      for (int place : text.form(word).places) {
        present[place >> 6] |= 1L << place;
        fillers[size++] = place;
        fillers[size++] = word;
      }
    }
    filled = size;
  }

  /**
   * The words of a block that are the anchor of any rule, as bits. Each read waits for memory, and
   * in a short loop of their own those waits overlap.
   */
  private static long anchors(AnalysedText text, int from, int to) {
    long anchors = 0;
    for (int word = from; word < to; word++) {
      anchors |= (long) Math.min(1, text.form(word).wakes.length) << (word - from);
    }
    return anchors;
  }

  private void wake(int sentence, int word, int[] wakes) {
    for (int pair = 0; pair < wakes.length; pair += AnchorIndex.PAIR) {
      int witness = wakes[pair + AnchorIndex.WITNESS];
      if (witness == ALONE || isPresent(witness)) {
        int record = wakes[pair + AnchorIndex.RECORD];
        if (witness == ALONE || withinReach(record, word)) {
          found.add(sentence);
          found.add(word);
          found.add(witness == ALONE ? record : index.rules.get(record + AnchorIndex.RULE));
        }
      }
    }
  }

  private boolean withinReach(int record, int anchor) {
    PackedInts rules = index.rules;
    int first = record + AnchorIndex.PLACES;
    int end = first + rules.get(record + AnchorIndex.COUNT);
    for (int at = first; at < end; at++) {
      if (!isPresent(rules.get(at))) {
        return false;
      }
    }
    int reach = grammar.reach(rules.get(record + AnchorIndex.LENGTH));
    for (int at = first; at < end; at++) {
      if (!isAround(rules.get(at), anchor - reach, anchor + reach)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the words that fill a place are neither all before a stretch nor all after it. */
  private boolean isAround(int place, int low, int high) {
    boolean soonEnough = false;
    for (int at = 0; at < filled; at += 2) {
      if (fillers[at] == place) {
        soonEnough |= fillers[at + 1] <= high;
        if (fillers[at + 1] >= low) {
          return soonEnough;
        }
      }
    }
    return false;
  }

  private boolean isPresent(int place) {
    return (present[place >> 6] & (1L << place)) != 0;
  }
}
