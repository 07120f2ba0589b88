package org.termweave.lexter;

import java.util.Locale;
import org.termweave.morphology.Dictionary;
import org.termweave.morphology.tagging.Capitals;
import org.termweave.morphology.tagging.Pos;

/** The default score: a weighted sum of features, through a sigmoid. */
final class Termhood {
  static final double THRESHOLD = 0.2;

  private final Network network;
  private final Dictionary dictionary;

  Termhood(Network network) {
    this.network = network;
    dictionary = Dictionary.of(network.language);
  }

  void score() {
    network.nodes.forEach(node -> node.termhood = 1 / (1 + StrictMath.exp(-sum(node))));
  }

  private double sum(Node node) {
    Usage usage = node.usage;
    double frequency = usage.frequency;
    int rank = 25;
    int shortest = Integer.MAX_VALUE;
    int words = 0;
    for (String word : node.term.toLowerCase(Locale.ROOT).split("[ ']", -1)) {
      int own = dictionary.frequency(word);
      if (own < 17 && !(own == 0 && word.length() == 1) || node.isWord()) {
        rank = Math.min(rank, own);
        shortest = Math.min(shortest, word.length());
        words++;
      }
    }
    String pattern = node.reading.pattern();
    double common = Math.max(0, rank) / 5.0;
    double sum =
        -0.5 * common
            + 0.5 * usage.maximal / frequency
            + 0.6 * StrictMath.log1p(node.asExpansion)
            - 0.6 * usage.capitalised / frequency;
    sum -= (shortest < 3 ? 2.5 : 0) + (rank < 0 ? (shortest < 6 ? 2 : 0.7) : 0);
    if (node.isWord()) {
      return sum
          - 0.3
          - 0.5 * common
          + 0.25 * StrictMath.log1p(frequency)
          - (node.pos == Pos.ADJ ? 0.4 : node.pos == Pos.VERB ? 1 : 0)
          + (Capitals.all(node.term) ? 1 : 0);
    }
    return sum
        - 1.3
        + 0.8 * StrictMath.log1p(frequency)
        + 0.4 * StrictMath.log1p(node.asHead)
        - (pattern.contains("P ") ? 0.5 : 0)
        - (pattern.contains("D") ? 1.2 : 0)
        - (pattern.contains("Pp") ? 1.4 : 0)
        - (words > 2 ? 0.3 : 0)
        - (words > 3 ? 0.8 : 0);
  }
}
