package org.termweave.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termweave.Program;

/** The start script, with this JVM and the classes under test. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path home;

  @BeforeEach
  void install() throws Exception {
    Files.createDirectory(home.resolve("bin"));
    for (String script : List.of("termweave", "locale.sh")) {
      Files.copy(Path.of("src/main/bin", script), home.resolve("bin").resolve(script));
    }
    Files.writeString(home.resolve("options"), "-XX:+UseSerialGC\n");
  }

  private Program start(String variable, String value) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("sh", home.resolve("bin/termweave").toString(), "--version");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("TERMWEAVE_CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put(variable, value.replace("FILE", home.resolve("options").toString()));
    return new Program(home, builder);
  }

  @ParameterizedTest
  @CsvSource({
    "_JAVA_OPTIONS, -XX:+UseG1GC",
    "JAVA_TOOL_OPTIONS, -XX:+UseSerialGC -Xmx200m",
    "JAVA_OPTS, @FILE",
    "JDK_JAVA_OPTIONS, @FILE",
    "JAVA_OPTS, -XX:VMOptionsFile=FILE"
  })
  void theUsersCollectorWins(String variable, String value) throws Exception {
    try (Program program = start(variable, value)) {
      assertThat(program.succeed()).startsWith("termweave ");
    }
  }

  @Test
  void aCompiledVocabularyDoesNotMakeARunALongOne() throws Exception {
    Path java = Files.createDirectories(home.resolve("jdk/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho \"$@\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Path text = Files.writeString(home.resolve("text.txt"), "A blood cell.");
    // Random, since a file system may store zeros in no room.
    byte[] bytes = new byte[42_000_000];
    new Random(1).nextBytes(bytes);
    Path list = Files.write(home.resolve("list"), bytes);
    byte[] fixture = Files.readAllBytes(Path.of("test-data/compiled/format-1.twv"));
    System.arraycopy(fixture, 0, bytes, 0, fixture.length);
    Path compiled = Files.write(home.resolve("compiled"), bytes);

    assertThat(optionsFor(compiled, text)).contains("TieredStopAtLevel=1");
    assertThat(optionsFor(list, text)).doesNotContain("TieredStopAtLevel=1");
    assertThat(optionsFor(compiled, list)).doesNotContain("TieredStopAtLevel=1");
  }

  private String optionsFor(Path terms, Path input) throws Exception {
    String script = home.resolve("bin/termweave").toString();
    ProcessBuilder builder =
        new ProcessBuilder("sh", script, "index", "--terms", terms.toString(), input.toString());
    builder.environment().put("JAVA_HOME", home.resolve("jdk").toString());
    try (Program program = new Program(home, builder)) {
      return program.succeed();
    }
  }

  @Test
  void optionsThatJavaRefusesDoNotPassForAFinishedRun() throws Exception {
    try (Program program = start("JAVA_OPTS", "-XX:+NoSuchOption")) {
      assertThat(program.exitCode()).isEqualTo(2);
      assertThat(program.err()).contains("Java cannot start", "NoSuchOption");
      assertThat(program.out()).isEmpty();
    }
  }
}
