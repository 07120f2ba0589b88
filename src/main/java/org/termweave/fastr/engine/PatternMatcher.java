package org.termweave.fastr.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.termweave.grammar.Metarule;

/** Finds where a transformed rule fits around an activation. It serves one activation at a time. */
final class PatternMatcher {
  private static final int SYN = Metarule.TIES.indexOf("syn");

  private final Grammar grammar;
  private final AnalysedText text;
  private CompiledRule rule;
  private int anchor;
  private int start;
  private int end;

  /** For each slot, the first and the last word within reach that may fill it. */
  private int[] earliest = new int[Grammar.MAX_VARIED];

  private int[] latest = new int[Grammar.MAX_VARIED];

  /** What stands around the anchor, as {@link Patterns} tests it. */
  private long signs;

  /** How far apart the content words must at least be. */
  private int span;

  /** The way taken so far: the word of each slot, and the new words with their steps. */
  private int[] words = new int[0];

  private final List<Agreement.NewWord> trail = new ArrayList<>(0);
  private final List<int[]> found = new ArrayList<>(0);

  PatternMatcher(Grammar grammar, AnalysedText text, CompiledRule first) {
    this.grammar = grammar;
    this.text = text;
    rule = first;
  }

  private void moveTo(CompiledRule activated, int sentence, int anchorWord) {
    rule = activated;
    anchor = anchorWord;
    start = text.sentenceStart(sentence);
    end = text.sentenceEnd(sentence);
    int slots = rule.places.length;
    words = words.length == slots ? words : new int[slots];
    if (slots > earliest.length) {
      earliest = new int[slots];
      latest = new int[slots];
    }
  }

  /** The first of the guards that fits a rule's words where they stand in a row. */
  @Nullable Pattern guarding(
      List<Pattern> guards, CompiledRule activated, int sentence, int[] row) {
    moveTo(activated, sentence, row[activated.anchor]);
    for (int slot = 0; slot < row.length; slot++) {
      earliest[slot] = row[slot];
      latest[slot] = row[slot];
    }
    for (Pattern guard : guards) {
      List<int[]> ways = match(guard);
      for (int i = 0; i < ways.size(); i++) {
        if (Arrays.equals(ways.get(i), row)) {
          return guard;
        }
      }
    }
    return null;
  }

  /** Finds the words that may fill the slots of an activated rule. */
  void survey(CompiledRule activated, int sentence, int anchorWord) {
    moveTo(activated, sentence, anchorWord);
    CompiledSlot[] places = rule.places;
    int reach = grammar.reach(rule);
    int low = Math.max(start, anchor - reach);
    int high = Math.min(end - 1, anchor + reach);
    for (int slot = 0; slot < places.length; slot++) {
      earliest[slot] = places[slot].content ? high + 1 : low;
      latest[slot] = places[slot].content ? low - 1 : high;
    }
    signs = 0;
    for (int word = low; word <= high; word++) {
      if ((text.form(word).placeSketch & rule.placeSketch) != 0) {
        note(word);
      }
    }
    earliest[rule.anchor] = anchor;
    latest[rule.anchor] = anchor;
    int first = high;
    int last = low;
    int lastStart = low;
    int firstEnd = high;
    for (int slot = 0; slot < places.length; slot++) {
      if (places[slot].content) {
        first = Math.min(first, earliest[slot]);
        last = Math.max(last, latest[slot]);
        lastStart = Math.max(lastStart, earliest[slot]);
        firstEnd = Math.min(firstEnd, latest[slot]);
      }
    }
    span = lastStart - firstEnd;
    for (int word = first + 1; word < last; word++) {
      signs |= Patterns.categories(text.form(word).categories);
    }
  }

  private void note(int word) {
    Form form = text.form(word);
    for (int slot = 0; slot < rule.places.length; slot++) {
      CompiledSlot place = rule.places[slot];
      if (place.content && (slot != rule.anchor || word == anchor) && form.mayFill(place)) {
        earliest[slot] = Math.min(earliest[slot], word);
        latest[slot] = word;
        signs |=
            place.takes(form, place.filter) ? Patterns.ownWord(slot) : Patterns.derivedWord(slot);
      }
    }
  }

  /** The first pattern from an index on that may fit what was surveyed, or their number. */
  int next(Patterns patterns, int from) {
    return patterns.next(from, signs, span, earliest, latest);
  }

  /** For each way in which the pattern fits, the word of each slot. The list is reused. */
  List<int[]> match(Pattern pattern) {
    if (!found.isEmpty()) {
      found.clear();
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
      walk(pattern, i, ((Transformation.Gap) pattern.items()[i]).forwards(), at, 1);
    } else {
      backwards(pattern, pattern.first() - 1, words[slots[pattern.first()]] - 1);
    }
  }

  /** Reads the context before the term's first word, and then unifies what is shared. */
  private void backwards(Pattern pattern, int item, int word) {
    if (item >= 0) {
      walk(pattern, item, ((Transformation.Gap) pattern.items()[item]).backwards(), word, -1);
    } else if (words[rule.anchor] == anchor
        && (found.isEmpty() || !Arrays.equals(found.get(found.size() - 1), words))
        && ((pattern.transformation().links.isEmpty() && !rule.linked)
            || Agreement.holds(text, rule, pattern, words, trail, grammar.lexicon))) {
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
    CompiledSlot place = rule.places[slot];
    Form form = text.form(word);
    if (!(pattern.items()[item] instanceof Transformation.Tied tied)) {
      return place.takes(form, pattern.filters()[slot]);
    }
    for (long left = tied.filter().admitted(form); left != 0; left &= left - 1) {
      if (standsFor(tied, place, form, Long.numberOfTrailingZeros(left))) {
        // The term's own word is no derivation of itself.
        return !place.takes(form, place.filter);
      }
    }
    return false;
  }

  static boolean standsFor(Transformation.Tied tied, CompiledSlot place, Form form, int reading) {
    return form.hasKey(tied.wordFeature(), reading, place.keys[tied.termFeature()])
        && tied.filter().admits(form, reading)
        && !(tied.wordFeature() == SYN && place.hasLemma(form, reading));
  }
}
