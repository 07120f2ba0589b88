package org.termweave.morphology;

import java.util.List;
import org.termweave.feature.Features;

/** Inflects the words that the dictionary lacks, by their endings. */
final class Guesser {
  /** Shorter stems are more often acronyms and names than inflected words. */
  private static final int MIN_LEMMA = 3;

  /** A form that ends in {@code ending} may be this case of a lemma in {@code lemmaEnding}. */
  private record Ending(String ending, String lemmaEnding, Category category, Features features) {}

  private final SuffixTrie<Ending> endings = new SuffixTrie<>();
  private final Features noun;

  Guesser(Declensions declensions) {
    noun = declensions.features(Category.NOUN, 1);
    for (Declensions.Guess guess : declensions.guesses) {
      Declensions.Paradigm paradigm = guess.paradigm();
      String stem = paradigm.stemOf(guess.ending());
      for (int i = 0; i < paradigm.suffixes().size(); i++) {
        if (paradigm.suffixes().get(i).stem() == 0) {
          String ending = stem + paradigm.suffixes().get(i).letters();
          String lemmaEnding = stem + paradigm.suffixes().get(0).letters();
          Features features = declensions.features(paradigm.category(), i + 1);
          endings.add(ending, new Ending(ending, lemmaEnding, paradigm.category(), features));
        }
      }
    }
  }

  /** Adds the guesses, of which one at least is a noun: the SIGIR paper's default category. */
  void addReadings(String word, List<Reading> readings) {
    List<Ending> found = endings.endingsOf(word);
    int longestNoun = -1;
    for (int i = found.size() - 1; i >= 0; i--) {
      Ending ending = found.get(i);
      int stem = word.length() - ending.ending.length();
      boolean isNoun = ending.category == Category.NOUN;
      if (stem == 0
          || stem + ending.lemmaEnding.length() < MIN_LEMMA
          || (isNoun && ending.ending.length() < longestNoun)) {
        continue;
      }
      longestNoun = isNoun ? ending.ending.length() : longestNoun;
      String lemma =
          ending.ending.equals(ending.lemmaEnding)
              ? word
              : word.substring(0, stem) + ending.lemmaEnding;
      new Reading(ending.category, lemma, ending.features).addTo(readings);
    }
    if (longestNoun < 0) {
      readings.add(new Reading(Category.NOUN, word, noun));
    }
  }

  boolean looksAdjectival(String word) {
    for (Ending ending : endings.endingsOf(word)) {
      if (ending.category == Category.ADJECTIVE) {
        return true;
      }
    }
    return false;
  }
}
