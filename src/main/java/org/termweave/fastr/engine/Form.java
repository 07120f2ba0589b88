package org.termweave.fastr.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.termweave.morphology.Reading;
import org.termweave.morphology.WordForm;
import org.termweave.morphology.Words;

/**
 * A word form as one grammar sees it: its lemmas are numbers, and its places are looked up. A set
 * of its readings is the bits of a long.
 */
public final class Form {
  // The fields of a fill: the readings that have a lemma of the place, and also its spelling.
  static final int WITH_LEMMA = 0;
  static final int WITH_SPELLING = 1;
  static final int FILL = 2;

  /**
   * What ties a form to a grammar's slots. Each is one flat row, since following a reference costs
   * more than any test.
   *
   * @param keys pairs of a {@link #tie} and a key that the grammar knows
   * @param fills {@link #FILL} numbers for each place
   * @param wakes the rules that it is an anchor of, as the {@link Activator} lists them
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Links(int[] keys, int[] places, long[] fills, int[] wakes) {
    /** Those of a form that has nothing to do with any term, as most have not. */
    static final Links NONE = new Links(new int[0], new int[0], new long[0], new int[0]);
  }

  /** The table that made it. */
  final ReadingClasses profiles;

  final WordForm word;
  public final Reading[] readings;
  public final int categories;
  final int profile;

  /** The {@link #sketch} of each lemma. */
  final long lemmaSketch;

  private final int[] keys;

  /** The places of rules that it may fill, itself or as a derived word or a synonym. */
  public final int[] places;

  /** The {@link CompiledSlot#sketch} of each. */
  final long placeSketch;

  private final long[] fills;
  final int[] wakes;

  private final int flags;
  private volatile @Nullable Form other;

  // The GuardSieve's answers for each role. An array would be one more read from memory.
  private volatile long guardsAsFirst;
  private volatile long guardsAsLast;
  private volatile long guardsBefore;
  private volatile long guardsAfter;

  Form(ReadingClasses profiles, WordForm word, List<Reading> readings, Links links, int flags) {
    this.profiles = profiles;
    this.word = word;
    this.readings = readings.toArray(new Reading[0]);
    keys = links.keys;
    places = links.places;
    fills = links.fills;
    wakes = links.wakes;
    this.flags = flags;
    long sketch = 0;
    for (Reading reading : this.readings) {
      sketch |= sketch(reading.lemma());
    }
    categories = word.categories();
    lemmaSketch = sketch;
    sketch = 0;
    for (int place : places) {
      sketch |= CompiledSlot.sketch(place);
    }
    placeSketch = sketch;
    profile = profiles.of(this.readings);
  }

  /** One bit for a lemma. Two sets of lemmas whose bits do not meet have no lemma in common. */
  static long sketch(String lemma) {
    return 1L << lemma.hashCode();
  }

  /** This form beside a hyphen or under a tag. The few that occur are kept in a chain. */
  Form with(int wanted) {
    Form form = this;
    while (form.flags != wanted) {
      Form next = form.other;
      if (next == null) {
        next =
            new Form(
                profiles,
                word,
                Words.readings(word, wanted),
                new Links(keys, places, fills, wakes),
                wanted);
        form.other = next;
      }
      form = next;
    }
    return form;
  }

  /** One number for a feature of {@link org.termweave.grammar.Metarule#TIES} and a reading. */
  static int tie(int feature, int reading) {
    return feature * Long.SIZE + reading;
  }

  /** Whether a reading has one of some keys as its value of a feature. */
  boolean hasKey(int feature, int reading, int[] wanted) {
    return hasKey(keys, tie(feature, reading), wanted);
  }

  static boolean hasKey(int[] keys, int tie, int[] wanted) {
    for (int at = 0; at < keys.length; at += 2) {
      for (int i = 0; keys[at] == tie && i < wanted.length; i++) {
        if (keys[at + 1] == wanted[i]) {
          return true;
        }
      }
    }
    return false;
  }

  /** The {@link GuardSieve}'s answer for a role; 0 until it is set. */
  long guards(int role) {
    return switch (role) {
      case GuardSieve.FIRST -> guardsAsFirst;
      case GuardSieve.LAST -> guardsAsLast;
      case GuardSieve.BEFORE -> guardsBefore;
      default -> guardsAfter;
    };
  }

  /** Threads may race, and only repeat some work. */
  void setGuards(int role, long answer) {
    switch (role) {
      case GuardSieve.FIRST -> guardsAsFirst = answer;
      case GuardSieve.LAST -> guardsAsLast = answer;
      case GuardSieve.BEFORE -> guardsBefore = answer;
      default -> guardsAfter = answer;
    }
  }

  boolean cut() {
    return (flags & Words.CUT) != 0;
  }

  public boolean mayFill(CompiledSlot place) {
    return indexOf(place) >= 0;
  }

  /** The readings with a lemma of the place, in any spelling that the grammar allows. */
  long withLemmaOf(CompiledSlot place) {
    int index = indexOf(place);
    return index < 0 ? 0 : fills[FILL * index + WITH_LEMMA];
  }

  /** The readings with a lemma of the place, as the term spells it. */
  long withSpellingOf(CompiledSlot place) {
    int index = indexOf(place);
    return index < 0 ? 0 : fills[FILL * index + WITH_SPELLING];
  }

  private int indexOf(CompiledSlot place) {
    int id = place.id;
    if ((placeSketch & CompiledSlot.sketch(id)) != 0) {
      for (int i = 0; i < places.length; i++) {
        if (places[i] == id) {
          return i;
        }
      }
    }
    return -1;
  }
}
