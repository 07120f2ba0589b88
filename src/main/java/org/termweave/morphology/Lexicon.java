package org.termweave.morphology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.termweave.feature.Equation;
import org.termweave.feature.Features;
import org.termweave.language.Language;
import org.termweave.text.ArrowLine;
import org.termweave.text.BoundedCache;

/** The words of a language and of a user's rule files. It is safe to share between threads. */
public final class Lexicon {
  private static final int MIN_AFTER_PREFIX = 4;

  private final Language language;
  private final Declensions declensions;
  private final FunctionWords functionWords;
  private final UserWords userWords;
  private final Spelling spelling;
  private final Map<Character, List<String>> prefixes;
  private final Set<String> allPrefixes;
  private final BoundedCache<WordForm> forms;
  private final BoundedCache<Derivation.Links> links;
  private final BoundedCache<WordForm> withLemmas = new BoundedCache<>(this::addLemma);
  private final WordSplitter splitter;

  public Lexicon(Language language, Declensions declensions, List<Word> words) {
    this.language = language;
    this.declensions = declensions;
    functionWords = new FunctionWords(language);
    userWords = new UserWords(declensions, words);
    spelling = new Spelling(language);
    List<String> all =
        ArrowLine.words(String.join(" ", language.optionalFile("prefixes.txt").dataLines()));
    allPrefixes = new HashSet<>(all);
    prefixes = all.stream().collect(Collectors.groupingBy(prefix -> prefix.charAt(0)));
    DictionaryReadings dictionary = new DictionaryReadings(language, declensions);
    forms =
        new BoundedCache<>(
            new Analyser(language, declensions, functionWords, dictionary, userWords)::analyse);
    links = new BoundedCache<>(new Derivation(language, dictionary)::links);
    splitter = new WordSplitter(language, functionWords, all, forms);
  }

  /** The language's own words. */
  public static Lexicon of(Language language) {
    return new Lexicon(language, Declensions.of(language), List.of());
  }

  public Language language() {
    return language;
  }

  public WordSplitter splitter() {
    return splitter;
  }

  /** The readings of a normalised word that is not empty. */
  public WordForm form(String text) {
    return forms.get(text);
  }

  /** The readings of a word, and those of a lemma that another component gave it, if any did. */
  public WordForm form(String text, String givenLemma) {
    return givenLemma.isEmpty() ? form(text) : withLemmas.get(text + '\t' + givenLemma);
  }

  private WordForm addLemma(String pair) {
    int tab = pair.indexOf('\t');
    WordForm own = form(pair.substring(0, tab));
    String lemma = Lemmas.normal(pair.substring(tab + 1)).strip();
    if (lemma.isEmpty()
        || own.readings().stream().anyMatch(reading -> reading.lemma().equals(lemma))) {
      return own;
    }
    List<Reading> readings = new ArrayList<>(own.readings());
    for (Reading reading : form(lemma).readings()) {
      if (reading.lemma().equals(lemma)) {
        Map<String, Set<String>> values = new HashMap<>(reading.features().values());
        // The lemma does not tell the number of the word, nor how it is written.
        values.remove("number");
        values.put(
            "case", own.readings().get(0).features().values().getOrDefault("case", Set.of("none")));
        values.put("usual", Set.of("yes"));
        new Reading(reading.category(), lemma, Features.of(values)).addTo(readings);
      }
    }
    return new WordForm(own.text(), own.lower(), readings, own.closed(), own.known(), lemma);
  }

  /** The lemma and the stem of one of this lexicon's forms; {@code tag} is 0 if it has none. */
  public WordForm.Described describe(WordForm form, int tag) {
    WordForm.Described described = form.described;
    if (described == null || described.tag() != tag) {
      String lemma =
          form.givenLemma().isEmpty()
              ? form.likeliest(tag == 0 ? Category.ANY : tag).lemma()
              : form.givenLemma();
      List<String> bases = linked("base", lemma);
      described =
          new WordForm.Described(tag, lemma, standard(bases.size() == 1 ? bases.get(0) : lemma));
      form.described = described;
    }
    return described;
  }

