package org.termweave.fastr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.termweave.grammar.Metarule;
import org.termweave.grammar.Slot;
import org.termweave.morphology.BoundedCache;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.Reading;
import org.termweave.morphology.WordForm;

/** Numbers the lemmas and the slots of a grammar, and tells which slots a word form may fill. */
final class Vocabulary {
  private static final int[] NO_KEYS = new int[0];
  private static final int FEATURES = Metarule.TIES.size();

  private final Lexicon lexicon;
  private final Filters filters;
  private final boolean spelling;
  private final int ofWords;
  private final int ofTerms;
  private final Map<String, Integer> keys = new HashMap<>();
  private final List<int[]> placesByKey = new ArrayList<>();
  private final BoundedCache<Form> forms = new BoundedCache<>(this::compile);
  private int places;

  /**
   * Makes an empty vocabulary.
   *
   * @param ofWords the features of {@link Metarule#TIES} that metarules read on words, as bits
   * @param ofTerms those that they read on the slots of terms
   */
  Vocabulary(Lexicon lexicon, Filters filters, boolean spelling, int ofWords, int ofTerms) {
    this.lexicon = lexicon;
    this.filters = filters;
    this.spelling = spelling;
    this.ofWords = ofWords | 1;
    this.ofTerms = ofTerms | 1;
  }

  /** Adds a slot. All are added before the first form is asked for. */
  Place add(Slot slot) {
    int[][] values = new int[FEATURES][];
    for (int feature = 0; feature < FEATURES; feature++) {
      values[feature] = NO_KEYS;
      if ((ofTerms >> feature & 1) != 0 && (feature == 0 || slot.content())) {
        for (String lemma : slot.lemmas()) {
          for (String value : lexicon.linked(Metarule.TIES.get(feature), lemma)) {
            int key = keys.computeIfAbsent(standard(value), name -> keys.size());
            if (key == placesByKey.size()) {
              placesByKey.add(NO_KEYS);
            }
            placesByKey.set(key, with(placesByKey.get(key), places));
            values[feature] = with(values[feature], key);
          }
        }
      }
    }
    return new Place(places++, slot, filters.of(slot.categories(), slot.constraint()), values);
  }

  int places() {
    return places;
  }

  /** The form that a {@link WordForm#summary()} describes. */
  Form form(String summary) {
    return forms.get(summary);
  }

  private Form compile(String summary) {
    WordForm word = lexicon.form(WordForm.textOf(summary));
    List<Reading> readings = word.readings();
    int[][][] values = new int[FEATURES][readings.size()][];
    int[] filled = NO_KEYS;
    for (int r = 0; r < readings.size(); r++) {
      String lemma = readings.get(r).lemma();
      boolean again = r > 0 && lemma.equals(readings.get(r - 1).lemma());
      for (int feature = 0; feature < FEATURES; feature++) {
        int[] found = again ? values[feature][r - 1] : NO_KEYS;
        if (!again && (ofWords >> feature & 1) != 0 && (feature == 0 || !word.closed())) {
          for (String value : lexicon.linked(Metarule.TIES.get(feature), lemma)) {
            Integer key = keys.get(standard(value));
            if (key != null) {
              found = with(found, key);
              for (int place : placesByKey.get(key)) {
                filled = with(filled, place);
              }
            }
          }
        }
        values[feature][r] = found;
      }
    }
    return new Form(word, readings, values, filled, 0);
  }

  private String standard(String lemma) {
    return spelling ? lexicon.standard(lemma) : lemma;
  }

  private static int[] with(int[] set, int member) {
    for (int one : set) {
      if (one == member) {
        return set;
      }
    }
    int[] larger = Arrays.copyOf(set, set.length + 1);
    larger[set.length] = member;
    return larger;
  }
}
