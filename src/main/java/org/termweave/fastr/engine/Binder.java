package org.termweave.fastr.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.termweave.feature.Value;
import org.termweave.grammar.Node;
import org.termweave.grammar.Slot;
import org.termweave.grammar.TermRule;
import org.termweave.morphology.Category;

/** Unifies a metarule's source with a shape in every way, and makes a pattern of each. */
final class Binder {
  /** A word or an embedded term. */
  private record Constituent(int from, int to, int categories, List<Constituent> children) {
    boolean isWord() {
      return children.isEmpty();
    }
  }

  /** What is left to unify: some nodes with some constituents, and then the rest. */
  private record Agenda(
      List<Node> nodes, int node, List<Constituent> row, int at, @Nullable Agenda rest) {}

  private final Transformation transformation;
  private final List<Slot> slots;
  private final List<Filter> own;
  private final Metagrammar metagrammar;
  private final List<Pattern> patterns;
  private final Map<String, List<Constituent>> bound = new HashMap<>();
  private int nextPhrase;

  Binder(
      Transformation transformation,
      TermRule sample,
      List<Filter> own,
      Metagrammar metagrammar,
      List<Pattern> patterns) {
    this.transformation = transformation;
    this.own = own;
    this.metagrammar = metagrammar;
    this.patterns = patterns;
    slots = sample.slots();
  }

  /** Binds the source to the term's words, and also to its constituents where they differ. */
  void bind(List<TermRule.Embedded> phrases) {
    bind(row(0, slots.size(), List.of()), true);
    if (transformation.structural && !phrases.isEmpty()) {
      bind(row(0, slots.size(), phrases), false);
    }
  }

  private void bind(List<Constituent> row, boolean flat) {
    Node.Phrase source = transformation.metarule.source();
    if (Category.NOUN.in(categories(source.name())) && (flat || row.size() < slots.size())) {
      bound.put(source.name(), List.of(new Constituent(0, slots.size(), Category.NOUN.bit(), row)));
      unify(new Agenda(source.children(), 0, row, 0, null));
    }
  }

  private List<Constituent> row(int from, int to, List<TermRule.Embedded> phrases) {
    List<Constituent> row = new ArrayList<>();
    for (int at = from; at < to; at = row.get(row.size() - 1).to) {
      if (nextPhrase < phrases.size() && phrases.get(nextPhrase).from() == at) {
        TermRule.Embedded phrase = phrases.get(nextPhrase++);
        row.add(
            new Constituent(at, phrase.to(), phrase.categories(), row(at, phrase.to(), phrases)));
      } else {
        row.add(new Constituent(at, at + 1, slots.get(at).categories(), List.of()));
      }
    }
    return row;
  }

  private void unify(@Nullable Agenda agenda) {
    if (agenda == null) {
      finish();
      return;
    }
    if (agenda.node == agenda.nodes.size()) {
      if (agenda.at == agenda.row.size()) {
        unify(agenda.rest);
      }
      return;
    }
    Node node = agenda.nodes.get(agenda.node);
    Node.Repeat repeat = node instanceof Node.Repeat r ? r : new Node.Repeat(node, 1, 1);
    String name = repeat.node().name();
    for (int count = 0; count <= repeat.max() && agenda.at + count <= agenda.row.size(); count++) {
      if (count > 0 && (agenda.row.get(agenda.at + count - 1).categories & categories(name)) == 0) {
        break;
      }
      if (count >= repeat.min()) {
        bound.put(name, agenda.row.subList(agenda.at, agenda.at + count));
        Agenda rest =
            new Agenda(agenda.nodes, agenda.node + 1, agenda.row, agenda.at + count, agenda.rest);
        unify(
            node instanceof Node.Phrase
                ? new Agenda(node.children(), 0, agenda.row.get(agenda.at).children, 0, rest)
                : rest);
      }
    }
  }

  private int categories(String node) {
    return transformation.categories.getOrDefault(node, 0);
  }

  private void finish() {
    Filter[] filters = own.toArray(new Filter[0]);
    Map<String, List<Integer>> nodes = transformation.links.isEmpty() ? Map.of() : new HashMap<>();
    for (Map.Entry<String, List<Constituent>> entry : bound.entrySet()) {
      for (Constituent one : entry.getValue()) {
        int slot =
            one.isWord() ? one.from : Slot.head(slots, one.from, one.to, metagrammar.language);
        Filter asked =
            (one.isWord() ? transformation.ofWord : transformation.ofHead).get(entry.getKey());
        Value listed = requireNonNull(asked).constraint.values().get(Slot.LISTED);
        if (listed != null
            && !listed.admits(Slot.PLAIN)
            && !own.get(slot).constraint.values().containsKey(Slot.LISTED)) {
          return;
        }
        filters[slot] = metagrammar.filters.unify(filters[slot], asked);
        if (filters[slot].categories == 0) {
          return;
        }
        if (!transformation.links.isEmpty()) {
          nodes.computeIfAbsent(entry.getKey(), key -> new ArrayList<>()).add(slot);
        }
      }
    }
    layOut(filters, nodes);
  }

  private void layOut(Filter[] filters, Map<String, List<Integer>> nodes) {
    List<Transformation.Item> items = new ArrayList<>();
    int[] order = new int[slots.size() + transformation.items.size()];
    boolean[] covered = new boolean[slots.size()];
    boolean[] seen = new boolean[slots.size()];
    for (Transformation.Item item : transformation.items) {
      String node =
          item instanceof Transformation.Tied tied
              ? tied.source()
              : item instanceof Transformation.Kept kept ? kept.node() : null;
      if (node == null) {
        order[items.size()] = -1;
        items.add(item);
        continue;
      }
      for (Constituent one : bound.getOrDefault(node, List.of())) {
        if (item instanceof Transformation.Tied
            && !(one.isWord() && slots.get(one.from).content())) {
          return;
        }
        for (int slot = one.from; slot < one.to; slot++) {
          order[items.size()] = slot;
          items.add(item);
          covered[slot] = true;
          seen[slot] = item instanceof Transformation.Kept;
        }
      }
    }
    int[] unseen = new int[slots.size()];
    int count = 0;
    for (int slot = 0; slot < slots.size(); slot++) {
      if (!covered[slot] && !slots.get(slot).functional()) {
        return;
      }
      if (!seen[slot] && filters[slot].constraint.values().containsKey("lemma")) {
        unseen[count++] = slot;
      }
    }
    int first = 0;
    while (first < items.size() && order[first] < 0) {
      first++;
    }
    if (first < items.size()) {
      order = Arrays.copyOf(order, items.size());
      patterns.add(
          new Pattern(
              transformation,
              items.toArray(new Transformation.Item[0]),
              order,
              filters,
              first,
              Arrays.copyOf(unseen, count),
              nodes));
    }
  }
}