  /** The spelling that all the spellings of a lemma share. */
  public String standard(String lemma) {
    return spelling.standard(lemma);
  }

  /** The values of a lemma's feature {@code root}, {@code base} or {@code syn}; else the lemma. */
  public List<String> linked(String feature, String lemma) {
    List<String> own =
        switch (feature) {
          case "root" -> links.get(lemma).roots();
          case "base" -> links.get(lemma).bases();
          default -> List.of(lemma);
        };
    Set<String> added = userWords.linked(feature.equals("base") ? "root" : feature, lemma);
    return added.isEmpty() ? own : Stream.concat(own.stream(), added.stream()).toList();
  }

  /** The paths that some reading may state. */
  public Set<String> features() {
    Set<String> paths = new HashSet<>(Analyser.FEATURES);
    paths.addAll(declensions.defaults.values().keySet());
    declensions.cases.values().forEach(features -> paths.addAll(features.values().keySet()));
    declensions.tags.values().forEach(tag -> paths.addAll(tag.features().values().keySet()));
    paths.addAll(userWords.features());
    return paths;
  }

  public boolean hasSynonyms() {
    return userWords.hasSynonyms();
  }

  public boolean isPrefix(String lower) {
    return allPrefixes.contains(lower);
  }

  private List<String> prefixesFrom(String lower) {
    return prefixes.getOrDefault(lower.charAt(0), List.of());
  }

  /** The length of the longest prefix that leaves a word of the dictionary, or 0. */
  public int prefixLength(String lower) {
    int longest = 0;
    for (String prefix : prefixesFrom(lower)) {
      if (prefix.length() > Math.max(longest, 1)
          && lower.length() >= prefix.length() + MIN_AFTER_PREFIX
          && lower.startsWith(prefix)
          && Dictionary.of(language).contains(lower.substring(prefix.length()))) {
        longest = prefix.length();
      }
    }
    return longest;
  }

  /**
   * The entry for a lemma, with the first class all of whose forms the lexicon reads that way; with
   * no class if none fits. It is null if the lemma is not itself such a word.
   */
  public @Nullable Word entry(String lemma, Category category) {
    if (UserWords.indexOfSame(
            form(lemma).readings(), new Reading(category, lemma, declensions.features(category, 1)))
        < 0) {
      return null;
    }
    List<Equation> equations = new ArrayList<>(List.of(Equation.is("", "cat", category.symbol())));
    declensions.paradigms.values().stream()
        .filter(paradigm -> paradigm.category() == category && fits(lemma, paradigm))
        .findFirst()
        .ifPresent(
            paradigm -> equations.add(Equation.is("", "inflection", "" + paradigm.number())));
    return new Word(lemma, List.copyOf(equations), "", 0);
  }

  /** The form of a reading's lemma that has some other features, if its class is a regular one. */
  public @Nullable String inflect(Reading reading, Features wanted) {
    for (Declensions.Paradigm paradigm : declensions.paradigms.values()) {
      if (paradigm.category() == reading.category() && fits(reading.lemma(), paradigm)) {
        for (int i = 0; i < paradigm.suffixes().size(); i++) {
          Features own = declensions.features(paradigm.category(), i + 1);
          if (own.with(wanted).equals(own)) {
            return paradigm.stemOf(reading.lemma()) + paradigm.suffixes().get(i).letters();
          }
        }
      }
    }
    return null;
  }

  private boolean fits(String lemma, Declensions.Paradigm paradigm) {
    String stem = paradigm.stemOf(lemma);
    for (int i = 0; i < paradigm.suffixes().size(); i++) {
      Declensions.Suffix suffix = paradigm.suffixes().get(i);
      Reading wanted =
          new Reading(paradigm.category(), lemma, declensions.features(paradigm.category(), i + 1));
      if (stem.isEmpty()
          || suffix.stem() > 0
          || (form(lemma).known() && !form(stem + suffix.letters()).known())
          || UserWords.indexOfSame(form(stem + suffix.letters()).readings(), wanted) < 0) {
        return false;
      }
    }
    return true;
  }
}
