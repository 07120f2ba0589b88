package org.termweave.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FeatureStructureTest {
  private final FeatureStructure noun = new FeatureStructure();
  private final FeatureStructure adjective = new FeatureStructure();

  private static Value is(String... atoms) {
    return Value.oneOf(List.of(atoms));
  }

  private static Value not(String... atoms) {
    return Value.noneOf(List.of(atoms));
  }

  @Test
  void disjunctionsIntersectAndNegationsAddUp() {
    assertThat(is("a", "b").unify(is("b", "c"))).isEqualTo(is("b"));
    assertThat(not("a").unify(is("a", "b"))).isEqualTo(is("b"));
    assertThat(not("a").unify(not("b"))).isEqualTo(not("a", "b"));
    assertThat(is("a").unify(is("b"))).isNull();
    assertThat(is("a").unify(not("a"))).isNull();
  }

  @Test
  void aSharedValueNarrowsFromBothSides() {
    assertThat(noun.share("number", adjective, "number")).isTrue();
    assertThat(adjective.unify("number", not("plural"))).isTrue();
    assertThat(noun.unify("number", is("singular", "plural"))).isTrue();
    assertThat(noun.unify("number", is("plural"))).isFalse();
  }

  @Test
  void sharingAPathSharesAllBelowIt() {
    assertThat(noun.unify("agreement gender", is("feminine"))).isTrue();
    assertThat(adjective.unify("agreement number", is("plural"))).isTrue();
    assertThat(noun.share("agreement", adjective, "agreement")).isTrue();
    assertThat(adjective.unify("agreement gender", is("feminine"))).isTrue();
    assertThat(noun.unify("agreement number", is("singular"))).isFalse();
  }

  @Test
  void sharingIsTransitive() {
    FeatureStructure other = new FeatureStructure();
    assertThat(noun.unify("gender", is("feminine"))).isTrue();
    assertThat(other.unify("gender", is("masculine"))).isTrue();
    assertThat(noun.share("gender", adjective, "gender")).isTrue();
    assertThat(adjective.share("gender", other, "gender")).isFalse();
  }

  @Test
  void anAtomHasNoFeatures() {
    assertThat(noun.unify("agreement", is("none"))).isTrue();
    assertThat(adjective.unify("agreement number", is("plural"))).isTrue();
    assertThat(noun.unify("agreement number", is("plural"))).isFalse();
    assertThat(adjective.unify("agreement", is("none"))).isFalse();
  }

  @Test
  void aCycleUnifies() {
    assertThat(noun.share("head", noun, "head head")).isTrue();
    assertThat(noun.unify("head head head number", is("plural"))).isTrue();
    assertThat(noun.unify("head number", is("singular"))).isFalse();
  }

  @Test
  void aFeatureThatAWordDoesNotStateUnifiesWithAnything() {
    Constraint feminine = Constraint.of("gender", is("feminine"));
    assertThat(feminine.admits(Features.of("number", "plural"))).isTrue();
    assertThat(feminine.admits(Features.of("gender", "masculine"))).isFalse();
    assertThat(feminine.unify(Constraint.of("gender", not("feminine")))).isNull();
  }
}
