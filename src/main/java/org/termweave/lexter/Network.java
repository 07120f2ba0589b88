package org.termweave.lexter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.termweave.morphology.tagging.Pos;
import org.termweave.morphology.tagging.TaggedWord.Gender;
import org.termweave.text.Language;

/** The candidates of one language, each linked to its head (H) and its expansion (E). */
final class Network {
  final Language language;
  final long tokens;

  /** In no particular order. */
  final List<Node> nodes;

  Network(Language language, CandidateCounts counts) {
    this.language = language;
    tokens = counts.tokens;
    Map<String, Node> byKey = new HashMap<>(counts.usages.size() * 4 / 3 + 1);
    nodes = new ArrayList<>(counts.usages.size());
    for (Usage usage : counts.usages.values()) {
      Node node = new Node(usage);
      // A term list must not hold the same label twice.
      if (node.pos != Pos.VERB || !counts.usages.containsKey(Word.unhyphenated(node.term))) {
        nodes.add(node);
        byKey.put(usage.key, node);
      }
    }
    nodes.forEach(node -> link(node, byKey));
  }

  List<Candidate> candidates(Ranking ranking) {
    double threshold = Termhood.score(this, Termhood::weight);
    return nodes.stream().map(node -> candidate(node, ranking, threshold)).toList();
  }

  private static void link(Node node, Map<String, Node> byKey) {
    Node head = byKey.get(node.reading.head());
    Node expansion = byKey.get(node.reading.expansion());
    if (head != null && expansion != null) {
      node.head = head;
      node.expansion = expansion;
      head.asHead++;
      head.nestedFrequency += node.usage.frequency;
      expansion.asExpansion++;
      expansion.nestedFrequency += node.usage.frequency;
    }
  }

  private Candidate candidate(Node node, Ranking ranking, double threshold) {
    Usage usage = node.usage;
    double score =
        switch (ranking) {
          case DEFAULT -> node.termhood;
          case PRODUCTIVITY -> node.productivity();
          case C_VALUE -> cValue(node);
          case FREQUENCY -> usage.frequency;
        };
    Node head = node.head;
    Node expansion = node.expansion;
    return new Candidate(
        language,
        usage.key,
        node.term,
        score,
        node.termhood >= threshold,
        usage.frequency,
        usage.documents,
        node.productivity(),
        head == null ? "" : head.term,
        head == null ? "" : head.usage.key,
        expansion == null ? "" : expansion.term,
        expansion == null ? "" : expansion.usage.key,
        node.pos == Pos.VERB ? Category.VERB.symbol : node.reading.pattern(),
        node.pos,
        node.pos == Pos.NOUN ? node.reading.gender() : Gender.ANY,
        node.forms());
  }

  /** The length counts one more than the words, so that single words have a value too. */
  private static double cValue(Node node) {
    long words = 1 + node.reading.pattern().chars().filter(c -> c == ' ').count();
    double nested =
        node.productivity() == 0 ? 0 : (double) node.nestedFrequency / node.productivity();
    return StrictMath.log(words + 1.0)
        / StrictMath.log(2)
        * Math.max(0, node.usage.frequency - nested);
  }
}
