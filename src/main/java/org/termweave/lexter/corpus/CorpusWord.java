package org.termweave.lexter.corpus;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.termweave.language.Language;
import org.termweave.language.PerLanguage;
import org.termweave.morphology.Dictionary;
import org.termweave.tagging.CompoundNouns;
import org.termweave.tagging.Nominative;
import org.termweave.tagging.TaggedWord;
import org.termweave.tagging.TaggedWord.Count;
import org.termweave.tagging.TaggedWord.Gender;
import org.termweave.text.BoundedCache;

/** A tagged word with what the rules ask of it, worked out once for all its occurrences. */
public final class CorpusWord {
  /** Ends a verb's key. */
  public static final String VERB_MARK = "/v";

  private static final Pattern INNER_HYPHEN = Pattern.compile("(?<=[^-])-(?=[^-])");

  /** For each form, its readings that were met. */
  private static final PerLanguage<BoundedCache<Map<TaggedWord, CorpusWord>>> CACHE =
      new PerLanguage<>(language -> new BoundedCache<>(form -> new ConcurrentHashMap<>(2)));

  public final TaggedWord tagged;
  public final PatternCategory category;

  /** In lower case; <i>du</i> and <i>d'</i> are <i>de</i>, and <i>au</i> is <i>à</i>. */
  public final String base;

  public final String lemma;

  /**
   * The word's part in a phrase's key: its singular, in lower case, with spaces for hyphens. An
   * adjective keeps its gender, which its noun fixes, so the key is the same when the tagger takes
   * it for a noun.
   */
  public final String key;

  /** The key of the word as a candidate of its own. */
  public final String ownKey;

  /** How common the word is in general language. */
  public final int rank;

  /** Whether the dictionary has the word. */
  public final boolean known;

  public final boolean capitalised;
  final boolean severalCapitals;
  public final boolean letters;

  /** The head and the expansion of a solid compound; empty for another word. */
  public final List<CorpusWord> halves;

  private CorpusWord(Language language, TaggedWord tagged) {
    this.tagged = tagged;
    KeyRules keys = KeyRules.of(language);
    category = PatternCategory.of(tagged, keys);
    String lower = tagged.spelling().toLowerCase(Locale.ROOT);
    base = keys.base(lower);
    lemma = tagged.lemma().toLowerCase(Locale.ROOT);
    CompoundNouns compounds = CompoundNouns.of(language);
    boolean noun = category == PatternCategory.NOUN;
    // With cases, the singular has several forms too.
    boolean declined =
        (noun || category == PatternCategory.ADJECTIVE) && Nominative.of(language) != null;
    key =
        compounds != null && noun
            ? compounds.key(tagged)
            : unhyphenated(declined ? lemma : key(keys, lower));
    halves =
        compounds == null
            ? List.of()
            : compounds.halves(tagged).stream().map(half -> of(language, half)).toList();
    ownKey = unhyphenated(ownKey(keys));
    Dictionary dictionary = Dictionary.of(language);
    known =
        dictionary.contains(lower)
            || dictionary.contains(tagged.spelling())
            || (compounds != null && compounds.knows(tagged.form()));
    rank = Math.max(dictionary.frequency(lower), dictionary.frequency(tagged.spelling()));
    capitalised =
        !tagged.form().isEmpty()
            && Character.isUpperCase(tagged.form().charAt(0))
            && !(compounds != null && noun && compounds.isCommon(tagged.form()));
    severalCapitals = tagged.form().chars().filter(Character::isUpperCase).count() > 1;
    letters = tagged.form().chars().anyMatch(Character::isLetter);
  }

  public static CorpusWord of(Language language, TaggedWord tagged) {
    Map<TaggedWord, CorpusWord> readings = CACHE.get(language).get(tagged.form());
    CorpusWord word = readings.get(tagged);
    if (word == null) {
      word = new CorpusWord(language, tagged);
      readings.put(tagged, word);
    }
    return word;
  }

  public boolean isPlural() {
    return tagged.number() == Count.PLURAL;
  }

  private String key(KeyRules keys, String lower) {
    return switch (category) {
      case PREPOSITION -> base;
      case PREPOSITION_ARTICLE -> keys.withArticle(base);
      case DETERMINER -> lemma;
      case NOUN -> isPlural() ? lemma : lower;
      case ADJECTIVE, PAST_PARTICIPLE -> {
        if (!keys.adjectivesAgree() || !isPlural()) {
          yield lower;
        }
        boolean regular =
            category == PatternCategory.PAST_PARTICIPLE || tagged.gender() == Gender.FEMININE;
        yield regular ? keys.singular(lower, lemma) : lemma;
      }
      default -> lower;
    };
  }

  private String ownKey(KeyRules keys) {
    if (category == PatternCategory.VERB) {
      return verbKey();
    }
    if (keys.adjectivesAgree() && category == PatternCategory.PAST_PARTICIPLE) {
      return tagged.gender() == Gender.FEMININE ? keys.masculine(key) : key;
    }
    return keys.adjectivesAgree() && category == PatternCategory.ADJECTIVE ? lemma : key;
  }

  /** The verb <i>control</i> is another candidate than the noun. */
  public String verbKey() {
    return unhyphenated(lemma) + VERB_MARK;
  }

  /** <i>T-cell receptor</i> and <i>T cell receptor</i> are one term. */
  public static String unhyphenated(String word) {
    return word.indexOf('-') < 0 ? word : INNER_HYPHEN.matcher(word).replaceAll(" ");
  }
}
