package org.termweave.grammar;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.termweave.morphology.Category;

/** A node of the context-free part of a rule or a metarule. */
public sealed interface Node {
  /** The upper bound of a repetition that has none. */
  int UNBOUNDED = Integer.MAX_VALUE;

  /** {@code N2}: one word, or in a metarule's source one constituent. */
  record Leaf(String name) implements Node {}

  /** {@code (N2 -> N3 N4)}, or without a name the mere group {@code (P3 D4)}. */
  record Phrase(String name, List<Node> children) implements Node {}

  /** {@code (A2 = A3 + A4)}. */
  record Choice(String name, List<Node> children) implements Node {}

  /** {@code A2?} and {@code A2{0,3}}. */
  record Repeat(Node node, int min, int max) implements Node {
    @Override
    public String name() {
      return "";
    }

    @Override
    public List<Node> children() {
      return List.of(node);
    }
  }

  /** {@code ~N5}: the word at this place, if there is one, does not fit the node. */
  record Absent(Leaf leaf) implements Node {
    @Override
    public String name() {
      return "";
    }

    @Override
    public List<Node> children() {
      return List.of(leaf);
    }
  }

  /** A category and an index, or empty. */
  String name();

  default List<Node> children() {
    return List.of();
  }

  /** This node and all below it, in the order written. */
  default List<Node> descendants() {
    List<Node> all = new ArrayList<>(List.of(this));
    for (Node child : children()) {
      all.addAll(child.descendants());
    }
    return all;
  }

  /** The names of this node and of all below it. */
  default Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (Node node : descendants()) {
      names.add(node.name());
    }
    names.remove("");
    return names;
  }

  /** The categories that a node's name stands for; none if it is not a node's name. */
  static int categories(String name) {
    int end = name.length();
    while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return Category.named(name.substring(0, end));
  }
}
