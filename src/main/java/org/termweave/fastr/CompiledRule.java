package org.termweave.fastr;

import org.jspecify.annotations.Nullable;
import org.termweave.grammar.TermRule;

/** A term rule as the parser uses it. */
final class CompiledRule {
  final TermRule rule;
  final Place[] places;
  final int anchor;

  /** Whether equations tie its words to each other. */
  final boolean linked;

  /** The {@link Place#sketch} of each content word. */
  final long placeSketch;

  /** Found when the rule is first activated. Threads may race to set the same value. */
  volatile @Nullable Shape shape;

  CompiledRule(TermRule rule, Place[] places, int anchor) {
    this.rule = rule;
    this.places = places;
    this.anchor = anchor;
    linked = !rule.links().isEmpty();
    long sketch = 0;
    for (Place place : places) {
      sketch |= place.content ? Place.sketch(place.id) : 0;
    }
    placeSketch = sketch;
  }
}
