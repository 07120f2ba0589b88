package org.termweave.fastr.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.termweave.grammar.Relation;
import org.termweave.grammar.Variation;
import org.termweave.morphology.compound.CompoundParts;

/** Parses activated rules: first as they are, and where that fails, through the metarules. */
public final class RuleParser {
  private final Grammar grammar;
  private final AnalysedText text;
  private final int[] activations;
  private final CompiledRule[] rules;

  /** For each activation, whether the rule's words stand in a row; and the match, if it is one. */
  private final boolean[] inARow;

  private final @Nullable TermMatch[] plain;
  private @Nullable PatternMatcher matcher;

  /** Parses each activated rule as it is. */
  public RuleParser(Grammar grammar, AnalysedText text, int[] activations) {
    this.grammar = grammar;
    this.text = text;
    this.activations = activations;
    rules = grammar.compiled(activations);
    inARow = new boolean[rules.length];
    plain = new TermMatch[inARow.length];
    for (int i = 0; i < inARow.length; i++) {

      CompiledRule rule = rules[i];
      int first = anchor(i) - rule.anchor;
      inARow[i] = standsAt(rule, sentence(i), first);
      if (inARow[i]) {
        int[] words = row(first, rule.places.length);
        long candidates =
            grammar.metagrammar.sieve.candidates(
                text, sentence(i), first, first + words.length - 1);
        List<Pattern> guards = candidates == 0 ? List.of() : grammar.shape(rule).guards(candidates);
        plain[i] =
            match(
                rule,
                words,
                guards.isEmpty() ? null : matcher(rule).guarding(guards, rule, sentence(i), words));
      }
    }
  }

  public AnalysedText text() {
    return text;
  }

  /** The exact occurrences, in order. */
  public List<TermMatch> occurrences() {
    List<TermMatch> matches = new ArrayList<>(plain.length);
    for (TermMatch match : plain) {
      if (match != null && match.exact()) {
        matches.add(match);
      }
    }
    return TermMatch.best(matches);
  }

  /** The occurrences and the variants, in order; if asked, also what negative metarules refused. */
  public List<TermMatch> all(boolean rejected) {
    List<TermMatch> matches = new ArrayList<>(plain.length);
    for (int i = 0; i < plain.length; i++) {
      TermMatch match = plain[i];
      if (match != null && (rejected || match.accepted())) {
        matches.add(match);
      } else if (!inARow[i] && rules[i].places.length <= Grammar.MAX_VARIED) {
        vary(rules[i], sentence(i), anchor(i), rejected, matches);
      }
    }
    return TermMatch.best(matches);
  }

  public static List<TermMatch> all(
      Grammar grammar, AnalysedText text, int[] activations, boolean rejected) {
    return new RuleParser(grammar, text, activations).all(rejected);
  }

  private int sentence(int activation) {
    return activations[Activator.FIELDS * activation + Activator.SENTENCE];
  }

  private int anchor(int activation) {
    return activations[Activator.FIELDS * activation + Activator.WORD];
  }

  private PatternMatcher matcher(CompiledRule rule) {
    matcher = matcher == null ? new PatternMatcher(grammar, text, rule) : matcher;
    return matcher;
  }

  private boolean standsAt(CompiledRule rule, int sentence, int first) {
    CompiledSlot[] places = rule.places;
    if (first < text.sentenceStart(sentence)
        || first + places.length > text.sentenceEnd(sentence)) {
      return false;
    }
    for (int slot = 0; slot < places.length; slot++) {
      if (!places[slot].takes(text.form(first + slot), places[slot].filter)) {
        return false;
      }
    }
    return !rule.linked
        || Agreement.holds(text, rule, null, row(first, places.length), List.of(), grammar.lexicon);
  }

