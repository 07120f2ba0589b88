package org.termweave.grammar;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.termweave.feature.Equation;
import org.termweave.feature.Equation.Reference;

/** A metarule: it turns a rule that unifies with its source into a rule for variants. */
public record Metarule(
    String name, Node.Phrase source, Node.Phrase target, List<Equation> equations) {

  /** The features of the root that describe the metarule, and do not constrain a word. */
  public static final Set<String> DIRECTIVES =
      Set.of("metaLabel", "variation", "relation", "status");

  /** The features through which a new node can stand for a word of the term. */
  public static final List<String> TIES = List.of("lemma", "root", "syn", "base");

  /** A node of the target that stands for a node of the source, such as a derived word. */
  public record Tie(Reference word, Reference term) {}

  /** Whether it rejects what it matches: by its status, or else by a name like NCoor or NegCoor. */
  public boolean negative() {
    String status = directive("status");
    return status == null ? name.matches("(N|Neg)[A-Z].*") : status.equals("rejected");
  }

  /** The kinds of variation, as stated or else as the name tells; -1 if neither does. */
  public int variation() {
    String stated = directive("variation");
    if (stated != null) {
      return Variation.named(stated);
    }
    String lower = name.toLowerCase(Locale.ROOT);
    int kinds = Variation.EXACT;
    kinds |= lower.contains("coor") ? Variation.COORDINATION.bit() : 0;
    kinds |= name.contains("Ins") || lower.startsWith("ins") ? Variation.INSERTION.bit() : 0;
    kinds |= lower.contains("perm") ? Variation.PERMUTATION.bit() : 0;
    for (Tie tie : ties()) {
      kinds |= tie.word.path().equals("syn") ? Variation.SYNONYM.bit() : Variation.DERIVATION.bit();
    }
    return kinds == Variation.EXACT ? -1 : kinds;
  }

  /** As stated; or else narrower for an insertion, and same for the other kinds. */
  public Relation relation() {
    String stated = directive("relation");
    Relation relation = stated == null ? null : Relation.named(stated);
    if (relation != null) {
      return relation;
    }
    return Variation.INSERTION.in(variation()) ? Relation.NARROWER : Relation.SAME;
  }

  public boolean isRoot(String node) {
    return node.equals(source.name()) || node.equals(target.name());
  }

  public boolean isDirective(Equation equation) {
    return isRoot(equation.left().node()) && DIRECTIVES.contains(equation.left().path());
  }

  public List<Tie> ties() {
    return equations.stream().map(this::tie).filter(Objects::nonNull).toList();
  }

  /** The tie that an equation makes, if it makes one. */
  public @Nullable Tie tie(Equation equation) {
    if (equation instanceof Equation.Shares shares
        && TIES.contains(shares.left().path())
        && TIES.contains(shares.right().path())) {
      Set<String> before = source.names();
      Set<String> after = target.names();
      for (Tie tie :
          List.of(new Tie(shares.left(), shares.right()), new Tie(shares.right(), shares.left()))) {
        if (!before.contains(tie.word.node()) && !after.contains(tie.term.node())) {
          return tie;
        }
      }
    }
    return null;
  }

  private @Nullable String directive(String feature) {
    for (Equation equation : equations) {
      if (equation instanceof Equation.Is is
          && isDirective(is)
          && is.left().path().equals(feature)) {
        return String.join("+", is.atoms());
      }
    }
    return null;
  }
}
