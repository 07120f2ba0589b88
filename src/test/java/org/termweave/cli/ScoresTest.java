package org.termweave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scores without a profile. */
class ScoresTest {
  private static final String MERCURY = "id\tterm\nA\tMercury (metal)\nB\tMercury (planet)\n";

  @TempDir Path folder;

  @Test
  void theQualifierInTheDocumentPutsItsConceptFirst() {
    Workspace work = new Workspace(folder);
    assertThat(work.run("index", MERCURY, "Mercury is the smallest of the planets.").rows("id"))
        .containsExactly("B", "A");
    assertThat(work.run("index", MERCURY, "Mercury is a liquid metal.").rows("id"))
        .containsExactly("A", "B");
    assertThat(
            work.run("index", MERCURY, "Mercury is a liquid metal.", "--min-score", 0.5).rows("id"))
        .containsExactly("A");
  }

  @Test
  void theQualifierCountsTheSameForTheLastMentionOfMany() {
    String text = "PLANETS, not gunmetal. " + "We saw Mercury. ".repeat(30);
    Invocation run = new Workspace(folder).run("index", MERCURY, text);

    assertThat(run.rows("id", "score")).hasSize(60);
    assertThat(run.rows("id").subList(58, 60)).containsExactly("B", "A");
    assertThat(Set.copyOf(run.rows("id", "score"))).hasSize(2);
  }

  @Test
  void aNeighbourInTheDocumentPutsItsConceptFirst() {
    String thesaurus =
        """
        format-version: 1.2

        [Term]
        id: X:1
        name: crane
        is_a: X:3

        [Term]
        id: X:2
        name: crane
        is_a: X:4

        [Term]
        id: X:3
        name: machine

        [Term]
        id: X:4
        name: bird
        """;
    assertThat(
            new Workspace(folder).run("index", thesaurus, "The crane is a tall bird.").rows("id"))
        .containsExactly("X:2", "X:1", "X:4");
  }

  @Test
  void aVariantScoresLessTheFurtherItIsFromItsTerm() {
    List<Double> scores =
        new Workspace(folder)
                .run(
                    "index",
                    "blood cell",
                    "Blood cells died. Blood and skin cells died. Blood stem cells died.")
                .rows("score")
                .stream()
                .map(Double::valueOf)
                .toList();
    assertThat(scores).hasSize(3).allMatch(score -> score > 0 && score < 1);
    assertThat(scores.get(2)).isLessThan(scores.get(0)).isLessThan(scores.get(1));
  }

  @Test
  void explainShowsWhatMovedAScore() {
    Workspace work = new Workspace(folder);
    String text = "Mercury is a liquid metal.";
    String score = work.run("index", MERCURY, text).rows("score").get(0).substring(0, 5);
    assertThat(Invocation.of("explain", "--terms", work.file("terms.tsv", MERCURY), text).out())
        .contains(
            score + "  'Mercury' as Mercury (metal) [A]",
            "+1.40  the document has the qualifier elsewhere");
  }

  @Test
  void aMinimumOutsideTheScoresIsRefused() {
    assertThat(new Workspace(folder).run("index", "cell", "A cell.", "--min-score", 40).err())
        .contains("from 0 to 1");
  }
}
