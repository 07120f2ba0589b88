package org.termweave.fastr.engine;

import org.jspecify.annotations.Nullable;
import org.termweave.grammar.TermRule;

/** A term rule as the parser uses it. */
public final class CompiledRule {
  final int number;
  public final TermRule rule;

  public final CompiledSlot[] places;
  final int anchor;

  /** Whether equations tie its words to each other. */
  final boolean linked;

  /** The {@link CompiledSlot#sketch} of each content word. */
  final long placeSketch;

  /** Found when the rule is first activated. Threads may race to set the same value. */
  volatile @Nullable Shape shape;

  CompiledRule(int number, TermRule rule, CompiledSlot[] places, int anchor) {
    this.number = number;
    this.rule = rule;

    this.places = places;
    this.anchor = anchor;
    linked = !rule.links().isEmpty();
    long sketch = 0;
    for (CompiledSlot place : places) {
      sketch |= place.content ? CompiledSlot.sketch(place.id) : 0;
    }
    placeSketch = sketch;
  }
}
