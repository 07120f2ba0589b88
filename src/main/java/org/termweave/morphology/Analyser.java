package org.termweave.morphology;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.termweave.feature.Features;
import org.termweave.language.Language;
import org.termweave.morphology.kin.Feminines;
import org.termweave.morphology.kin.Homographs;
import org.termweave.text.TextNormalizer;

/** Finds all the readings of a form, and gives them the features of the form as a whole. */
final class Analyser {
  /** The features of a reading that is not to be taken for a head or a modifier. */
  static final Features UNUSUAL =
      Features.of(Map.of("usual", Set.of("no"), "nominal", Set.of("no"), "modifier", Set.of("no")));

  /** The features that a reading has from its form, its place or its dictionary tag. */
  static final List<String> FEATURES =
      List.of(
          "number",
          "gender",
          "tense",
          "usual",
          "nominal",
          "modifier",
          "closed",
          "acronym",
          "known",
          "case",
          "hyphen",
          "compound",
          "shadowed",
          "homograph",
          "asVerb",
          "asAdjective");

  private static final Features CLOSED = Features.of("closed", "yes");
  private static final Features ACRONYM = Features.of("acronym", "yes");
  private static final Features PLAIN =
      Features.of(
          Map.of(
              "acronym",
              Set.of("no"),
              "hyphen",
              Set.of("none"),
              "homograph",
              Set.of("none"),
              "compound",
              Set.of("no"),
              "shadowed",
              Set.of("no")));
  private static final Features SHADOWED = Features.of("shadowed", "yes");

  /** A shorter word that looks like a foreign plural is more often a name: <i>Alba</i>. */
  private static final int MIN_IRREGULAR = 6;

  private static final Features KNOWN = Features.of("known", "yes");
  private static final Features UNKNOWN = Features.of("known", "no");

  private static final Features LOWER = Features.of("case", "lower");
  private static final Features CAPITALISED = Features.of("case", "capitalised");
  private static final Features UPPER = Features.of("case", "upper");
  private static final Features CASELESS = Features.of("case", "none");
  private static final String PUNCTUATION = ".,;:!?()[]{}\"'«»“”„…-–—";

  private final Language language;
  private final Declensions declensions;
  private final FunctionWords functionWords;
  private final DictionaryReadings dictionary;
  private final Guesser<Reading> guesser;
  private final String pluralEnding;
  private final boolean optionalAccents;
  private final String ownLetters;
  private final FactTable factTable;
  private final Feminines feminines;
  private final UserWords userWords;
  private final Map<Category, Features> firstCases = new EnumMap<>(Category.class);

  Analyser(
      Language language,
      Declensions declensions,
      FunctionWords functionWords,
      DictionaryReadings dictionary,
      UserWords userWords) {
    this.language = language;
    this.declensions = declensions;
    this.functionWords = functionWords;
    this.dictionary = dictionary;
    this.userWords = userWords;
    guesser = declensions.guesser();
    pluralEnding = language.manifest().get("plural").orElse("");
    optionalAccents = language.says("accents.optional");
    ownLetters = language.manifest().get("accents.letters").orElse("");
    factTable = FactTable.of(language);
    feminines = Feminines.of(language);
    for (Category category : Category.values()) {
      firstCases.put(category, declensions.features(category, 1));
    }
  }

