package org.termweave.fastr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.termweave.grammar.Relation;
import org.termweave.grammar.Variation;

/** Parses activated rules: first as they are, and where that fails, through the metarules. */
public final class Parser {
  private final Grammar grammar;
  private final Text text;
  private final boolean rejected;
  private final List<Match> matches = new ArrayList<>();

  private Parser(Grammar grammar, Text text, boolean rejected) {
    this.grammar = grammar;
    this.text = text;
    this.rejected = rejected;
  }

  /** The exact occurrences, in order. */
  public static List<Match> occurrences(Grammar grammar, Text text, int[] activations) {
    Parser parser = new Parser(grammar, text, false);
    for (int i = 0; i < activations.length; i += Activator.FIELDS) {
      parser.plain(grammar.rules[activations[i + 2]], activations[i], activations[i + 1]);
    }
    parser.matches.removeIf(match -> !match.exact());
    return Match.best(parser.matches);
  }

  /** The occurrences and the variants, in order; if asked, also what negative metarules refused. */
  static List<Match> all(Grammar grammar, Text text, int[] activations, boolean rejected) {
    Parser parser = new Parser(grammar, text, rejected);
    for (int i = 0; i < activations.length; i += Activator.FIELDS) {
      CompiledRule rule = grammar.rules[activations[i + 2]];
      if (!parser.plain(rule, activations[i], activations[i + 1])
          && rule.places.length <= Grammar.MAX_VARIED) {
        parser.vary(rule, activations[i], activations[i + 1]);
      }
    }
    return Match.best(parser.matches);
  }

  /** Returns whether the rule's words stand in a row at the anchor. */
  private boolean plain(CompiledRule rule, int sentence, int anchor) {
    int first = anchor - rule.anchor;
    if (!standsAt(rule, sentence, first)) {
      return false;
    }
    int[] words = row(first, rule.places.length);
    Shape shape = grammar.shape(rule);
    PatternMatcher matcher =
        shape.guards.isEmpty() ? null : new PatternMatcher(grammar, text, rule, sentence, anchor);
    for (int i = 0; matcher != null && i < shape.guards.size(); i++) {
      Pattern guard = shape.guards.get(i);
      for (int[] refused : matcher.match(guard)) {
        if (Arrays.equals(refused, words)) {
          add(rule, words, guard);
          return true;
        }
      }
    }
    add(rule, words, null);
    return true;
  }

  private boolean standsAt(CompiledRule rule, int sentence, int first) {
    if (first < text.sentenceStart(sentence)
        || first + rule.places.length > text.sentenceEnd(sentence)) {
      return false;
    }
    for (int slot = 0; slot < rule.places.length; slot++) {
      if (!rule.places[slot].takes(text.form(first + slot), rule.places[slot].filter)) {
        return false;
      }
    }
    return rule.rule.links().isEmpty()
        || Agreement.holds(
            text, rule, null, row(first, rule.places.length), List.of(), grammar.lexicon);
  }

  private void vary(CompiledRule rule, int sentence, int anchor) {
    Shape shape = grammar.shape(rule);
    List<Pattern> positive = shape.positive();
    if (positive.isEmpty() && !rejected) {
      return;
    }
    PatternMatcher matcher = new PatternMatcher(grammar, text, rule, sentence, anchor);
    List<Fit> refusals = rejected ? fits(matcher, shape.negative(), rule, sentence) : null;
    for (Fit fit : fits(matcher, positive, rule, sentence)) {
      refusals = refusals == null ? fits(matcher, shape.negative(), rule, sentence) : refusals;
      if (refusals.stream().noneMatch(fit::fallsTo)) {
        add(rule, fit.words, fit.pattern);
      }
    }
    if (rejected && refusals != null) {
      refusals.forEach(fit -> add(rule, fit.words, fit.pattern));
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Fit(Pattern pattern, int[] words) {
    /** A negative metarule refuses the variants of its own kind that have its span. */
    boolean fallsTo(Fit refusal) {
      return (pattern.transformation().variation & refusal.pattern.transformation().variation) != 0
          && first(words) == first(refusal.words)
          && last(words) == last(refusal.words);
    }
  }

  private List<Fit> fits(
      PatternMatcher matcher, List<Pattern> patterns, CompiledRule rule, int sentence) {
    List<Fit> fits = List.of();
    for (int i = 0; i < patterns.size(); i++) {
      List<int[]> found = matcher.match(patterns.get(i));
      for (int j = 0; j < found.size(); j++) {
        if (!borrows(rule, sentence, found.get(j))) {
          fits = fits.isEmpty() ? new ArrayList<>() : fits;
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

  private void add(CompiledRule rule, int[] words, @Nullable Pattern pattern) {
    Transformation by = pattern == null ? null : pattern.transformation();
    if (by != null && by.negative && !rejected) {
      return;
    }
    int variation = rule.rule.variation();
    int respelled = 0;
    for (int slot = 0; slot < words.length; slot++) {
      if (words[slot] >= 0) {
        Form form = text.form(words[slot]);
        Place place = rule.places[slot];
        // The text has the label's solid word, which was cut only to share its stem.
        variation &= form.cut() ? ~Variation.SPELLING.bit() : Variation.ALL;
        respelled |=
            place.respelled(form) && place.takes(form, place.filter) ? Variation.SPELLING.bit() : 0;
      }
    }
    variation |= respelled | (by == null ? 0 : by.variation);
    boolean accepted = by == null || !by.negative;
    if (!accepted || (variation & ~grammar.variations) == 0) {
      Relation relation = by == null ? rule.rule.relation() : rule.rule.relation().and(by.relation);
      matches.add(
          new Match(
              rule.rule,
              first(words),
              last(words),
              words,
              variation,
              relation,
              by == null ? "" : by.metarule.name(),
              accepted));
    }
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
