package org.termweave.morphology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.termweave.language.Language;
import org.termweave.text.InputException;
import org.termweave.text.SuffixTrie;

/** Links a word to those that it is derived from, by WordNet or else by suffix rules. */
final class Derivation {
  private static final int MIN_STEM = 3;

  /** A suffix of this length is telling even after one letter: <i>atrophy</i>, <i>gestion</i>. */
  private static final int LONG_SUFFIX = 5;

  /**
   * From this length, a stem is learned enough to trust a rule that the dictionary cannot check.
   */
  private static final int LONG_STEM = 6;

  private record SuffixRule(
      Category category, String suffix, Category baseCategory, List<String> baseSuffixes) {
    boolean namesAQuality() {
      return category == Category.NOUN && baseCategory == Category.ADJECTIVE;
    }
  }

  /**
   * What a lemma is derived from.
   *
   * @param roots the lemma, and the words that it is derived from
   * @param bases the nouns that it relates to as an adjective; a narrower link than a root
   */
  record Links(List<String> roots, List<String> bases) {}

  private final Language language;
  private final String plural;
  private final DictionaryReadings dictionary;
  private final SuffixTrie<SuffixRule> rules = new SuffixTrie<>();
  private final Map<String, List<String>> learned = new HashMap<>();
  private final List<String> resembling = new ArrayList<>();
  private final List<String> qualities = new ArrayList<>();
  private final Set<String> estranged = new HashSet<>();
  private final List<String> participleEndings = new ArrayList<>();
  private final List<Ending> stemChanges = new ArrayList<>();

  Derivation(Language language, DictionaryReadings dictionary) {
    this.language = language;
    plural = language.manifest().get("plural").orElse("");
    this.dictionary = dictionary;
    for (String line : language.optionalFile("derivation.txt").dataLines()) {
      List<String> fields = List.of(line.split(" "));
      if (fields.get(0).equals("=")) {
        learned.put(fields.get(1), fields.subList(2, fields.size()));
      } else if (fields.get(0).equals("like")) {
        resembling.addAll(fields.subList(1, fields.size()));
      } else if (fields.get(0).equals("quality")) {
        qualities.addAll(fields.subList(1, fields.size()));
      } else if (fields.get(0).equals("!")) {
        estranged.addAll(fields.subList(1, fields.size()));
      } else if (fields.get(0).equals("participle")) {
        participleEndings.addAll(fields.subList(1, fields.size()));
      } else if (fields.get(0).equals("stem")) {
        fields.stream().skip(1).map(Ending::parse).forEach(stemChanges::add);
      } else if (fields.size() < 4
          || Category.named(fields.get(0)) == 0
          || Category.named(fields.get(2)) == 0) {
        throw new InputException(
            "lang/"
                + language
                + "/derivation.txt: expected a rule such as 'A ial N ium', not '"
                + line
                + "'");
      } else {
        List<String> bases =
            fields.stream().skip(3).map(suffix -> suffix.equals("0") ? "" : suffix).toList();
        rules.add(
            fields.get(1),
            new SuffixRule(category(fields.get(0)), fields.get(1), category(fields.get(2)), bases));
      }
    }
  }

  Links links(String lemma) {
    WordFacts facts = FactTable.of(language).facts(lemma);
    List<String> roots = new ArrayList<>(facts.roots());
    List<String> bases = new ArrayList<>(facts.bases());
    List<String> listed = learned.get(lemma);
    if (listed != null) {
      roots.addAll(listed);
      bases.addAll(listed);
    } else {
      // WordNet leaves many rare, learned words unlinked.
      boolean unlinked =
          facts.listed() == 0
              || (roots.isEmpty() && facts.unusual() == 0 && lemma.length() > LONG_STEM + 2);
      applyRules(lemma, unlinked, roots, bases);
    }
    // Logistic is not of logistics, nor economic of economics: the science is named after the
    // adjective.
    if (!bases.isEmpty()) {
      bases.remove(lemma + plural);
      bases.removeIf(base -> isQualityOf(base, lemma));
      if (resembling.stream().anyMatch(lemma::endsWith)) {
        bases.clear();
      }
    }
    if (estranged.contains(lemma)) {
      roots.clear();
      bases.clear();
    }
    roots.add(0, lemma);
    return new Links(List.copyOf(roots), List.copyOf(bases));
  }

  /** <i>Frequency</i> is made from <i>frequent</i>, which therefore does not stand for it. */
  private boolean isQualityOf(String noun, String adjective) {
    return noun.regionMatches(0, adjective, 0, adjective.length() - 1)
        && qualities.stream().anyMatch(noun::endsWith);
  }

  private void applyRules(String lemma, boolean all, List<String> roots, List<String> bases) {
    List<String> unchecked = new ArrayList<>(0);
    for (SuffixRule rule : rules.endingsOf(lemma)) {
      String stem = lemma.substring(0, lemma.length() - rule.suffix.length());
      if (!(all || rule.namesAQuality())
          || stem.length() < (rule.suffix.length() < LONG_SUFFIX ? MIN_STEM : 1)
          || !mayBe(lemma, rule.category)) {
        continue;
      }
      for (String suffix : rule.baseSuffixes) {
        String found = checked(stem, suffix, rule.baseCategory);
        // Électrique stands for électricité, which is therefore not the quality of being so.
        if (found != null
            && !roots.contains(found)
            && !learned.getOrDefault(found, List.of()).contains(lemma)) {
          roots.add(found);
          bases.addAll(
              isRelational(rule) && stem.length() >= LONG_STEM ? List.of(found) : List.of());
        } else if (found == null && stem.length() >= LONG_STEM && isRelational(rule)) {
          unchecked.add(stem + suffix);
        }
      }
    }
    if (roots.isEmpty()) {
      roots.addAll(unchecked);
      bases.addAll(unchecked);
    }
  }

  private boolean mayBe(String lemma, Category category) {
    return !Dictionary.of(language).contains(lemma) || dictionary.hasLemma(lemma, category);
  }

  /** The base as the dictionary has it: the stem of <i>artériel</i> is that of <i>artère</i>. */
  private @Nullable String checked(String stem, String suffix, Category category) {
    if (dictionary.hasLemma(stem + suffix, category)) {
      return stem + suffix;
    }
    for (Ending change : stemChanges) {
      int at = stem.lastIndexOf(change.form());
      if (at > 0) {
        String base =
            stem.substring(0, at)
                + change.lemma()
                + stem.substring(at + change.form().length())
                + suffix;
        if (dictionary.hasLemma(base, category)) {
          return base;
        }
      }
    }
    return null;
  }

  /** A participle tells of an action, and does not stand for its noun: <i>associated</i>. */
  private boolean isRelational(SuffixRule rule) {
    for (String ending : participleEndings) {
      if (rule.suffix.endsWith(ending)) {
        return false;
      }
    }
    return rule.category == Category.ADJECTIVE;
  }

  private static Category category(String name) {
    return Category.first(Category.named(name));
  }
}
