package org.termweave.fastr;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.termweave.fastr.Engine.Token;
import org.termweave.feature.Equation;
import org.termweave.feature.FeatureStructure;
import org.termweave.feature.Value;
import org.termweave.grammar.Categories;
import org.termweave.grammar.Metarule;
import org.termweave.grammar.Node;
import org.termweave.grammar.Slot;
import org.termweave.grammar.TermRule;
import org.termweave.grammar.Variation;
import org.termweave.morphology.Category;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.Reading;

/**
 * Builds the feature structures of one transformed rule and unifies them with readings, for {@link
 * Interpreter}. It starts afresh each time, and remembers nothing.
 *
 * @param metarule null for the rule as it stands
 */
record Unifier(Engine engine, TermRule rule, @Nullable Metarule metarule, Rewriting rewriting) {
  /**
   * A word of the text under a node.
   *
   * @param names the new nodes above the word, its own last; empty for a word of the term
   * @param slot the slot that it stands for, or -1
   */
  record Leaf(Token token, List<String> names, int slot, Metarule.@Nullable Tie tie) {}

  /** Whether some choice of a reading for each word satisfies all the equations. */
  boolean unifies(List<Leaf> leaves) {
    return choose(leaves, new ArrayList<>());
  }

  /**
   * This one without the values that the metarule shares, which an absent node takes no part in.
   */
  Unifier unshared() {
    Metarule own = Objects.requireNonNull(metarule);
    List<Equation> equations =
        own.equations().stream().filter(one -> !(one instanceof Equation.Shares)).toList();
    return new Unifier(
        engine, rule, new Metarule(own.name(), own.source(), own.target(), equations), rewriting);
  }

  private boolean choose(List<Leaf> leaves, List<Reading> chosen) {
    if (chosen.size() == leaves.size()) {
      return solve(leaves, chosen);
    }
    Leaf leaf = leaves.get(chosen.size());
    for (Reading reading : leaf.token.readings()) {
      if (hasLemma(leaf, reading) && solve(List.of(leaf), List.of(reading))) {
        chosen.add(reading);
        boolean found = choose(leaves, chosen);
        chosen.remove(chosen.size() - 1);
        if (found || isIndependent(leaf)) {
          return found;
        }
      }
    }
    return false;
  }

  /** A new word that shares no value cannot mend a clash with another of its readings. */
  private boolean isIndependent(Leaf leaf) {
    return metarule != null
        && leaf.slot < 0
        && metarule.equations().stream()
            .noneMatch(
                equation ->
                    equation instanceof Equation.Shares shares
                        && (leaf.names.contains(shares.left().node())
                            || leaf.names.contains(shares.right().node())));
  }

  /** Whether the word fills the slot as the rule has it, whatever the metarule says. */
  boolean fills(Token token, int slot, boolean sameSpelling) {
    Slot own = rule.slots().get(slot);
    Leaf leaf = new Leaf(token, List.of(), slot, null);
    for (Reading reading : token.readings()) {
      FeatureStructure structure = new FeatureStructure();
      if (hasLemma(leaf, reading)
          && (!sameSpelling || own.lemmas().isEmpty() || own.lemmas().contains(reading.lemma()))
          && describe(structure, own)
          && describe(structure, token, reading)) {
        return true;
      }
    }
    return false;
  }

  /** Lemmas are compared in their standard spelling, so they are tested apart. */
  private boolean hasLemma(Leaf leaf, Reading reading) {
    if (leaf.slot < 0) {
      return true;
    }
    List<String> lemmas = rule.slots().get(leaf.slot).lemmas();
    Metarule.Tie tie = leaf.tie;
    if (tie == null) {
      return lemmas.isEmpty() || meet("lemma", reading, "lemma", lemmas);
    }
    String feature = tie.word().path();
    return meet(feature, reading, tie.term().path(), lemmas)
        && (feature.equals("lemma") || !leaf.token.form().closed())
        && !(feature.equals("syn") && meet("lemma", reading, "lemma", lemmas))
        && !fills(leaf.token, leaf.slot, false);
  }

  private boolean meet(String feature, Reading reading, String ofTerm, List<String> lemmas) {
    List<String> own = values(feature, reading.lemma());
    return lemmas.stream().flatMap(lemma -> values(ofTerm, lemma).stream()).anyMatch(own::contains);
  }

  private List<String> values(String feature, String lemma) {
    Lexicon lexicon = engine.lexicon;
    return lexicon.linked(feature, lemma).stream()
        .map(value -> Variation.SPELLING.in(engine.variations) ? lexicon.standard(value) : value)
        .toList();
  }

