package org.termweave.fastr;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.termweave.grammar.TermRule;

/**
 * What rules have in common when only their lemmas differ. A list of 80,000 terms has a few
 * thousand shapes, and the metarules are applied to a shape when a rule first needs them.
 */
final class Shape {
  /** All that a metarule can see of a rule, but for its lemmas. */
  record Key(
      List<Filter> filters,
      long content,
      List<TermRule.Embedded> phrases,
      @Nullable String metaLabel) {}

  /** The negative metarules that refuse exact matches. */
  final List<Pattern> guards = new ArrayList<>(0);

  private final TermRule sample;
  private final Key key;
  private final Metagrammar metagrammar;
  private volatile @Nullable List<Pattern> positive;
  private volatile @Nullable List<Pattern> negative;

  Shape(TermRule sample, Key key, Metagrammar metagrammar) {
    this.sample = sample;
    this.key = key;
    this.metagrammar = metagrammar;
    guards.addAll(apply(metagrammar.guards));
  }

  List<Pattern> positive() {
    List<Pattern> patterns = positive;
    if (patterns == null) {
      patterns = apply(metagrammar.positive);
      positive = patterns;
    }
    return patterns;
  }

  List<Pattern> negative() {
    List<Pattern> patterns = negative;
    if (patterns == null) {
      patterns = apply(metagrammar.negative);
      negative = patterns;
    }
    return patterns;
  }

  private List<Pattern> apply(List<Transformation> transformations) {
    List<Pattern> patterns = new ArrayList<>();
    for (Transformation transformation : transformations) {
      String label = key.metaLabel;
      if (label == null || transformation.metaLabels.admits(label)) {
        new Binder(transformation, sample, key.filters, metagrammar, patterns).bind(key.phrases);
      }
    }
    return patterns;
  }
}
