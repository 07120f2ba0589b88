package org.termweave.grammar;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.termweave.morphology.Category;

/** Tells why a metarule that parses cannot be used. */
final class MetaruleCheck {
  private static final int MAX_NEW_WORDS = 40;
  private static final int MAX_SOURCE_REPEATS = 4;

  private MetaruleCheck() {}

  static @Nullable String fault(Metarule metarule) {
    Set<String> kept = new HashSet<>(metarule.source().names());
    kept.remove(metarule.source().name());
    Set<String> replaced = new HashSet<>();
    for (Metarule.Tie tie : metarule.ties()) {
      if (!kept.add(tie.word().node()) || !replaced.add(tie.term().node())) {
        return "expected one new node for each replaced node, and one equation between them";
      }
    }
    String fault = source(metarule, replaced);
    if (fault == null) {
      fault = target(metarule, kept);
    }
    if (fault != null) {
      return fault;
    }
    if (metarule.variation() < 0) {
      return "its name has none of Coor, Ins and Perm; expected <"
          + metarule.source().name()
          + " variation> = ...";
    }
    if (metarule.variation() == Variation.EXACT && !metarule.negative()) {
      return "only a negative metarule may have the variation exact";
    }
    return null;
  }

  private static @Nullable String source(Metarule metarule, Set<String> replaced) {
    Set<String> target = metarule.target().names();
    int repeats = 0;
    for (Node node : metarule.source().descendants()) {
      if (node instanceof Node.Choice
          || node instanceof Node.Absent
          || (node instanceof Node.Phrase && node.name().isEmpty())
          || (node instanceof Node.Repeat repeat && !(repeat.node() instanceof Node.Leaf))) {
        return "a source may have only nodes, repeated nodes and embedded terms";
      }
      if (node instanceof Node.Repeat repeat) {
        repeats += repeat.max() - repeat.min() > 2 ? 1 : 0;
        if (replaced.contains(repeat.node().name())) {
          return "the repeated node " + repeat.node().name() + " cannot be replaced";
        }
      }
      if (node instanceof Node.Leaf
          && !target.contains(node.name())
          && !replaced.contains(node.name())
          && (Node.categories(node.name()) & ~Category.FUNCTIONAL) != 0) {
        return "expected " + node.name() + " in the target; only P, D, C and Pu may be left out";
      }
    }
    List<Node> inner = metarule.source().descendants().stream().skip(1).toList();
    if (inner.stream().anyMatch(Node.Phrase.class::isInstance)
        && inner.stream().anyMatch(Node.Repeat.class::isInstance)) {
      return "a source may have embedded terms or repeated nodes, not both";
    }
    for (Node node : metarule.source().descendants()) {
      if (node instanceof Node.Phrase && replaced.contains(node.name())) {
        return "only one word can be replaced, and " + node.name() + " is a phrase";
      }
    }
    return repeats > MAX_SOURCE_REPEATS
        ? "a source may have " + MAX_SOURCE_REPEATS + " freely repeated nodes at most"
        : null;
  }

  private static @Nullable String target(Metarule metarule, Set<String> kept) {
    boolean any = false;
    for (Node node : metarule.target().descendants()) {
      any |= node instanceof Node.Leaf && kept.contains(node.name());
      if (node instanceof Node.Phrase
          && kept.contains(node.name())
          && metarule.source().descendants().stream()
              .noneMatch(own -> own instanceof Node.Phrase && own.name().equals(node.name()))) {
        return node.name() + " stands for words of the term, so it cannot have new children";
      }
      if (node instanceof Node.Repeat
          || node instanceof Node.Choice
          || node instanceof Node.Absent) {
        for (String name : node.names()) {
          if (kept.contains(name)) {
            return name + " stands for words of the term, so the target must have it once, plainly";
          }
        }
      }
    }
    for (Node node : metarule.source().descendants()) {
      if (node instanceof Node.Phrase
          && metarule.target().descendants().contains(new Node.Leaf(node.name()))) {
        return "expected the children of " + node.name() + " in the target, not the node alone";
      }
    }
    if (!any) {
      return "expected a node of the source in the target";
    }
    return size(metarule.target()) > MAX_NEW_WORDS
        ? "a target may cover " + MAX_NEW_WORDS + " nodes at most, so a repetition needs a bound"
        : null;
  }

  private static long size(Node node) {
    long sum = node instanceof Node.Leaf ? 1 : 0;
    for (Node child : node.children()) {
      sum = node instanceof Node.Choice ? Math.max(sum, size(child)) : sum + size(child);
    }
    return Math.min(Integer.MAX_VALUE, node instanceof Node.Repeat r ? sum * r.max() : sum);
  }
}
