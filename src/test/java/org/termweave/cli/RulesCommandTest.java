package org.termweave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulesCommandTest {
  @TempDir Path folder;

  @Test
  void lemmaWithAHyphenIsReported(@TempDir Path scratch) {
    String rule = "\nRule N1 -> N2 N3: <N2 lemma> = 'x-ray' <N3 lemma> = 'tube'.";
    assertThat(new Workspace(scratch).run("index", rule, "An x-ray tube.").err())
        .contains("terms.txt:2: the lemma 'x-ray' matches no word");
  }

  @Test
  void printsWordsAndRules() {
    Path terms = new Workspace(folder).file("terms.tsv", "T1\tcoronary arteries\n");
    assertThat(Invocation.of("rules", "--terms", terms).out().replaceAll("\\s+", " "))
        .contains(
            "Word 'artery': <cat> = N <inflection> = 3.",
            "Rule N1 -> N2 N3: <N1 label> = 'T1' <N1 term> = 'coronary arteries'",
            "<N2 lemma> = 'coronary' <N3 lemma> = 'artery'.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "fr"})
  void whatItPrintsIndexesLikeTheOriginal(String language) {
    String terms = "test-data/terms-" + language + ".tsv";
    String corpus = "test-data/corpus-" + language;
    Path rules = folder.resolve("terms.rules");
    Path metarules = folder.resolve("mine.meta");
    Invocation.of("rules", "--lang", language, "--terms", terms, "--out", rules);
    Invocation.of("rules", "--lang", language, "--metarules", "default", "--out", metarules);
    Invocation original = Invocation.of("index", "--lang", language, "--terms", terms, corpus);
    assertThat(original.rows("variation")).contains("exact", "coordination");
    assertThat(
            Invocation.of(
                    "index", "--lang", language, "--terms", rules, "--metarules", metarules, corpus)
                .out())
        .isEqualTo(original.out());
  }

  @Test
  void readsAFileOfFastr2InLatin1() throws IOException {
    Path rules =
        Files.writeString(
            folder.resolve("terms.R"),
            "Rule N1 -> N2 A3:\r\n<N1 lex> = 'N2' <N1 lab> = 'É1' <N2 lem> = 'artère' <A3 lem> = 'rénal'.\r\n",
            StandardCharsets.ISO_8859_1);
    Path text = new Workspace(folder).file("a.txt", "Les artères rénales.");
    assertThat(Invocation.of("index", "--lang", "fr", "--terms", rules, text).rows("text", "id"))
        .containsExactly("artères rénales|É1");
  }

  @Test
  void aBrokenMetagrammarIsLocated() {
    Path file =
        new Workspace(folder).file("mine.meta", "Metarule Perm(X1 -> X2 X3)\n X1 -> X3 X2.");
    Invocation run = Invocation.of("rules", "--metarules", file);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .contains("mine.meta:2:2: expected '=', found 'X1'")
        .doesNotContain("\tat ");
  }
}
