package org.termweave.morphology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.termweave.language.Language;
import org.termweave.morphology.Dictionary.Entry;

class DictionaryTest {
  private final Dictionary english = Dictionary.of(Language.of("en"));
  private final Dictionary french = Dictionary.of(Language.of("fr"));

  @Test
  void readings() {
    assertThat(english.lookup("mice")).containsExactly(new Entry("mouse", "NNS"));
    assertThat(french.lookup("artères")).containsExactly(new Entry("artère", "N f p"));
    assertThat(french.lookup("est")).contains(new Entry("être", "V etre ind pres 3 s"));
    assertThat(english.lookup("turbine+A")).isEmpty();
    assertThat(english.lookup("")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"greenhouses", "Websites", "a", "", "portefeuilles", "étés", "in+N", "zzz"})
  void theStartsOfAWordAreThoseThatTheDictionaryHas(String word) {
    for (Dictionary dictionary : List.of(english, french)) {
      assertThat(dictionary.starts(word).stream().toArray())
          .containsExactly(
              IntStream.rangeClosed(1, word.length())
                  .filter(length -> dictionary.contains(word.substring(0, length)))
                  .toArray());
    }
  }

  @Test
  void frequencies() {
    assertThat(english.frequency("turbine")).isEqualTo(11);
    assertThat(english.frequency("colour")).isEqualTo(12);
    assertThat(french.frequency("artère")).isEqualTo(8);
    assertThat(french.frequency("arteresse")).isEqualTo(Dictionary.UNKNOWN);
  }

  @Test
  void accentsAreRestoredAndNeverRemoved() {
    assertThat(french.restoreAccents("ARTERE")).containsExactly("artère");
    assertThat(french.restoreAccents("coeur")).containsExactly("cœur");
    assertThat(french.restoreAccents("pâte")).containsExactlyInAnyOrder("pâte", "pâté");
  }

  @Test
  void aLineEndHyphenStaysOnlyInACompound() {
    assertThat(english.rejoin("tu-\nmor")).isEqualTo("tumor");
    assertThat(english.rejoin("blood-\ncell")).isEqualTo("blood-cell");
    assertThat(english.rejoin("IL-\n2")).isEqualTo("IL-2");
    assertThat(english.rejoin("gluco-\ncerebrosidase")).isEqualTo("glucocerebrosidase");
  }
}
