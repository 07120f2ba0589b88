package org.termweave.lexter;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.termweave.morphology.Dictionary;
import org.termweave.morphology.tagging.TaggedWord;
import org.termweave.morphology.tagging.TaggedWord.Count;
import org.termweave.morphology.tagging.TaggedWord.Gender;
import org.termweave.text.Language;
import org.termweave.text.PerLanguage;

/** A tagged word with what the rules ask of it, worked out once for all its occurrences. */
final class Word {
  /** Ends a verb's key. */
  static final String VERB_MARK = "/v";

  private static final Pattern INNER_HYPHEN = Pattern.compile("(?<=[^-])-(?=[^-])");
  private static final int CACHE_LIMIT = 100_000;
  private static final PerLanguage<Map<TaggedWord, Word>> CACHE =
      new PerLanguage<>(language -> new ConcurrentHashMap<>());

  final TaggedWord tagged;
  final Category category;

  /** In lower case; <i>du</i> and <i>d'</i> are <i>de</i>, and <i>au</i> is <i>à</i>. */
  final String base;

  final String lemma;

  /**
   * The word's part in a phrase's key: its singular, in lower case, with spaces for hyphens. An
   * adjective keeps its gender, which its noun fixes, so the key is the same when the tagger takes
   * it for a noun.
   */
  final String key;

  /** The key of the word as a candidate of its own. */
  final String ownKey;

  /** How common the word is in general language. */
  final int rank;

  final boolean known;
  final boolean capitalised;
  final boolean letters;

  private Word(Language language, TaggedWord tagged) {
    this.tagged = tagged;
    category = Category.of(tagged);
    String lower = tagged.spelling().toLowerCase(Locale.ROOT);
    boolean french = language == Language.FR;
    base = french ? base(lower) : lower;
    lemma = tagged.lemma().toLowerCase(Locale.ROOT);
    key = unhyphenated(key(french, lower));
    ownKey = unhyphenated(ownKey(french));
    Dictionary dictionary = Dictionary.of(language);
    known = dictionary.contains(lower) || dictionary.contains(tagged.spelling());
    rank = Math.max(dictionary.frequency(lower), dictionary.frequency(tagged.spelling()));
    capitalised = !tagged.form().isEmpty() && Character.isUpperCase(tagged.form().charAt(0));
    letters = tagged.form().chars().anyMatch(Character::isLetter);
  }

  static Word of(Language language, TaggedWord tagged) {
    Map<TaggedWord, Word> cache = CACHE.get(language);
    Word word = cache.get(tagged);
    if (word == null) {
      if (cache.size() >= CACHE_LIMIT) {
        cache.clear();
      }
      word = new Word(language, tagged);
      cache.put(tagged, word);
    }
    return word;
  }

  static String base(String french) {
    return switch (french) {
      case "d'", "du", "des" -> "de";
      case "au", "aux" -> "à";
      case "qu'" -> "que";
      default -> french;
    };
  }

  boolean isPlural() {
    return tagged.number() == Count.PLURAL;
  }

  private String key(boolean french, String lower) {
    return switch (category) {
      case PREPOSITION -> base;
      case PREPOSITION_ARTICLE -> base + " le";
      case DETERMINER -> lemma;
      case NOUN -> isPlural() ? lemma : lower;
      case ADJECTIVE, PAST_PARTICIPLE -> {
        if (!french || !isPlural()) {
          yield lower;
        }
        boolean regular =
            category == Category.PAST_PARTICIPLE || tagged.gender() == Gender.FEMININE;
        yield regular && lower.endsWith("s") ? lower.substring(0, lower.length() - 1) : lemma;
      }
      default -> lower;
    };
  }

  private String ownKey(boolean french) {
    if (category == Category.VERB) {
      return verbKey();
    }
    if (french && category == Category.PAST_PARTICIPLE) {
      return tagged.gender() == Gender.FEMININE && key.endsWith("e")
          ? key.substring(0, key.length() - 1)
          : key;
    }
    return french && category == Category.ADJECTIVE ? lemma : key;
  }

  /** The verb <i>control</i> is another candidate than the noun. */
  String verbKey() {
    return unhyphenated(lemma) + VERB_MARK;
  }

  /** <i>T-cell receptor</i> and <i>T cell receptor</i> are one term. */
  static String unhyphenated(String word) {
    return word.indexOf('-') < 0 ? word : INNER_HYPHEN.matcher(word).replaceAll(" ");
  }
}
