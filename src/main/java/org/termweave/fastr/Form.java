package org.termweave.fastr;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.termweave.morphology.Reading;
import org.termweave.morphology.WordForm;
import org.termweave.morphology.Words;

/** A word form as one grammar sees it: its lemmas are numbers, and its places are looked up. */
final class Form {
  final WordForm word;
  final Reading[] readings;
  final int categories;

  /**
   * For each feature of {@link Metarule#TIES} and each reading, the keys that the grammar knows.
   */
  final int[][][] keys;

  /** The places of rules that it may fill, itself or as a derived word or a synonym. */
  final int[] places;

  private final int flags;
  private volatile @Nullable Form other;

  Form(WordForm word, List<Reading> readings, int[][][] keys, int[] places, int flags) {
    this.word = word;
    this.readings = readings.toArray(new Reading[0]);
    this.keys = keys;
    this.places = places;
    this.flags = flags;
    int all = 0;
    for (Reading reading : readings) {
      all |= reading.category().bit();
    }
    categories = all;
  }

  /** This form beside a hyphen or under a tag. The few that occur are kept in a chain. */
  Form with(int wanted) {
    Form form = this;
    while (form.flags != wanted) {
      Form next = form.other;
      if (next == null) {
        next = new Form(word, Words.readings(word, wanted), keys, places, wanted);
        form.other = next;
      }
      form = next;
    }
    return form;
  }

  boolean cut() {
    return (flags & Words.CUT) != 0;
  }

  boolean mayFill(Place place) {
    for (int id : places) {
      if (id == place.id) {
        return true;
      }
    }
    return false;
  }
}
