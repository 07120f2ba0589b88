package org.termweave.fastr;

import org.termweave.grammar.Slot;

/** A slot as the parser uses it. */
final class Place {
  final int id;
  final Slot slot;
  final Filter filter;
  final boolean content;

  /** For each feature of {@link Metarule#TIES}, the keys of its values. */
  final int[][] keys;

  Place(int id, Slot slot, Filter filter, int[][] keys) {
    this.id = id;
    this.slot = slot;
    this.filter = filter;
    this.keys = keys;
    content = slot.content();
  }

  /** Whether a reading has one of the slot's lemmas, in any spelling that the grammar allows. */
  boolean hasLemma(Form form, int reading) {
    return keys[0].length == 0 || meet(keys[0], form.keys[0][reading]);
  }

  /**
   * Whether a reading of the form has the lemma and passes a filter at least as strict as the
   * slot's.
   */
  boolean takes(Form form, Filter strict) {
    if ((form.categories & strict.categories) != 0) {
      for (int r = 0; r < form.readings.length; r++) {
        if (hasLemma(form, r) && strict.admits(form, r)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the form, which fills the slot, does so only in another spelling. */
  boolean respelled(Form form) {
    for (int r = 0; r < form.readings.length; r++) {
      if (slot.lemmas().contains(form.readings[r].lemma()) && filter.admits(form, r)) {
        return false;
      }
    }
    return keys[0].length > 0;
  }

  static boolean meet(int[] these, int[] those) {
    for (int one : these) {
      for (int other : those) {
        if (one == other) {
          return true;
        }
      }
    }
    return false;
  }
}
