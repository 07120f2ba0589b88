package org.termweave.lexter.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.termweave.language.Language;
import org.termweave.lexter.SampleCorpus;

class WordNumbersTest {
  private static final List<TaggedText> TEXTS =
      List.of(
          SampleCorpus.tag(Language.of("en"), "The pilot valve opens. The pilot checks the valve."),
          SampleCorpus.tag(Language.of("fr"), "La valve pilote s’ouvre. La valve est neuve."),
          SampleCorpus.tag(Language.of("en"), "A worn valve leaks, and a worn pump leaks too."));

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5, 12, 1000})
  void aTextComesBackWholeHoweverFewWordsAreNumbered(int most) {
    WordNumbers numbers = new WordNumbers(most);
    List<byte[]> spooled = TEXTS.stream().map(text -> text.toBytes(numbers)).toList();

    for (int i = 0; i < spooled.size(); i++) {
      TaggedText back = TaggedText.fromBytes(spooled.get(i), numbers);
      assertThat(back.words).containsExactly(TEXTS.get(i).words);
      assertThat(back.toBytes()).isEqualTo(TEXTS.get(i).toBytes());
    }
  }

  @Test
  void aNumberedWordIsNotSpelledOut() {
    TaggedText text = TEXTS.get(0);

    assertThat(text.toBytes()).asString().contains("valve");
    assertThat(text.toBytes(new WordNumbers())).asString().doesNotContain("valve");
  }
}