  WordForm analyse(String text) {
    String lower = Lemmas.lower(text);
    List<Reading> readings = new ArrayList<>(4);
    FunctionWords.Entry function = functionWords.entry(lower);
    if (function == null
        && PUNCTUATION.indexOf(text.charAt(0)) >= 0
        && !hasLetter(text)
        && !hasDigit(text)) {
      function = new FunctionWords.Entry(Category.PUNCTUATION, lower);
    }
    if (function != null) {
      readings.add(new Reading(function.category(), function.lemma(), declensions.defaults));
    }
    int own = readings.size();
    boolean known = addOpenReadings(text, lower, readings, function != null) || function != null;
    if (function != null) {
      for (int i = own; i < readings.size(); i++) {
        readings.set(i, readings.get(i).with(UNUSUAL));
      }
    }
    if (Lemmas.hasInnerCapital(text)) {
      int stem = text.length() - pluralEnding.length();
      boolean plural =
          stem > 1 && looksPlural(text) && !Character.isLowerCase(text.charAt(stem - 1));
      String lemma = plural ? text.substring(0, stem) : text;
      readings.add(
          new Reading(
              Category.NOUN,
              lemma,
              declensions
                  .features(Category.NOUN, plural ? 2 : 1)
                  .with(ACRONYM)
                  .with(function == null ? Features.NONE : UNUSUAL)));
      userWords.addReadings(text, readings);
    }
    userWords.addReadings(lower, readings);
    Features shared = PLAIN.with(known ? KNOWN : UNKNOWN).with(letterCase(text, lower));
    shared = shared.with(Homographs.of(readings, function != null));
    for (int i = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      Features features = shared.with(reading.features());
      readings.set(
          i,
          new Reading(
              reading.category(),
              reading.lemma(),
              function == null ? features : features.with(CLOSED)));
    }
    return new WordForm(text, lower, readings, function != null, known);
  }

  /** Returns whether the dictionary has the form. */
  private boolean addOpenReadings(
      String text, String lower, List<Reading> readings, boolean closed) {
    if (!hasLetter(lower)) {
      if (!closed) {
        readings.add(reading(hasDigit(lower) ? Category.NUMBER : Category.SYMBOL, lower));
      }
      return false;
    }
    if (Spelling.isRomanNumeral(lower)) {
      readings.add(reading(Category.NUMBER, lower));
    }
    if (lower.length() == 1 && lower.charAt(0) < 128) {
      readings.add(reading(Category.LETTER, lower));
      readings.add(reading(Category.NOUN, lower).with(UNUSUAL));
      return false;
    }
    int first = readings.size();
    dictionary.addReadings(text, lower, readings);
    String plain = TextNormalizer.unaccented(lower);
    boolean known = readings.size() > first;
    if (known) {
      markUnusual(lower, readings, first);
      markShadowed(lower, readings, first);
      addMasculine(readings, first);
    } else if (!closed) {
      addGuesses(text, lower, readings);
    }
    if (!plain.equals(lower)
        && !plain.isEmpty()
        && (!known || optionalAccents)
        && lower.chars().allMatch(c -> ownLetters.indexOf(c) < 0)) {
      // Sjögren is also written Sjogren, and no dictionary says which accents to put back.
      for (Reading reading : List.copyOf(readings.subList(first, readings.size()))) {
        readings.add(
            new Reading(
                reading.category(),
                TextNormalizer.unaccented(reading.lemma()),
                reading.features()));
      }
    }
    return known;
  }

  private void addGuesses(String text, String lower, List<Reading> readings) {
    Dictionary words = Dictionary.of(language);
    boolean name = !text.equals(lower) && words.contains(text.charAt(0) + lower.substring(1));
    boolean noun = false;
    for (Guesser.Guess<Reading> guess : guesser.guesses(lower)) {
      Category category = guess.value().category();
      if (guess.lemma().equals(lower) || mayInflect(lower, name, guess.lemma(), category)) {
        new Reading(category, guess.lemma(), guess.value().features()).addTo(readings);
        noun |= category == Category.NOUN && (!name || guess.lemma().equals(lower));
      }
    }
    if (!noun) {
      // Williams is a name, and no plural.
      reading(Category.NOUN, lower).addTo(readings);
    }
  }

  /**
   * A guess must not capture another word: <i>India</i> is a name and not the plural of
   * <i>indium</i>, and <i>Alba</i> is not that of <i>album</i>.
   */
  private boolean mayInflect(String lower, boolean name, String lemma, Category category) {
    boolean regular = lower.startsWith(lemma) && looksPlural(lower);
    if ((name && !regular && category == Category.NOUN) || functionWords.entry(lemma) != null) {
      return false;
    }
    return !Dictionary.of(language).contains(lemma)
        || (dictionary.hasLemma(lemma, category)
            && lower.length() >= MIN_IRREGULAR - (regular ? 1 : 0));
  }

