package org.termweave.fastr.engine;

import org.termweave.grammar.Slot;

/** A slot as the parser uses it. */
public final class CompiledSlot {
  public final int id;
  public final Slot slot;
  final Filter filter;
  public final boolean content;

  private final boolean anyLemma;

  /** For each feature of {@link Metarule#TIES}, the keys of its values. */
  final int[][] keys;

  CompiledSlot(int id, Slot slot, Filter filter, int[][] keys) {
    this.id = id;
    this.slot = slot;
    this.filter = filter;
    this.keys = keys;
    content = slot.content();
    anyLemma = slot.lemmas().isEmpty();
  }

  /** One bit for a place. Two sets of places whose bits do not meet have no place in common. */
  static long sketch(int id) {
    return 1L << id;
  }

  /** Whether a reading has one of the slot's lemmas, in any spelling that the grammar allows. */
  boolean hasLemma(Form form, int reading) {
    return anyLemma || (form.withLemmaOf(this) >>> reading & 1) != 0;
  }

  /**
   * Whether a reading of the form has the lemma and passes a filter at least as strict as the
   * slot's.
   */
  boolean takes(Form form, Filter strict) {
    long readings = anyLemma ? -1 : form.withLemmaOf(this);
    return readings != 0 && (readings & strict.admitted(form)) != 0;
  }

  /** Whether the form fills the slot, but only in another spelling. */
  boolean respelled(Form form) {
    long readings = anyLemma ? 0 : form.withLemmaOf(this) & filter.admitted(form);
    return readings != 0 && (readings & form.withSpellingOf(this)) == 0;
  }
}
