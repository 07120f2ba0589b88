package org.termweave.fastr.acronym;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.termweave.fastr.acronym.Definitions.Definition;
import org.termweave.fastr.engine.Activator;
import org.termweave.fastr.engine.AnalysedText;
import org.termweave.fastr.engine.CompiledRule;
import org.termweave.fastr.engine.CompiledSlot;
import org.termweave.fastr.engine.Form;
import org.termweave.fastr.engine.Grammar;
import org.termweave.fastr.engine.IntList;
import org.termweave.fastr.engine.RuleParser;
import org.termweave.fastr.engine.TermMatch;
import org.termweave.grammar.Variation;
import org.termweave.morphology.Lemmas;
import org.termweave.morphology.WordForm;
import org.termweave.morphology.Words;

/**
 * Matches through the acronyms that a document defines. Each use of one is parsed again with the
 * long form in its place, which finds the acronym alone and inside a longer term alike.
 */
public final class Acronyms {
  /** How many words on each side of an acronym a longer term may have. */
  private static final int CONTEXT = 6;

  /**
   * A stretch of the text with something else in its place.
   *
   * @param from the first word replaced, and {@code to} the word after the last
   * @param start where the replacement starts in the rewritten text, and {@code end} where it ends
   * @param shortens whether the acronym takes the place of its whole definition
   */
  private record Rewrite(int from, int to, int start, int end, boolean shortens) {}

  private final AnalysedText text;
  private final IntList words = new IntList();
  private final IntList sentenceEnds = new IntList();
  private final List<Rewrite> rewrites = new ArrayList<>();

  private Acronyms(AnalysedText text) {
    this.text = text;
  }

  /**
   * The matches, with those through acronyms, and without the readings that a definition overrides.
   */
  public static List<TermMatch> resolve(
      Grammar grammar, Activator activator, AnalysedText text, List<TermMatch> matches) {
    List<Definition> definitions = Definitions.find(text, matches);
    if (definitions.isEmpty()) {
      return matches;
    }
    Acronyms acronyms = new Acronyms(text);
    acronyms.rewrite(definitions);
    AnalysedText rewritten = text.select(acronyms.words.toArray(), acronyms.sentenceEnds.toArray());
    int[] activations =
        acronyms.useful(
            grammar,
            rewritten,
            activator.activate(rewritten, sentence -> acronyms.isPromising(rewritten, sentence)));
    List<TermMatch> all = new ArrayList<>();
    for (TermMatch match : RuleParser.all(grammar, rewritten, activations, false)) {
      Rewrite rewrite = acronyms.rewrites.get(rewritten.sentenceOf(match.first()));
      TermMatch placed = acronyms.placed(match, rewrite);
      if (placed != null && !(rewrite.shortens && isSpelledOut(placed, matches))) {
        all.add(placed);
      }
    }
    // An acronym that names a term is not also reported as a kind of each shorter term.
    Set<Long> named = new HashSet<>();
    for (TermMatch match : all) {
      if (match.same()) {
        named.add(span(match));
      }
    }
    all.removeIf(match -> !match.same() && named.contains(span(match)));
    Set<Long> uses = new HashSet<>();
    BitSet starts = new BitSet();
    for (Rewrite one : acronyms.rewrites) {
      if (one.start < one.end && !one.shortens) {
        uses.add(span(one.from, one.to - 1));
        starts.set(one.from);
      }
    }
    List<TermMatch> confirmed = TermMatch.best(new ArrayList<>(all));
    for (TermMatch match : matches) {
      // A concept known only by its acronym has no long form for a definition to contradict.
      if (!starts.get(match.first())
          || !uses.contains(span(match))
          || Collections.binarySearch(confirmed, match, TermMatch::compareMentions) >= 0
          || (!named.contains(span(match)) && grammar.isOnlyLabel(match.rule().entry()))) {
        all.add(match);
      }
    }
    return TermMatch.best(all);
  }

  /** Whether a concept is already found, by its long form, within a match through the short one. */
  private static boolean isSpelledOut(TermMatch match, List<TermMatch> matches) {
    int at = Collections.binarySearch(matches, match, TermMatch::compare);
    for (at = at < 0 ? -at - 1 : at;
        at < matches.size() && matches.get(at).first() <= match.last();
        at++) {
      if (matches.get(at).same() && matches.get(at).concept().equals(match.concept())) {
        return true;
      }
    }
    return false;
  }

  private static long span(TermMatch match) {
    return span(match.first(), match.last());
  }

  private static long span(int first, int last) {
    return ((long) first << Integer.SIZE) + last - first;
  }

  private void rewrite(List<Definition> definitions) {
    Map<String, List<Definition>> byFirstWord = new HashMap<>();
    for (Definition definition : definitions) {
      byFirstWord
          .computeIfAbsent(singular(definition.shortFrom()), key -> new ArrayList<>())
          .add(definition);
      if (definition.closing() >= 0) {
        // Magnetic resonance (MR) imaging: the term goes on after the brackets.
        add(definition.longTo(), definition.closing() + 1, 0, 0);
        // So may a term that has the acronym itself: MR imaging.
        if (text.form(definition.shortFrom()).places.length > 0) {
          add(
              definition.longFrom(),
              definition.closing() + 1,
              definition.shortFrom(),
              definition.shortTo());
        }
      }
    }
    for (int word = 0; word < text.size(); word++) {
      WordForm form = text.word(word);
      List<Definition> known = form.inLowerCase() ? null : byFirstWord.get(singular(word));
      Definition used = known == null || isSomethingElse(word) ? null : inForce(known, word);
      if (used != null) {
        add(word, word + used.shortTo() - used.shortFrom(), used.longFrom(), used.longTo());
      }
    }
  }