  private void vary(
      CompiledRule rule, int sentence, int anchor, boolean rejected, List<TermMatch> matches) {
    Shape shape = grammar.shape(rule);
    if (shape.positive().size() == 0 && !rejected) {
      return;
    }
    matcher(rule).survey(rule, sentence, anchor);
    List<Fit> fits = fits(shape.positive(), rule, sentence);
    if (fits.isEmpty() && !rejected) {
      return;
    }
    List<Fit> refusals = fits(shape.negative(), rule, sentence);
    for (Fit fit : fits) {
      TermMatch match = fit.fallsToAny(refusals, rule) ? null : match(rule, fit.words, fit.pattern);
      if (match != null) {
        matches.add(match);
      }
    }
    for (int i = 0; rejected && i < refusals.size(); i++) {
      TermMatch match = match(rule, refusals.get(i).words, refusals.get(i).pattern);
      if (match != null) {
        matches.add(match);
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Fit(Pattern pattern, int[] words) {
    /** A negative metarule refuses the variants of its own kind that have its words. */
    boolean fallsToAny(List<Fit> refusals, CompiledRule rule) {
      for (Fit refusal : refusals) {
        boolean same =
            (pattern.transformation().variation & refusal.pattern.transformation().variation) != 0
                && first(words) == first(refusal.words)
                && last(words) == last(refusal.words);
        for (int slot = 0; same && slot < words.length; slot++) {
          same = !rule.places[slot].content || words[slot] == refusal.words[slot];
        }
        if (same) {
          return true;
        }
      }
      return false;
    }
  }

  private List<Fit> fits(Patterns patterns, CompiledRule rule, int sentence) {
    PatternMatcher around = matcher(rule);
    List<Fit> fits = List.of();
    for (int i = around.next(patterns, 0); i < patterns.size(); i = around.next(patterns, i + 1)) {
      List<int[]> found = around.match(patterns.get(i));
      for (int j = 0; j < found.size(); j++) {
        if (!borrows(rule, sentence, found.get(j))) {
          fits = fits.isEmpty() ? new ArrayList<>(2) : fits;
          fits.add(new Fit(patterns.get(i), found.get(j)));
        }
      }
    }
    return fits;
  }

  /** A word that has its place in an occurrence of the rule is not in a variant of it too. */
  private boolean borrows(CompiledRule rule, int sentence, int[] words) {
    for (int slot = 0; slot < words.length; slot++) {
      if (words[slot] >= 0 && standsAt(rule, sentence, words[slot] - slot)) {
        return true;
      }
    }
    return false;
  }

  /** The match on these words; null if it is of a kind that the user did not ask for. */
  private @Nullable TermMatch match(CompiledRule rule, int[] words, @Nullable Pattern pattern) {
    Transformation by = pattern == null ? null : pattern.transformation();
    int variation = rule.rule.variation();
    int respelled = 0;
    for (int slot = 0; slot < words.length; slot++) {
      if (words[slot] >= 0) {
        Form form = text.form(words[slot]);
        // The text has the label's solid word, which was cut only to share its stem.
        variation &= form.cut() ? ~Variation.SPELLING.bit() : Variation.ALL;
        respelled |= rule.places[slot].respelled(form) ? Variation.SPELLING.bit() : 0;
      }
    }
    variation |= respelled | (by == null ? 0 : by.variation);
    // A match that starts or ends inside a compound names only a part of it.
    boolean tail = CompoundParts.continues(text.flags(first(words)));
    boolean start = CompoundParts.goesOn(text.flags(last(words)));
    if (tail || start) {
      boolean rearranged = start && by != null && by.variation != Variation.INSERTION.bit();
      if (rearranged
          || (words.length == 1
              && !rule.places[0].slot.lemmas().stream().allMatch(CompoundParts::isTelling))) {
        return null;
      }
      variation |= Variation.INSERTION.bit();
    }
    boolean accepted = by == null || !by.negative;
    if (accepted && (variation & ~grammar.variations) != 0) {
      return null;
    }
    Relation relation = by == null ? rule.rule.relation() : rule.rule.relation().and(by.relation);
    relation = start ? Relation.RELATED : tail ? relation.and(Relation.NARROWER) : relation;
    return new TermMatch(
        rule.rule,
        first(words),
        last(words),
        words,
        variation,
        relation,
        by == null ? "" : by.metarule.name(),
        accepted);
  }

  private static int[] row(int first, int length) {
    int[] words = new int[length];
    for (int slot = 0; slot < length; slot++) {
      words[slot] = first + slot;
    }
    return words;
  }

  private static int first(int[] words) {
    int first = Integer.MAX_VALUE;
    for (int word : words) {
      first = word < 0 ? first : Math.min(first, word);
    }
    return first;
  }

  private static int last(int[] words) {
    int last = -1;
    for (int word : words) {
      last = Math.max(last, word);
    }
    return last;
  }
}
