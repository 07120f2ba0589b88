package org.termweave.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.termweave.io.Samples.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluateCommandTest {
  private static final String TEXT =
      "Wind and gas turbines have a rotor and a hub. A rotor causes acute myeloid leukemia.";
  private static final String HEADER = "document,begin,end,id\n";
  private static final String GOLD =
      HEADER + "a.txt,0,21,T1\na.txt,29,34,T2\na.txt,41,44,T9\na.txt,61,83,T3\n";

  @TempDir Path folder;

  private Invocation evaluate(String gold, Object... more) throws IOException {
    Stream<Object> args =
        Stream.of(
            "evaluate",
            "--terms",
            write(folder, "terms.tsv", "T1\twind turbine\nT2\trotor\nT3\tacute leukemia\n"),
            "--gold",
            write(folder, "gold.csv", gold),
            write(folder, "a.txt", TEXT));
    return Invocation.of(Stream.concat(args, Stream.of(more)).toArray());
  }

  @Test
  void scoresOverallAndByKindAndMetarule() throws IOException {
    Invocation run = evaluate(GOLD);
    assertThat(run.code()).isZero();
    assertThat(
            run.rows(
                "group", "name", "relation", "found", "right", "gold", "precision", "recall", "f1"))
        .startsWith(
            "overall|all|same|3|2|4|66.7|50.0|57.1",
            "overall|multi-word|same|1|1|2|100.0|50.0|66.7")
        .contains(
            "variation|exact|same|2|1|4|50.0|25.0|33.3",
            "variation|insertion|narrower|1|1|4|100.0|25.0|40.0");
    assertThat(run.rows("group", "relation", "right"))
        .contains("metarule|same|1", "metarule|narrower|1");
    assertThat(run.err())
        .contains("false T2 in a.txt (no mention)", "A [rotor] causes", "F1 57.1, 3 errors");
  }

  @Test
  void listsEachErrorWithItsCause() throws IOException {
    Path errors = folder.resolve("errors.tsv");
    evaluate(GOLD, "--errors", errors);
    assertThat(new Invocation(0, Files.readString(errors), "").rows("error", "id", "text", "cause"))
        .containsExactly(
            "missed|T9|hub|not in the term list",
            "false|T2|rotor|no mention",
            "missed|T3|acute myeloid leukemia|other relation");
  }

  @Test
  void otherRelationsCountIfAskedFor() throws IOException {
    assertThat(evaluate(GOLD, "--relations", "same,narrower").rows("found", "right"))
        .startsWith("4|3");
  }

  @Test
  void aSpanThatIsNearlyRightIsWrongAndWarnedOf() throws IOException {
    Invocation run = evaluate("Document;Begin;End;ID;Text\na;30;35;T2;rotor\nb;0;1;T2;\n");
    assertThat(run.rows("right", "gold")).startsWith("0|1");
    assertThat(run.err())
        .contains(
            "(other span)", "gold.csv:2: the offsets give 'otor', not 'rotor'", "such as 'b'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.txt,x,5,T1|gold.csv:2: expected a whole number",
        "a.txt,5,5,T1|gold.csv:2: end 5 is not after begin 5",
        "a.txt,5,500,T1|gold.csv:2: end 500 is past the end of a.txt",
        "b.txt,0,5,T1|none of its documents"
      })
  void aGoldFileThatDoesNotFitIsRefused(String row, String message) throws IOException {
    Invocation run = evaluate(HEADER + row);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
