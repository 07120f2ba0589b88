package org.termweave.fastr;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.termweave.grammar.Metarule;
import org.termweave.morphology.Lexicon;

/** Finds where a transformed rule fits around one activation. */
final class PatternMatcher {
  private static final int SYN = Metarule.TIES.indexOf("syn");

  private final Text text;
  private final CompiledRule rule;
  private final Lexicon lexicon;
  private final int anchor;
  private final int start;
  private final int end;
  private final int reach;

  /** For each slot, the first and the last word within reach that may fill it. */
  private final int[] earliest;

  private final int[] latest;

  /** The way taken so far: the word of each slot, and the new words with their steps. */
  private final int[] words;

  private final List<Agreement.NewWord> trail = new ArrayList<>(0);
  private final List<int[]> found = new ArrayList<>(0);

  PatternMatcher(Grammar grammar, Text text, CompiledRule rule, int sentence, int anchor) {
    this.text = text;
    this.rule = rule;
    this.anchor = anchor;
    lexicon = grammar.lexicon;
    start = text.sentenceStart(sentence);
    end = text.sentenceEnd(sentence);
    reach = grammar.reach(rule);
    earliest = new int[rule.places.length];
    latest = new int[rule.places.length];
    words = new int[rule.places.length];
    for (int slot = 0; slot < words.length; slot++) {
      locate(slot);
    }
  }

  private void locate(int slot) {
    Place place = rule.places[slot];
    int low = slot == rule.anchor ? anchor : Math.max(start, anchor - reach);
    int high = slot == rule.anchor ? anchor : Math.min(end - 1, anchor + reach);
    if (place.content && slot != rule.anchor) {
      while (low <= high && !text.plainForm(low).mayFill(place)) {
        low++;
      }
      while (high > low && !text.plainForm(high).mayFill(place)) {
        high--;
      }
    }
    earliest[slot] = low;
    latest[slot] = high;
  }

  /** For each way in which the pattern fits, the word of each slot. The list is reused. */
  List<int[]> match(Pattern pattern) {
    found.clear();
    int[] distances = pattern.distances();
    for (int i = 0; i < distances.length; i += 4) {
      int before = distances[i];
      int after = distances[i + 1];
      if (latest[after] - earliest[before] < distances[i + 2]
          || earliest[after] - latest[before] > distances[i + 3]) {
        return found;
      }
    }
    for (int slot : pattern.unseen()) {
      List<String> lemmas = rule.places[slot].slot.lemmas();
      if (!lemmas.isEmpty()
          && !requireNonNull(pattern.filters()[slot].constraint.values().get("lemma"))
              .admitsAny(lemmas)) {
        return found;
      }
    }
    Arrays.fill(words, -1);
    int slot = pattern.slots()[pattern.first()];
    for (int word = earliest[slot]; word <= latest[slot]; word++) {
      forwards(pattern, pattern.first(), word);
    }
    return found;
  }

  private void forwards(Pattern pattern, int item, int word) {
    int[] slots = pattern.slots();
    int at = word;
    int i = item;
    for (; i < slots.length && slots[i] >= 0; i++, at++) {
      if (at < earliest[slots[i]] || at > latest[slots[i]] || !fits(pattern, i, at)) {
        return;
      }
      words[slots[i]] = at;
    }
    if (i < slots.length) {
      walk(pattern, i, ((Transformation.Gap) pattern.items().get(i)).forwards(), at, 1);
    } else {
      backwards(pattern, pattern.first() - 1, words[slots[pattern.first()]] - 1);
    }
  }

  /** Reads the context before the term's first word, and then unifies what is shared. */
  private void backwards(Pattern pattern, int item, int word) {
    if (item >= 0) {
      walk(pattern, item, ((Transformation.Gap) pattern.items().get(item)).backwards(), word, -1);
    } else if (words[rule.anchor] == anchor
        && (found.isEmpty() || !Arrays.equals(found.get(found.size() - 1), words))
        && ((pattern.transformation().links.isEmpty() && rule.rule.links().isEmpty())
            || Agreement.holds(text, rule, pattern, words, trail, lexicon))) {
      found.add(words.clone());
    }
  }

  private void walk(Pattern pattern, int item, Step step, int word, int direction) {
    Step next = step.next();
    Filter filter = step.filter();
    if (next == null) {
      if (direction > 0) {
        forwards(pattern, item + 1, word);
      } else {
        backwards(pattern, item - 1, word);
      }
    } else if (filter == null) {
      walk(pattern, item, next, word, direction);
      walk(pattern, item, requireNonNull(step.otherwise()), word, direction);
    } else if ((word >= start && word < end && filter.admits(text.form(word))) == step.absent()) {
      return;
    } else if (step.absent() || pattern.transformation().links.isEmpty()) {
      walk(pattern, item, next, step.absent() ? word : word + direction, direction);
    } else {
      trail.add(new Agreement.NewWord(word, filter, step.names()));
      walk(pattern, item, next, word + direction, direction);
      trail.remove(trail.size() - 1);
    }
  }

  private boolean fits(Pattern pattern, int item, int word) {
    int slot = pattern.slots()[item];
    Place place = rule.places[slot];
    Form form = text.form(word);
    if (!(pattern.items().get(item) instanceof Transformation.Tied tied)) {
      return place.takes(form, pattern.filters()[slot]);
    }
    for (int r = 0; r < form.readings.length; r++) {
      if (standsFor(tied, place, form, r)) {
        // The term's own word is no derivation of itself.
        return !place.takes(form, place.filter);
      }
    }
    return false;
  }

  static boolean standsFor(Transformation.Tied tied, Place place, Form form, int reading) {
    return Place.meet(form.keys[tied.wordFeature()][reading], place.keys[tied.termFeature()])
        && tied.filter().admits(form, reading)
        && !(tied.wordFeature() == SYN && place.hasLemma(form, reading));
  }
}
