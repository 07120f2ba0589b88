package org.termweave.grammar.generation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.termweave.grammar.TermEntry;
import org.termweave.grammar.TermRule;
import org.termweave.grammar.Variation;
import org.termweave.grammar.generation.RuleDrafts.Draft;
import org.termweave.morphology.Category;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.WordForm;
import org.termweave.morphology.Words;

/**
 * Turns a term list into rules. The labels are read in batches, and a batch's words are let go once
 * its rules are made, so that little but the rules stays in memory.
 */
public final class RuleGenerator {
  private static final int BATCH = 4096;
  private static final int SHOWN = 60;

  private final RuleDrafts drafts;
  private final ParallelMap parallel;
  private final DraftList rules = new DraftList();
  private final LongSet identities = new LongSet();
  private final LongSet terms = new LongSet();

  /** The rules for other spellings and synonyms, which yield to any label and so wait for all. */
  private final DraftList waiting = new DraftList();

  private final LongStream.Builder waitingIdentities = LongStream.builder();

  private RuleGenerator(RuleDrafts drafts, ParallelMap parallel) {
    this.drafts = drafts;
    this.parallel = parallel;
  }

  /**
   * The rules for a list, whose anchors are left to the compiled grammar. They cannot be changed.
   *
   * @param warnings hears of each label that cannot become a rule
   */
  public static List<TermRule> generate(
      List<TermEntry> entries, Lexicon lexicon, Synonyms synonyms, Consumer<String> warnings) {
    return generate(entries, lexicon, synonyms, warnings, 1);
  }

  /** The same rules and warnings in the same order, made on several threads. One starts none. */
  public static List<TermRule> generate(
      List<TermEntry> entries,
      Lexicon lexicon,
      Synonyms synonyms,
      Consumer<String> warnings,
      int threads) {
    try (ParallelMap parallel = new ParallelMap(threads)) {
      return new RuleGenerator(new RuleDrafts(entries, lexicon, synonyms), parallel)
          .generate(entries, entry -> warnings.accept(whyNoRule(entry, lexicon)));
    }
  }

  static List<WordForm> words(String label, Lexicon lexicon) {
    Words words = new Words(6);
    lexicon.splitter().addAll(label, words);
    int size = words.size();
    size -= size > 1 && words.form(size - 1).text().equals(".") ? 1 : 0;
    WordForm[] forms = new WordForm[size];
    for (int i = 0; i < size; i++) {
      forms[i] = words.form(i);
    }
    return Arrays.asList(forms);
  }

  private List<TermRule> generate(List<TermEntry> entries, Consumer<TermEntry> unfit) {
    for (int from = 0; from < entries.size(); from += BATCH) {
      List<TermEntry> batch = entries.subList(from, Math.min(entries.size(), from + BATCH));
      List<List<Draft>> made = parallel.apply(batch, drafts::of);
      for (int i = 0; i < batch.size(); i++) {
        if (made.get(i).isEmpty()) {
          unfit.accept(batch.get(i));
        }
      }
      addLabels(made);
    }
    // A qualified label also matches bare, unless some concept has the bare label.
    List<TermEntry> qualified =
        entries.stream().filter(entry -> LabelSyntax.unqualified(entry.label()) != null).toList();
    LongSet listed = qualified.size() > BATCH ? terms.copy() : terms;
    for (int from = 0; from < qualified.size(); from += BATCH) {
      List<TermEntry> batch = qualified.subList(from, Math.min(qualified.size(), from + BATCH));
      addLabels(parallel.apply(batch, entry -> drafts.unqualified(entry, listed)));
    }
    PrimitiveIterator.OfLong identity = waitingIdentities.build().iterator();
    for (int i = 0; i < waiting.size(); i++) {
      add(new Draft(waiting.get(i), waiting.numbers(i), identity.nextLong(), null));
    }
    embedTerms();
    return rules;
  }

  private void addLabels(List<List<Draft>> labels) {
    List<Draft> added = new ArrayList<>(labels.size());
    for (List<Draft> label : labels) {
      for (Draft draft : label) {
        if (add(draft)) {
          added.add(draft);
        }
      }
    }
    for (List<Draft> others : parallel.apply(added, drafts::others)) {
      for (int i = 0; i < others.size(); i++) {
        waiting.keep(others.get(i));
        waitingIdentities.add(others.get(i).identity());
      }
    }
  }

  /** Adds a rule, unless the concept has one for the same words. */
  private boolean add(Draft draft) {
    if (!identities.add(draft.identity())) {
      return false;
    }
    if (draft.rule().variation() == Variation.EXACT) {
      terms.add(RuleDrafts.hash(draft.numbers()));
    }
    rules.keep(draft);
    return true;
  }

  private static String whyNoRule(TermEntry entry, Lexicon lexicon) {
    String label = entry.label();
    boolean tooLong = words(label, lexicon).size() > RuleDrafts.MAX_WORDS;
    return entry.file()
        + ":"
        + entry.line()
        + ": '"
        + (label.length() > SHOWN ? label.substring(0, SHOWN) + "..." : label)
        + "' "
        + (tooLong ? "has more than " + RuleDrafts.MAX_WORDS + " words" : "has no word")
        + ", so it cannot become a rule";
  }

  private void embedTerms() {
    // Few lists of embedded terms differ, and a million rules can share them.
    Map<List<TermRule.Embedded>, List<TermRule.Embedded>> shared = new HashMap<>();
    List<TermRule.Embedded> phrases = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      int[] numbers = rules.numbers(i);
      phrases.clear();
      embed(numbers, 0, numbers.length, numbers.length - 1, phrases);
      if (!phrases.isEmpty()) {
        rules.embed(i, shared.computeIfAbsent(List.copyOf(phrases), same -> same));
      }
    }
  }

  /**
   * Finds the longest term inside a range, the rightmost first, and then those around and in it.
   *
   * @param rule its {@link Draft#numbers}
   */
  private void embed(int[] rule, int from, int to, int maxLength, List<TermRule.Embedded> phrases) {
    int bestFrom = 0;
    int bestLength = 1;
    for (int start = from; start < to - 1; start++) {
      long hash = LongSet.append(0, rule[start]);
      for (int length = 2; length <= maxLength && start + length <= to; length++) {
        hash = LongSet.append(hash, rule[start + length - 1]);
        if (length >= bestLength && terms.contains(hash)) {
          bestFrom = start;
          bestLength = length;
        }
      }
    }
    if (bestLength > 1) {
      embed(rule, from, bestFrom, maxLength, phrases);
      phrases.add(new TermRule.Embedded(bestFrom, bestFrom + bestLength, Category.NOUN.bit()));
      embed(rule, bestFrom, bestFrom + bestLength, bestLength - 1, phrases);
      embed(rule, bestFrom + bestLength, to, maxLength, phrases);
    }
  }
}