  /**
   * <i>As</i> that opens a sentence is not arsenic, and the <i>AT</i> of <i>NF-AT</i> is not free.
   */
  private boolean isSomethingElse(int word) {
    WordForm form = text.word(word);
    if ((text.flags(word) & Words.HYPHEN_BEFORE) != 0 && word > 0) {
      String before = text.word(word - 1).text();
      return before.length() == 2 && Lemmas.hasInnerCapital(before);
    }
    return form.closed()
        && !Lemmas.hasInnerCapital(form.text())
        && word == text.sentenceStart(text.sentenceOf(word));
  }

  /** The last definition before a use of its acronym; or the first, for a use in a title. */
  private @Nullable Definition inForce(List<Definition> known, int word) {
    int low = 0;
    for (int high = known.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      low = known.get(middle).shortFrom() <= word ? middle + 1 : low;
      high = known.get(middle).shortFrom() <= word ? high : middle;
    }
    for (int i = 0; i < Math.min(known.size(), 16); i++) {
      Definition definition = known.get(i < low ? low - 1 - i : i);
      int length = definition.shortTo() - definition.shortFrom();
      int end = text.sentenceEnd(text.sentenceOf(word));
      int same = 1;
      while (same < length
          && word + same < end
          && singular(word + same).equals(singular(definition.shortFrom() + same))) {
        same++;
      }
      if (same == length) {
        return definition;
      }
    }
    return null;
  }

  private String singular(int word) {
    return Definitions.singular(text.word(word).text());
  }

  private void add(int from, int to, int longFrom, int longTo) {
    int sentence = text.sentenceOf(from);
    int before = longFrom == longTo ? 2 * CONTEXT : CONTEXT;
    addWords(Math.max(text.sentenceStart(sentence), from - before), from);
    int start = words.size();
    addWords(longFrom, longTo);
    rewrites.add(new Rewrite(from, to, start, words.size(), from < longFrom && longFrom < to));
    addWords(to, Math.min(text.sentenceEnd(sentence), to + CONTEXT));
    sentenceEnds.add(words.size());
  }

  private void addWords(int from, int to) {
    for (int word = from; word < to; word++) {
      words.add(word);
    }
  }

  private boolean isPromising(AnalysedText rewritten, int sentence) {
    Rewrite rewrite = rewrites.get(sentence);
    return rewrite.start < rewritten.sentenceEnd(sentence)
        && rewritten.form(rewrite.start).places.length > 0
        && rewritten.form(rewrite.end - 1).places.length > 0;
  }

  /** Only a rule with a place for the words at both ends of a rewrite can say something new. */
  private int[] useful(Grammar grammar, AnalysedText rewritten, int[] activations) {
    IntList kept = new IntList();
    for (int i = 0; i < activations.length; i += Activator.FIELDS) {
      Rewrite rewrite = rewrites.get(activations[i + Activator.SENTENCE]);
      CompiledRule rule = grammar.compiled(activations[i + Activator.RULE]);
      if (hasPlaceFor(rule, rewritten.form(rewrite.start))
          && hasPlaceFor(rule, rewritten.form(rewrite.end - 1))) {
        kept.add(activations[i + Activator.SENTENCE]);
        kept.add(activations[i + Activator.WORD]);
        kept.add(activations[i + Activator.RULE]);
      }
    }
    return kept.toArray();
  }

  private static boolean hasPlaceFor(CompiledRule rule, Form form) {
    for (CompiledSlot place : rule.places) {
      if (form.mayFill(place)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A match on the rewritten text, put back on the document's words; null if it says nothing new.
   */
  private @Nullable TermMatch placed(TermMatch match, Rewrite rewrite) {
    if (!match.has(rewrite.start) || !match.has(rewrite.end - 1)) {
      return null;
    }
    int[] placed = match.words().clone();
    for (int slot = 0; slot < placed.length; slot++) {
      int word = placed[slot];
      placed[slot] =
          word < 0
              ? -1
              : word >= rewrite.start && word < rewrite.end ? rewrite.from : words.get(word);
    }
    boolean opens = rewrite.start < rewrite.end && match.first() == rewrite.start;
    boolean closes = rewrite.start < rewrite.end && match.last() == rewrite.end - 1;
    if (rewrite.shortens && opens && closes) {
      return null;
    }
    return new TermMatch(
        match.rule(),
        opens ? rewrite.from : words.get(match.first()),
        closes ? rewrite.to - 1 : words.get(match.last()),
        placed,
        (opens && closes ? 0 : match.variation()) | Variation.ACRONYM.bit(),
        match.relation(),
        match.metarule(),
        true);
  }
}
