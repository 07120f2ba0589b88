package org.termweave.fastr.tables;

import java.util.ArrayList;
import java.util.List;
import org.termweave.grammar.Metarule;
import org.termweave.grammar.Slot;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.WordForm;

/** The keys by which a word finds the slots that it may fill: its lemma, its root, its synonyms. */
public final class SlotKeys {
  /** The bit of the lemma itself, which every word and slot has. */
  private static final int LEMMA = 1;

  private final Lexicon lexicon;
  private final boolean spelling;
  private final int ofWords;
  private final int ofTerms;

  /**
   * Says which keys count.
   *
   * @param spelling whether the spellings of a word share a key
   * @param ofWords the features of {@link Metarule#TIES} that metarules read on words, as bits
   * @param ofTerms those that they read on the slots of terms
   */
  public SlotKeys(Lexicon lexicon, boolean spelling, int ofWords, int ofTerms) {
    this.lexicon = lexicon;
    this.spelling = spelling;
    this.ofWords = ofWords | LEMMA;
    this.ofTerms = ofTerms | LEMMA;
  }

  /** The values of a feature for one of a word's lemmas. Each is a key once {@link #standard}. */
  public List<String> linked(WordForm word, int feature, String lemma) {
    return linked(word.closed() ? LEMMA : ofWords, feature, lemma);
  }

  public String standard(String lemma) {
    return spelling ? lexicon.standard(lemma) : lemma;
  }

  /** A slot's keys for a feature, each once. */
  List<String> of(Slot slot, int feature) {
    List<String> keys = new ArrayList<>(1);
    for (String lemma : slot.lemmas()) {
      for (String value : linked(slot.content() ? ofTerms : LEMMA, feature, lemma)) {
        String key = standard(value);
        if (!keys.contains(key)) {
          keys.add(key);
        }
      }
    }
    return keys;
  }

  private List<String> linked(int features, int feature, String lemma) {
    return (features >> feature & 1) == 0
        ? List.of()
        : lexicon.linked(Metarule.TIES.get(feature), lemma);
  }
}
