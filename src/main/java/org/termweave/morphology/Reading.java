package org.termweave.morphology;

import java.util.List;
import org.termweave.feature.Features;

/** One of the things that a word form can be. */
public record Reading(Category category, String lemma, Features features) {

  public Reading with(Features more) {
    return new Reading(category, lemma, features.with(more));
  }

  /** Adds this to a form's readings, unless they have it. */
  void addTo(List<Reading> readings) {
    for (int i = 0; i < readings.size(); i++) {
      Reading other = readings.get(i);
      if (other.category == category
          && other.features.equals(features)
          && other.lemma.equals(lemma)) {
        return;
      }
    }
    readings.add(this);
  }

  public boolean has(String feature, String atom) {
    return features.has(feature, atom);
  }

  public boolean usual() {
    return has("usual", "yes");
  }
}
