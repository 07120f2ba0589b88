package org.termweave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest {
  @Test
  void showsReadingsActivationsAndTheMetarule() {
    assertThat(
            Invocation.of("explain", "--term", "blood cell", "cells from peripheral blood").out())
        .contains(
            "cell N plural",
            "blood cell: N1 -> N2 N3 (blood/N cell/N), anchored on 'blood'",
            "accepted 'cells from peripheral blood' for blood cell: insertion+permutation, narrower, by metarule PermIns");
  }

  @Test
  void namesTheMetaruleThatRefuses() {
    assertThat(
            Invocation.of(
                    "explain",
                    "--metarules",
                    "classic",
                    "--term",
                    "relaxation time",
                    "relaxation and the time")
                .out())
        .contains(
            "rejected 'relaxation and the time' for relaxation time: coordination, by metarule NCoor");
  }

  @ParameterizedTest
  @CsvSource({
    "red blood, no word of the text has the lemma 'cell'",
    "blood has a cell, no metarule fits their order",
    "We drew blood. Cells died., too far apart"
  })
  void saysWhyNothingMatched(String text, String reason) {
    assertThat(Invocation.of("explain", "--term", "blood cell", text).out())
        .contains("Not matched", reason);
  }

  @Test
  void showsTheFeaturesThatMetarulesTest() {
    assertThat(Invocation.of("explain", "--features", "--term", "kidney", "renal").out())
        .contains("renal A: ", "modifier=yes", "nominal=no", "root=renal|kidney");
  }

  @Test
  void needsATerm() {
    Invocation run = Invocation.of("explain", "some text");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("give --term TERM or --terms FILE");
  }
}