  private boolean solve(List<Leaf> leaves, List<Reading> readings) {
    List<FeatureStructure> slots = new ArrayList<>();
    rule.slots().forEach(slot -> slots.add(new FeatureStructure()));
    Map<String, List<FeatureStructure>> nodes = new HashMap<>();
    boolean holds = true;
    for (int i = 0; i < leaves.size(); i++) {
      Leaf leaf = leaves.get(i);
      FeatureStructure word = leaf.names.isEmpty() ? slots.get(leaf.slot) : new FeatureStructure();
      holds = holds && describe(word, leaf.token, readings.get(i));
      if (!leaf.names.isEmpty()) {
        holds =
            holds && word.unify("cat", cat(Node.categories(leaf.names.get(leaf.names.size() - 1))));
        leaf.names.forEach(name -> nodes.computeIfAbsent(name, key -> new ArrayList<>()).add(word));
      }
    }
    for (int i = 0; holds && i < slots.size(); i++) {
      int slot = i;
      Slot own = rule.slots().get(slot);
      boolean kept = rewriting.row().stream().anyMatch(p -> p.slot() == slot && p.tie() == null);
      holds =
          describe(slots.get(slot), own)
              && (kept
                  || own.lemmas().isEmpty()
                  || slots.get(slot).unify("lemma", Value.oneOf(own.lemmas())));
    }
    for (TermRule.Link link : rule.links()) {
      holds =
          holds
              && slots
                  .get(link.slot())
                  .share(link.path(), slots.get(link.otherSlot()), link.otherPath());
    }
    return holds && (metarule == null || apply(metarule, slots, nodes));
  }

  /** An equation on an embedded term bears on its head, unless it is on the category. */
  private boolean apply(
      Metarule applied, List<FeatureStructure> slots, Map<String, List<FeatureStructure>> nodes) {
    Map<String, List<FeatureStructure>> words = new HashMap<>(nodes);
    for (Map.Entry<String, List<Rewriting.Tree>> entry : rewriting.substitution().entrySet()) {
      for (Rewriting.Tree tree : entry.getValue()) {
        FeatureStructure head =
            slots.get(Slot.head(rule.slots(), tree.from(), tree.to(), engine.lexicon.language()));
        nodes.computeIfAbsent(entry.getKey(), key -> new ArrayList<>()).add(head);
        if (tree.children().isEmpty()) {
          words.computeIfAbsent(entry.getKey(), key -> new ArrayList<>()).add(head);
          if (!head.unify("cat", cat(Node.categories(entry.getKey())))) {
            return false;
          }
        }
      }
    }
    for (Equation equation : applied.equations()) {
      String path = equation.left().path();
      boolean onCategory = path.equals("cat") && equation.value() != null;
      for (FeatureStructure left :
          (onCategory ? words : nodes).getOrDefault(equation.left().node(), List.of())) {
        if (equation instanceof Equation.Shares shares) {
          for (FeatureStructure right : nodes.getOrDefault(shares.right().node(), List.of())) {
            if (applied.tie(shares) == null && !left.share(path, right, shares.right().path())) {
              return false;
            }
          }
        } else if (!applied.isDirective(equation)
            && !left.unify(
                path,
                onCategory
                    ? cat(Categories.admittedBy(equation))
                    : requireNonNull(equation.value()))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean describe(FeatureStructure structure, Slot slot) {
    return structure.unify("cat", cat(slot.categories()))
        && (slot.constraint().values().containsKey(Slot.LISTED)
            || structure.unify(Slot.LISTED, Value.oneOf(List.of(Slot.PLAIN))))
        && slot.constraint().values().entrySet().stream()
            .allMatch(entry -> structure.unify(entry.getKey(), entry.getValue()));
  }

  private boolean describe(FeatureStructure structure, Token token, Reading reading) {
    return structure.unify("cat", cat(reading.category().bit()))
        && structure.unify("form", Value.oneOf(List.of(token.form().text())))
        && Metarule.TIES.stream()
            .allMatch(
                path ->
                    structure.unify(
                        path, Value.oneOf(engine.lexicon.linked(path, reading.lemma()))))
        && reading.features().values().entrySet().stream()
            .allMatch(entry -> structure.unify(entry.getKey(), Value.oneOf(entry.getValue())));
  }

  private static Value cat(int categories) {
    return Value.oneOf(Category.members(categories).stream().map(Category::symbol).toList());
  }

  /** Whether a slot may take a word at all: the cheap half of parsing, before any unification. */
  boolean mayStand(Leaf leaf) {
    return leaf.token.readings().stream().anyMatch(reading -> hasLemma(leaf, reading));
  }
}
