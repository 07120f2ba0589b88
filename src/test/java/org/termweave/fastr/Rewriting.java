package org.termweave.fastr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.termweave.feature.Equation;
import org.termweave.grammar.Categories;
import org.termweave.grammar.Metarule;
import org.termweave.grammar.Node;
import org.termweave.grammar.TermRule;
import org.termweave.morphology.Category;

/**
 * The context-free half of applying a metarule to a rule, for {@link Interpreter}: the source is
 * matched with the rule's tree, and the substitution is applied to the target.
 *
 * @param substitution the constituents of the rule that each node of the source stands for
 * @param row the transformed rule
 */
record Rewriting(Map<String, List<Tree>> substitution, List<Part> row) {
  /** A word or an embedded term, over the slots from {@code from} up to {@code to}. */
  record Tree(int from, int to, int categories, List<Tree> children) {}

  /**
   * A slot of the rule, kept or replaced through a tie; or, with the slot -1, new nodes.
   *
   * @param node the node of the target
   */
  record Part(Node node, int slot, Metarule.@Nullable Tie tie) {}

  /** The rule as it stands. */
  static Rewriting identity(TermRule rule) {
    return new Rewriting(
        Map.of(),
        IntStream.range(0, rule.slots().size())
            .mapToObj(slot -> new Part(new Node.Leaf(""), slot, null))
            .toList());
  }

  static List<Rewriting> of(Metarule metarule, TermRule rule) {
    List<Node> source = metarule.source().descendants();
    List<Tree> trees = new ArrayList<>(List.of(tree(rule, List.of())));
    // A repeated node counts words; a source without one also sees embedded terms.
    if (!rule.phrases().isEmpty() && source.stream().noneMatch(Node.Repeat.class::isInstance)) {
      trees.add(tree(rule, rule.phrases()));
    }
    List<Rewriting> all = new ArrayList<>();
    for (Tree tree : trees) {
      for (Map<String, List<Tree>> substitution :
          match(metarule, List.of(metarule.source()), List.of(tree))) {
        List<Part> row = new ArrayList<>();
        if (substitute(metarule, metarule.target(), substitution, rule, row)
            && keepsContent(rule, row)) {
          all.add(new Rewriting(substitution, row));
        }
      }
    }
    return all;
  }

  private static Tree tree(TermRule rule, List<TermRule.Embedded> phrases) {
    int size = rule.slots().size();
    return new Tree(
        0, size, Category.NOUN.bit(), children(rule, size, 0, new ArrayList<>(phrases)));
  }

  private static List<Tree> children(
      TermRule rule, int to, int from, List<TermRule.Embedded> left) {
    List<Tree> trees = new ArrayList<>();
    for (int at = from; at < to; at = trees.get(trees.size() - 1).to) {
      if (!left.isEmpty() && left.get(0).from() == at) {
        TermRule.Embedded term = left.remove(0);
        trees.add(new Tree(at, term.to(), term.categories(), children(rule, term.to(), at, left)));
      } else {
        trees.add(new Tree(at, at + 1, rule.slots().get(at).categories(), List.of()));
      }
    }
    return trees;
  }

  private static List<Map<String, List<Tree>>> match(
      Metarule metarule, List<Node> nodes, List<Tree> trees) {
    if (nodes.isEmpty()) {
      return trees.isEmpty() ? List.of(Map.of()) : List.of();
    }
    Node.Repeat repeat =
        nodes.get(0) instanceof Node.Repeat r ? r : new Node.Repeat(nodes.get(0), 1, 1);
    Node node = repeat.node();
    List<Map<String, List<Tree>>> all = new ArrayList<>();
    for (int count = repeat.min(); count <= Math.min(repeat.max(), trees.size()); count++) {
      List<Tree> taken = trees.subList(0, count);
      if (taken.stream().anyMatch(tree -> (tree.categories & categories(metarule, node)) == 0)) {
        continue;
      }
      List<Map<String, List<Tree>>> inside =
          node instanceof Node.Phrase
              ? match(metarule, node.children(), taken.get(0).children)
              : List.of(Map.of());
      for (Map<String, List<Tree>> inner : inside) {
        for (Map<String, List<Tree>> rest :
            match(metarule, nodes.subList(1, nodes.size()), trees.subList(count, trees.size()))) {
          Map<String, List<Tree>> both = new HashMap<>(inner);
          both.putAll(rest);
          both.put(node.name(), taken);
          all.add(both);
        }
      }
    }
    return all;
  }

  private static int categories(Metarule metarule, Node node) {
    int categories = Node.categories(node.name());
    for (Equation equation : metarule.equations()) {
      if (equation.left().equals(new Equation.Reference(node.name(), "cat"))) {
        categories &= Categories.admittedBy(equation);
      }
    }
    return categories;
  }

  private static boolean substitute(
      Metarule metarule,
      Node node,
      Map<String, List<Tree>> substitution,
      TermRule rule,
      List<Part> row) {
    for (Metarule.Tie tie : metarule.ties()) {
      if (tie.word().node().equals(node.name())) {
        Tree tree = substitution.getOrDefault(tie.term().node(), List.of()).get(0);
        row.add(new Part(node, tree.from, tie));
        return tree.children.isEmpty() && rule.slots().get(tree.from).content();
      }
    }
    if (node instanceof Node.Phrase && node.names().stream().anyMatch(substitution::containsKey)) {
      return node.children().stream()
          .allMatch(child -> substitute(metarule, child, substitution, rule, row));
    }
    if (!substitution.containsKey(node.name())) {
      row.add(new Part(node, -1, null));
    }
    for (Tree tree : substitution.getOrDefault(node.name(), List.of())) {
      IntStream.range(tree.from, tree.to).forEach(slot -> row.add(new Part(node, slot, null)));
    }
    return true;
  }

  private static boolean keepsContent(TermRule rule, List<Part> row) {
    return IntStream.range(0, rule.slots().size())
        .allMatch(
            slot ->
                rule.slots().get(slot).functional()
                    || row.stream().anyMatch(part -> part.slot == slot));
  }
}
