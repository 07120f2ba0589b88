package org.termweave.feature;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An equation of the formalism. A word's or a declension's equations have an empty node name. */
public sealed interface Equation {

  /** A node and a path from it, whose steps are joined by spaces. */
  record Reference(String node, String path) {}

  Reference left();

  /** {@code <N2 number> = singular | plural}. */
  record Is(Reference left, List<String> atoms) implements Equation {}

  /** {@code <C3 lemma> ! 'but'}. */
  record IsNot(Reference left, List<String> atoms) implements Equation {}

  /** {@code <N2 gender> = <A3 gender>}. */
  record Shares(Reference left, Reference right) implements Equation {}

  static Equation is(String node, String path, String atom) {
    return new Is(new Reference(node, path), List.of(atom));
  }

  /** The value that the equation gives its path, or null if it joins two paths. */
  default @Nullable Value value() {
    if (this instanceof Is is) {
      return Value.oneOf(is.atoms());
    }
    return this instanceof IsNot not ? Value.noneOf(not.atoms()) : null;
  }
}
