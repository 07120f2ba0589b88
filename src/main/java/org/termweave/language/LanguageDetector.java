package org.termweave.language;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.termweave.text.WordClasses;

/** Tells the packs' languages apart by their function words, in a sample spread over the text. */
public final class LanguageDetector {
  private static final List<Language> LANGUAGES = Languages.all();

  /** One word, however often, may be part of a name: <i>Los Angeles</i>, <i>von Willebrand</i>. */
  private static final int FEWEST_SIGNS = 2;

  /** For each language, the keys of the function words that are a sign of it. */
  private static final PerLanguage<long[]> SIGNS = new PerLanguage<>(LanguageDetector::signs);

  private static long[] signs(Language language) {
    WordClasses lists = new WordClasses(language.optionalFile("segmentation.txt"));
    Set<String> words = new HashSet<>(lists.optional("function words"));
    words.removeAll(lists.optional("no sign of the language"));
    return WordSample.keys(words);
  }

  private LanguageDetector() {}

  /**
   * How many of the words in a sample are function words of each language. A pack with an optional
   * dependency counts only where it is asked about, so that installing it changes nothing for the
   * others.
   */
  public static final class Evidence {
    private final WordSample sample;

    private Evidence(WordSample sample) {
      this.sample = sample;
    }

    /** The size of the sample. */
    public int words() {
      return sample.size();
    }

    /** The function words that only this language has. */
    public int of(Language language) {
      return count(language, true, 0);
    }

    /** The function words that one language has and another lacks. */
    public int of(Language language, Language rival) {
      int count = 0;
      for (int word = 0; word < sample.size(); word++) {
        count += has(language, word) && !has(rival, word) ? 1 : 0;
      }
      return count;
    }

    /** The function words that only one of the other packs has. */
    public int others(Language language) {
      return count(language, false, 1);
    }

    private int count(Language language, boolean own, int rivals) {
      int[] owners = new int[sample.size()];
      for (Language other : LANGUAGES) {
        if (other != language && !other.isOptional()) {
          long[] signs = SIGNS.get(other);
          for (int word = 0; word < owners.length; word++) {
            owners[word] += sample.isAmong(word, signs) ? 1 : 0;
          }
        }
      }
      long[] signs = SIGNS.get(language);
      int count = 0;
      for (int word = 0; word < owners.length; word++) {
        count += owners[word] == rivals && sample.isAmong(word, signs) == own ? 1 : 0;
      }
      return count;
    }

    private int all(Language language) {
      long[] signs = SIGNS.get(language);
      int count = 0;
      for (int word = 0; word < sample.size(); word++) {
        count += sample.isAmong(word, signs) ? 1 : 0;
      }
      return count;
    }

    private boolean has(Language language, int word) {
      return sample.isAmong(word, SIGNS.get(language));
    }

    private int distinct(Language language) {
      Set<Long> keys = new HashSet<>();
      for (int word = 0; word < sample.size(); word++) {
        if (has(language, word)) {
          keys.add(sample.key(word));
        }
      }
      return keys.size();
    }
  }

  /**
   * The pack that fits a text best; {@link Languages#byDefault} when the text is too short to tell.
   * {@link OtherLanguages} tells whether the text is in none of them.
   */
  public static Language detect(String text) {
    Evidence evidence = evidence(text);
    Language best = Languages.byDefault();
    int most = evidence.all(best);
    // The optional packs come last, so they lose a tie.
    for (boolean optional : new boolean[] {false, true}) {
      for (Language language : LANGUAGES) {
        int count =
            language.isOptional() == optional && language != best ? evidence.all(language) : 0;
        if (count > most && (!optional || evidence.distinct(language) >= FEWEST_SIGNS)) {
          best = language;
          most = count;
        }
      }
    }
    return best;
  }

  public static Evidence evidence(String text) {
    return new Evidence(new WordSample(text));
  }
}
