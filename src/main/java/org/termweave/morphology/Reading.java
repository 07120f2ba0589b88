package org.termweave.morphology;

import org.termweave.feature.Features;

/** One of the things that a word form can be. */
public record Reading(Category category, String lemma, Features features) {

  public Reading with(Features more) {
    return new Reading(category, lemma, features.with(more));
  }

  public boolean has(String feature, String atom) {
    return features.has(feature, atom);
  }

  public boolean usual() {
    return has("usual", "yes");
  }
}
