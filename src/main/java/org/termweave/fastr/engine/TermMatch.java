package org.termweave.fastr.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.termweave.grammar.Relation;
import org.termweave.grammar.TermRule;
import org.termweave.grammar.Variation;

/**
 * A term in the text, or a would-be variant that a negative metarule refused.
 *
 * @param first the first word that it covers
 * @param last the last word that it covers
 * @param words for each slot of the rule, the word that stands for it, or -1
 * @param variation a set of {@link Variation}s
 * @param metarule empty when none was needed
 */
@SuppressWarnings("ArrayRecordComponent")
public record TermMatch(
    TermRule rule,
    int first,
    int last,
    int[] words,
    int variation,
    Relation relation,
    String metarule,
    boolean accepted) {

  static final Comparator<TermMatch> ORDER = TermMatch::compare;

  /** By place, the longer first; then by concept; then the best account of the same words first. */
  public static int compare(TermMatch a, TermMatch b) {
    int order = compareMentions(a, b);
    return order != 0 ? order : a.distance() - b.distance();
  }

  /** By place and concept alone. */
  @SuppressWarnings("ReferenceEquality")
  public static int compareMentions(TermMatch a, TermMatch b) {
    int order = a.first != b.first ? a.first - b.first : b.last - a.last;
    return order != 0 || a.rule == b.rule ? order : a.concept().compareTo(b.concept());
  }

  public String concept() {
    return rule.entry().id();
  }

  /** Whether it is an accepted match with no variation. */
  public boolean exact() {
    return accepted && variation == Variation.EXACT;
  }

  public boolean same() {
    return accepted && relation == Relation.SAME;
  }

  public boolean has(int word) {
    for (int one : words) {
      if (one == word) {
        return true;
      }
    }
    return false;
  }

  private int distance() {
    int far = relation == Relation.SAME ? 0 : relation == Relation.NARROWER ? 16 : 32;
    return (accepted ? 0 : 64) + far + Integer.bitCount(variation);
  }

  /** Sorts matches, and keeps one for each concept at each span. */
  public static List<TermMatch> best(List<TermMatch> matches) {
    matches.sort(ORDER);
    List<TermMatch> best = new ArrayList<>(matches.size());
    TermMatch previous = null;
    for (TermMatch match : matches) {
      if (previous == null || compareMentions(previous, match) != 0) {
        best.add(match);
      }
      previous = match;
    }
    return best;
  }
}