  /** Marks the plural of <i>cour</i> in <i>cours</i>, which is also a singular. */
  private static void markShadowed(String lower, List<Reading> readings, int first) {
    boolean own = false;
    for (int i = first; i < readings.size(); i++) {
      own |=
          readings.get(i).category() == Category.NOUN
              && readings.get(i).lemma().equals(lower)
              && readings.get(i).has("number", "singular");
    }
    for (int i = first; own && i < readings.size(); i++) {
      Reading reading = readings.get(i);
      if (reading.category() == Category.NOUN && !reading.lemma().equals(lower)) {
        readings.set(i, reading.with(SHADOWED));
      }
    }
  }

  /** <i>Avocate</i> is also a form of <i>avocat</i>. */
  private void addMasculine(List<Reading> readings, int first) {
    for (int i = first, end = readings.size(); i < end; i++) {
      Reading reading = readings.get(i);
      String masculine =
          reading.category() == Category.NOUN && reading.has("gender", "feminine")
              ? feminines.masculine(reading.lemma())
              : null;
      if (masculine != null) {
        new Reading(Category.NOUN, masculine, reading.features()).addTo(readings);
      }
    }
  }

  /** The dictionary makes a noun of <i>hepatic</i> and of <i>show</i>, which texts seldom do. */
  private void markUnusual(String lower, List<Reading> readings, int first) {
    int categories = 0;
    for (int i = first; i < readings.size(); i++) {
      categories |= readings.get(i).category().bit();
    }
    if (Integer.bitCount(categories) == 1) {
      return;
    }
    int usual = 0;
    boolean[] unusual = new boolean[readings.size()];
    for (int i = first; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      WordFacts facts = factTable.uses(reading.lemma());
      unusual[i] =
          reading.category().in(facts.unusual()) && !reading.has("tense", "pastParticiple");
      if (reading.category() == Category.NOUN
          && Category.ADJECTIVE.in(categories & ~facts.unusual())) {
        unusual[i] |= !factTable.isEmpty() && looksAdjectival(lower) && !facts.countedAsNoun();
      }
      // The uses of the verb "mean" say nothing against the adjective before a noun.
      unusual[i] &=
          reading.category() != Category.ADJECTIVE
              || facts.countedAsNoun()
              || !Category.ADJECTIVE.in(facts.listed());
      // Nor do those of the verb "lower" against the comparative of "low".
      unusual[i] &=
          reading.category() != Category.ADJECTIVE
              || Category.NOUN.in(categories)
              || reading.lemma().length() < lower.length()
              || Category.ADJECTIVE.in(facts.listed())
              || Category.ADVERB.in(categories);
      usual += unusual[i] ? 0 : 1;
    }
    for (int i = first; i < readings.size() && usual > 0; i++) {
      if (unusual[i]) {
        readings.set(i, readings.get(i).with(UNUSUAL));
      }
    }
  }

  private boolean looksPlural(String word) {
    return !pluralEnding.isEmpty() && word.endsWith(pluralEnding);
  }

  private boolean looksAdjectival(String word) {
    for (Guesser.Rule<Reading> rule : guesser.rulesFor(word)) {
      if (rule.value().category() == Category.ADJECTIVE) {
        return true;
      }
    }
    return false;
  }

  private Reading reading(Category category, String lemma) {
    return new Reading(category, lemma, requireNonNull(firstCases.get(category)));
  }

  private static Features letterCase(String text, String lower) {
    if (text.equals(lower)) {
      return hasLetter(text) ? LOWER : CASELESS;
    }
    boolean upper = text.length() > 1 && text.equals(text.toUpperCase(Locale.ROOT));
    return upper ? UPPER : Character.isUpperCase(text.charAt(0)) ? CAPITALISED : LOWER;
  }

  private static boolean hasLetter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetter(text.codePointAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
