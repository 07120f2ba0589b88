package org.termweave.fastr.engine;

import java.util.List;

/**
 * The patterns of a shape, with what each needs from a sentence packed in a row of numbers. Most
 * are turned down on those alone.
 */
final class Patterns {
  private static final int DERIVED = Grammar.MAX_VARIED;
  private static final int CATEGORY = 2 * Grammar.MAX_VARIED;

  // The fields of a distance.
  private static final int BEFORE = 0;
  private static final int AFTER = 1;
  private static final int FEWEST = 2;
  private static final int MOST = 3;
  private static final int DISTANCE = 4;

  private final Pattern[] patterns;

  /** For each pattern: the signs that it needs. */
  private final long[] needs;

  /** For each pattern: how far apart its content words can be. */
  private final int[] widths;

  /**
   * For the content slots that follow each other in a target: both, and how far apart they may be.
   */
  private final int[] distances;

  /** Where each pattern's distances start. */
  private final int[] starts;

  Patterns(List<Pattern> all, CompiledRule sample) {
    patterns = all.toArray(new Pattern[0]);
    needs = new long[patterns.length];
    widths = new int[patterns.length];
    starts = new int[patterns.length + 1];
    IntList rows = new IntList();
    for (int p = 0; p < patterns.length; p++) {
      describe(p, sample, rows);
      starts[p + 1] = rows.size();
    }
    distances = rows.toArray();
  }

  private void describe(int p, CompiledRule sample, IntList rows) {
    Pattern pattern = patterns[p];
    int between = 0;
    int previous = -1;
    int fewest = 0;
    int most = 0;
    for (int i = 0; i < pattern.slots().length; i++) {
      int slot = pattern.slots()[i];
      if (pattern.items()[i] instanceof Transformation.Gap gap) {
        between |= previous >= 0 ? gap.forwards().needed() : 0;
        fewest += gap.fewest();
        most += gap.most();
        continue;
      }
      fewest++;
      most++;
      if (sample.places[slot].content) {
        boolean tied = pattern.items()[i] instanceof Transformation.Tied;
        needs[p] |= (tied ? derivedWord(slot) : ownWord(slot)) | categories(between);
        if (previous >= 0) {
          rows.add(previous);
          rows.add(slot);
          rows.add(fewest);
          rows.add(most);
          widths[p] += most;
        }
        previous = slot;
        fewest = 0;
        most = 0;
      }
    }
  }

  /** The sign that a word of the slot's own lemma is there. */
  static long ownWord(int slot) {
    return 1L << slot;
  }

  /** The sign that a word is there that could stand for the slot's, and is not that word. */
  static long derivedWord(int slot) {
    return 1L << (DERIVED + slot);
  }

  /** The signs that words of these categories stand among the term's. */
  static long categories(int categories) {
    return (long) categories << CATEGORY;
  }

  int size() {
    return patterns.length;
  }

  Pattern get(int index) {
    return patterns[index];
  }

  /**
   * The first pattern from an index on that may fit, or {@link #size()}.
   *
   * @param earliest for each slot, the first word that may fill it; {@code latest} has the last
   */
  int next(int from, long signs, int span, int[] earliest, int[] latest) {
    int p = from;
    while (p < patterns.length
        && ((needs[p] & ~signs) != 0 || widths[p] < span || !allows(p, earliest, latest))) {
      p++;
    }
    return p;
  }

  private boolean allows(int pattern, int[] earliest, int[] latest) {
    for (int at = starts[pattern]; at < starts[pattern + 1]; at += DISTANCE) {
      int before = distances[at + BEFORE];
      int after = distances[at + AFTER];
      if (latest[after] - earliest[before] < distances[at + FEWEST]
          || earliest[after] - latest[before] > distances[at + MOST]) {
        return false;
      }
    }
    return true;
  }
}
