package org.termweave.fastr.tables;

import java.util.HashMap;
import java.util.Map;
import org.termweave.grammar.Slot;
import org.termweave.packed.PackedInts;
import org.termweave.packed.PackedReader;
import org.termweave.packed.PackedWriter;

/**
 * The rules by the place of their anchor. A rule is anchored on its rarest word, so that a common
 * word such as <i>cell</i> activates few. All that activation needs of a place's rules lies side by
 * side, since following references costs more than any of the tests.
 */
public final class AnchorIndex {
  // The fields of a pair.
  public static final int WITNESS = 0;
  public static final int RECORD = 1;
  public static final int PAIR = 2;

  // The fields of a record: the rule's number, its length, how many places follow, and the first.
  public static final int RULE = 0;
  public static final int LENGTH = 1;
  public static final int COUNT = 2;
  public static final int PLACES = 3;

  /** A short word is commoner in text than its count in the list suggests. */
  private static final int SHORT_WORD = 4;

  private static final int SHORT_WORD_LOAD = 8;
  private static final long FUNCTION_WORD_LOAD = 1L << 40;

  /** For each rule, which of its slots is the anchor. */
  private final PackedInts anchors;

  /** For each place, where its pairs start and end in {@link #rules}. */
  public final PackedInts pairsStart;

  public final PackedInts pairsEnd;

  /**
   * For each place, a pair for each of its rules, and then their records. A pair is a witness, the
   * rarest other place of the rule, on which most are turned down; and where its record is. A
   * record has the rule's content places but the anchor.
   */
  public final PackedInts rules;

  /** One number: the most slots that a rule has. */
  private final PackedInts longest;

  AnchorIndex(PackedReader in) {
    anchors = PackedInts.read(in);
    pairsStart = PackedInts.read(in);
    pairsEnd = PackedInts.read(in);
    rules = PackedInts.read(in);
    longest = PackedInts.read(in);
  }

  AnchorIndex(RuleTable all, SlotTable.Builder slots) {
    int places = slots.size();
    boolean[] content = new boolean[places];
    for (int place = 0; place < places; place++) {
      content[place] = slots.slot(place).content();
    }
    int[] uses = slots.uses();
    int most = 0;
    long[] loads = loads(slots, uses);
    int[] chosen = new int[all.size()];
    int[] starts = new int[places];
    int[] records = new int[places];
    for (int number = 0; number < chosen.length; number++) {
      int[] own = all.places(number);
      most = Math.max(most, own.length);
      int declared = all.declaredAnchor(number);
      // A declared anchor holds only if every variant keeps that word.
      chosen[number] = declared >= 0 && content[own[declared]] ? declared : lightest(own, loads);
      int anchor = own[chosen[number]];
      starts[anchor] += PAIR;
      records[anchor] += PLACES;
      for (int place : own) {
        records[anchor] += content[place] && place != anchor ? 1 : 0;
      }
    }
    int size = 0;
    for (int place = 0; place < places; place++) {
      int pairs = starts[place];
      starts[place] = size;
      size = Math.addExact(size, pairs + records[place]);
      records[place] = starts[place] + pairs;
    }
    int[] ends = starts.clone();
    int[] table = new int[size];
    for (int number = 0; number < chosen.length; number++) {
      int[] own = all.places(number);
      int anchor = own[chosen[number]];
      int record = records[anchor];
      int end = record + PLACES;
      int witness = anchor;
      for (int place : own) {
        if (content[place] && place != anchor) {
          table[end++] = place;
          witness = witness == anchor || uses[place] < uses[witness] ? place : witness;
        }
      }
      table[record + RULE] = number;
      table[record + LENGTH] = own.length;
      table[record + COUNT] = end - record - PLACES;
      records[anchor] = end;
      table[ends[anchor] + WITNESS] = witness;
      table[ends[anchor] + RECORD] = record;
      ends[anchor] += PAIR;
    }
    anchors = PackedInts.of(chosen);
    pairsStart = PackedInts.of(starts);
    pairsEnd = PackedInts.of(ends);
    rules = PackedInts.of(table);
    longest = PackedInts.of(new int[] {most});
  }

  /** How many rules each place would wake as an anchor. Places of one lemma share their load. */
  private static long[] loads(SlotTable.Builder slots, int[] uses) {
    Map<String, Integer> byLemma = new HashMap<>();
    for (int place = 0; place < uses.length; place++) {
      Slot slot = slots.slot(place);
      if (!slot.lemmas().isEmpty()) {
        byLemma.merge(slot.lemmas().get(0), uses[place], Integer::sum);
      }
    }
    long[] loads = new long[uses.length];
    for (int place = 0; place < uses.length; place++) {
      Slot slot = slots.slot(place);
      if (slot.lemmas().isEmpty()) {
        loads[place] = Long.MAX_VALUE;
      } else {
        String lemma = slot.lemmas().get(0);
        loads[place] =
            (long) byLemma.getOrDefault(lemma, 0)
                    * (lemma.length() < SHORT_WORD ? SHORT_WORD_LOAD : 1)
                + (slot.content() ? 0 : FUNCTION_WORD_LOAD);
      }
    }
    return loads;
  }

  private static int lightest(int[] places, long[] loads) {
    int best = 0;
    for (int i = 1; i < places.length; i++) {
      best = loads[places[i]] < loads[places[best]] ? i : best;
    }
    return best;
  }

  /** Which of a rule's slots is its anchor. */
  public int anchor(int rule) {
    return anchors.get(rule);
  }

  /** The most slots that a rule has. */
  public int longest() {
    return longest.get(0);
  }

  void writeTo(PackedWriter out) {
    anchors.writeTo(out);
    pairsStart.writeTo(out);
    pairsEnd.writeTo(out);
    rules.writeTo(out);
    longest.writeTo(out);
  }
}
