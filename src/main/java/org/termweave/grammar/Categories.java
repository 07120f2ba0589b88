package org.termweave.grammar;

import java.util.List;
import org.termweave.feature.Equation;
import org.termweave.morphology.Category;

/** Reads an equation on {@code cat} as a set of categories. */
public final class Categories {
  private Categories() {}

  public static int admittedBy(Equation equation) {
    if (equation instanceof Equation.Is is) {
      return named(is.atoms());
    }
    return equation instanceof Equation.IsNot not
        ? Category.ANY & ~named(not.atoms())
        : Category.ANY;
  }

  private static int named(List<String> names) {
    return names.stream().mapToInt(Category::named).reduce(0, (a, b) -> a | b);
  }
}
