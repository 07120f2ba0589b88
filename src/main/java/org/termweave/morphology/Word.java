package org.termweave.morphology;

import java.util.List;
import org.termweave.feature.Equation;

/**
 * A {@code Word} entry of a rule file.
 *
 * @param lemma the word's usual form, or its stem
 * @param equations on {@code cat}, {@code inflection}, {@code auxLemmas}, {@code root}, {@code syn}
 *     and any feature of the user's
 * @param file the rule file, for messages
 */
public record Word(String lemma, List<Equation> equations, String file, int line) {

  /** The atoms that the entry gives a path. */
  public List<String> atoms(String path) {
    for (Equation equation : equations) {
      if (equation instanceof Equation.Is is && is.left().path().equals(path)) {
        return is.atoms();
      }
    }
    return List.of();
  }
}
