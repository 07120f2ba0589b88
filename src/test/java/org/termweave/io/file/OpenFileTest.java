package org.termweave.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenFileTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "0, 9",
    "9, 0",
    "9, 9",
    "9, 10",
    "9, 8192",
    "8191, 8191",
    "8191, 9000",
    "-1, 9"
  })
  void aFileIsReadWholeWhateverSizeItHadWhenListed(long listed, int size) throws IOException {
    byte[] bytes = new byte[size];
    new Random(1).nextBytes(bytes);
    InputFile file =
        new InputFile("log.txt", null, listed, true, null, () -> new ByteArrayInputStream(bytes));

    try (OpenFile open = OpenFile.of(file)) {
      assertThat(open.bytes()).isEqualTo(bytes);
    }
  }
}
