package org.termweave.morphology.compound;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.termweave.language.Language;
import org.termweave.morphology.Dictionary;
import org.termweave.morphology.Dictionary.Entry;
import org.termweave.morphology.Ending;
import org.termweave.morphology.TagDecoder;
import org.termweave.morphology.compound.CompoundRules.Derived;
import org.termweave.text.BoundedCache;

/** The words that the dictionary has, whatever their case and in any of their spellings. */
final class SimpleWords {
  /** A long word can be respelled in very many ways. */
  private static final int MOST_SPELLINGS = 32;

  private static final int SHORTEST_STEM = 3;

  private final Dictionary dictionary;
  private final TagDecoder decoder;
  private final CompoundRules rules;
  private final boolean capitalisedNouns;
  private final BoundedCache<List<Entry>> found = new BoundedCache<>(this::find);

  SimpleWords(Language language, CompoundRules rules) {
    dictionary = Dictionary.of(language);
    decoder = TagDecoder.of(language);
    capitalisedNouns = language.says("nouns.capitalised");
    this.rules = rules;
  }

  /** The entries of a form in lower case, and then those that it has with a capital. */
  List<Entry> entries(String lower) {
    return found.get(lower);
  }

  private List<Entry> find(String lower) {
    List<Entry> entries = inAnySpelling(lower);
    for (int i = 0; entries.isEmpty() && i < rules.derivedNouns.size(); i++) {
      Derived rule = rules.derivedNouns.get(i);
      int at = lower.lastIndexOf(rule.suffix().form());
      if (at >= Modifiers.SHORTEST && isBase(lower.substring(0, at) + rule.suffix().lemma())) {
        entries = like(rule, lower, at, "NOUN");
      }
    }
    return List.copyOf(entries);
  }

  /** Whether a noun's lemma is a verb or an adjective of the dictionary with a suffix. */
  boolean isDerived(String lemma) {
    return rules.derivedNouns.stream()
        .map(Derived::suffix)
        .anyMatch(suffix -> lemma.endsWith(suffix.form()) && isBase(suffix.applyTo(lemma)));
  }

  private boolean isBase(String lower) {
    return inAnySpelling(lower).stream()
        .anyMatch(
            entry ->
                (has(entry, "ADJ") || has(entry, "Inf"))
                    && folded(entry.lemma()).equals(folded(lower)));
  }

  /** The entries of a word that the dictionary lacks, if it has the suffix of an adjective. */
  List<Entry> guessAdjective(String lower) {
    for (Derived rule : rules.derivedAdjectives) {
      int at = lower.lastIndexOf(rule.suffix().form());
      List<Entry> entries = at >= SHORTEST_STEM ? like(rule, lower, at, "ADJ") : List.of();
      if (!entries.isEmpty()) {
        return entries;
      }
    }
    return List.of();
  }

  /** The entries that a word has if it inflects like a model, whose suffix it has at some place. */
  private List<Entry> like(Derived rule, String lower, int at, String mark) {
    String suffix = rule.suffix().form();
    String start = rule.model().substring(0, rule.model().length() - suffix.length());
    String lemma = lower.substring(0, at) + suffix;
    return lookup(start + lower.substring(at)).stream()
        .filter(entry -> has(entry, mark) && lower(entry.lemma()).equals(rule.model()))
        .map(entry -> new Entry(mark.equals("NOUN") ? asNoun(lemma) : lemma, entry.tag()))
        .toList();
  }

  private List<Entry> inAnySpelling(String lower) {
    List<Entry> entries = lookup(lower);
    if (entries.isEmpty()) {
      for (String spelling : respellings(lower)) {
        entries.addAll(lookup(spelling));
      }
    }
    return entries;
  }

  private List<Entry> lookup(String lower) {
    List<Entry> entries = new ArrayList<>();
    for (String form : List.of(lower, capitalised(lower))) {
      for (Entry entry : dictionary.lookup(form)) {
        if (rules.pluralOnly.contains(lower) && has(entry, "NOUN")) {
          entries.add(new Entry(form, entry.tag()));
        } else if (has(entry, "Graded")) {
          // A higher court is not a high court.
          entries.add(new Entry(stem(form), entry.tag()));
        } else if (!marks(entry).isEmpty()) {
          entries.add(entry);
        }
      }
    }
    return entries;
  }

  private List<String> respellings(String lower) {
    List<String> all = new ArrayList<>(List.of(lower));
    for (int i = 0; i < all.size() && all.size() < MOST_SPELLINGS; i++) {
      String word = all.get(i);
      for (Ending change : rules.spellings) {
        for (int at = word.indexOf(change.form());
            at >= 0;
            at = word.indexOf(change.form(), at + 1)) {
          String other =
              word.substring(0, at) + change.lemma() + word.substring(at + change.form().length());
          if (!all.contains(other)) {
            all.add(other);
          }
        }
      }
    }
    return all.subList(1, all.size());
  }

  /** The longest spelling of a word, which all its spellings share. */
  String folded(String lower) {
    String folded = lower;
    for (Ending change : rules.spellings) {
      if (change.form().length() > change.lemma().length()) {
        folded = folded.replace(change.lemma(), change.form());
      }
    }
    return folded;
  }

  /** An adjective without its ending. */
  String stem(String adjective) {
    for (Ending ending : rules.adjectiveEndings) {
      if (adjective.endsWith(ending.form())) {
        return adjective.substring(0, adjective.length() - ending.form().length());
      }
    }
    return adjective;
  }

  List<String> marks(Entry entry) {
    return decoder.decode(entry.tag()).marks();
  }

  boolean has(Entry entry, String mark) {
    return marks(entry).contains(mark);
  }

  /** A noun in its own right, and no verb or adjective that is used as one. */
  boolean isPlainNoun(Entry entry) {
    return has(entry, "NOUN") && !has(entry, "Seldom");
  }

  /** A word as the language writes its nouns. */
  String asNoun(String word) {
    return capitalisedNouns ? capitalised(word) : word;
  }

  static String capitalised(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
