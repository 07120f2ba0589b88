package org.termweave.fastr;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.termweave.grammar.Metagrammars;
import org.termweave.grammar.Metarule;
import org.termweave.grammar.Variation;
import org.termweave.language.Language;
import org.termweave.language.Languages;

class MetagrammarTest {
  /** A comment that opens with {@code term: text} or {@code Not term: text}, and its metarule. */
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "\"(Not )?([^\":\n]+): ((?:[^\".]|(?<= [A-Z])\\. (?=[a-z]+\"))+)[^\"]*\"\nMetarule (\\w+)");

  static Stream<Language> languagesWithSentences() {
    return Languages.all().stream().filter(language -> Files.exists(sentences(language)));
  }

  private static Path sentences(Language language) {
    return Path.of("test-data/variants/sentences-" + language.code() + ".tsv");
  }

  /** A row's text has its one match in square brackets, or must have none. */
  @ParameterizedTest
  @MethodSource("languagesWithSentences")
  void judgesEverydaySentences(Language language) throws IOException {
    Path table = sentences(language);
    List<String> faults = new ArrayList<>();
    for (String line : Files.readAllLines(table).stream().skip(1).toList()) {
      String[] row = line.split("\t", -1);
      List<String> expected =
          row[2].isEmpty()
              ? List.of()
              : List.of(
                  String.join("|", row[1].replaceAll(".*\\[|].*", ""), row[0], row[2], row[3]));
      List<String> found = Engine.of(language, row[0]).accepted(row[1].replaceAll("[\\[\\]]", ""));
      if (!found.equals(expected)) {
        faults.add("\n" + line + " gave " + found);
      }
    }
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"EN,default", "FR,default", "EN,classic", "FR,classic"})
  void eachMetaruleHandlesTheExampleAboveIt(Language language, String name) {
    List<Metarule> metarules = Engine.metarules(name, language);
    Matcher example = EXAMPLE.matcher(requireNonNull(Metagrammars.builtIn(name, language)).text());
    List<String> faults = new ArrayList<>();
    for (Metarule metarule : metarules) {
      assertThat(example.find() ? example.group(4) : "").isEqualTo(metarule.name());
      assertThat(example.group(1) != null).as(metarule.name()).isEqualTo(metarule.negative());
      if (Variation.SYNONYM.in(metarule.variation())) {
        // It needs Word entries, which VariantKindsTest gives it.
        continue;
      }
      Engine engine =
          new Engine(
              Engine.lexicon(language),
              Engine.generate(language, example.group(2)),
              metarule.negative() ? metarules : List.of(metarule),
              Variation.DEFAULT);
      List<String> verdicts =
          engine.verdicts(example.group(3) + (example.group(3).startsWith("The ") ? "." : ""));
      if (verdicts.stream().noneMatch(verdict -> verdict.endsWith(": " + metarule.name()))) {
        faults.add("\n" + metarule.name() + " gave " + verdicts);
      }
    }
    assertThat(faults).isEmpty();
  }
}
