package org.termweave.terminology.scoring;

import java.util.ArrayList;
import java.util.List;
import org.termweave.grammar.generation.LabelSyntax;

/** What to look for in a text that may have a label's qualifier. */
final class Qualifiers {
  private static final int SHORTEST_STEM = 4;
  private static final int LONGEST_STEM = 7;

  private Qualifiers() {}

  /**
   * The starts of the words that a qualifier adds, so that any inflection counts, in any language:
   * <i>plane</i> for <i>Mercury (planet)</i>. A label without a qualifier has none.
   */
  static List<String> stems(String label) {
    String bare = LabelSyntax.unqualified(label);
    if (bare == null) {
      return List.of();
    }
    List<String> words = PlainWords.of(label);
    words.removeAll(PlainWords.of(bare));
    List<String> stems = new ArrayList<>();
    for (String word : words) {
      if (word.length() >= SHORTEST_STEM) {
        stems.add(
            word.substring(0, Math.max(SHORTEST_STEM, Math.min(LONGEST_STEM, word.length() - 1))));
      }
    }
    return stems;
  }
}
