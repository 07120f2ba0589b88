package org.termweave.review;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a new {@link Sample}. */
abstract class SampleCase {
  @TempDir Path folder;
  Sample sample;

  @BeforeEach
  void openSample() {
    sample = new Sample(folder);
  }

  @AfterEach
  void closeSample() {
    sample.close();
  }
}
