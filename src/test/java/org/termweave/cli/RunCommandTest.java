package org.termweave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.termweave.Program;

/** Our CPE descriptors, against the commands that they must agree with. */
class RunCommandTest {
  private static final String TERMS = "test-data/terms-en.tsv";
  private static final String TEXTS = "test-data/corpus-en";

  @TempDir Path folder;

  private static String[] run(String cpe, String... settings) {
    List<String> words = new ArrayList<>(List.of("run", "pipelines/" + cpe + ".xml"));
    for (String setting : settings) {
      words.addAll(List.of("--set", setting));
    }
    return words.toArray(String[]::new);
  }

  private Program start(String... words) throws IOException {
    List<String> arguments =
        Stream.concat(Stream.of(Main.class.getName()), Stream.of(words)).toList();
    return new Program(folder, Program.java(System.getProperty("java.class.path"), arguments));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "fr"})
  void fourThreadsGiveTheBytesOfIndex(String language) {
    String terms = "test-data/terms-" + language + ".tsv";
    String texts = "test-data/corpus-" + language;
    Path expected = folder.resolve("index.tsv");
    Path actual = folder.resolve("cpe.tsv");
    assertThat(Main.run("index", "--terms", terms, "--out", expected.toString(), texts)).isZero();
    assertThat(
            Main.run(
                run(
                    "index-cpe",
                    "terms=" + terms,
                    "input=" + texts,
                    "output=" + actual,
                    "threads=4")))
        .isZero();
    assertThat(actual).hasSameBinaryContentAs(expected).content().contains("\tcoordination\t");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "fr"})
  void fourThreadsGiveTheBytesOfExtract(String language) {
    String texts = "test-data/corpus-" + language;
    Path expected = folder.resolve("extract.tsv");
    Path actual = folder.resolve("cpe.tsv");
    assertThat(Main.run("extract", "--all", "--out", expected.toString(), texts)).isZero();
    assertThat(
            Main.run(
                run("extract-cpe", "all=true", "input=" + texts, "output=" + actual, "threads=4")))
        .isZero();
    assertThat(actual).hasSameBinaryContentAs(expected);
  }

  @Test
  void xmiCanBeIndexedAgain() throws Exception {
    Path texts = Files.createDirectory(folder.resolve("texts"));
    Files.writeString(texts.resolve("a.txt"), "Page one.\fRenal and hepatic failure.");
    Path terms = Files.writeString(folder.resolve("terms.txt"), "renal failure\n");
    Path xmi = folder.resolve("xmi");
    assertThat(Main.run(run("index-xmi-cpe", "terms=" + terms, "input=" + texts, "output=" + xmi)))
        .isZero();
    assertThat(xmi.resolve("TypeSystem.xml")).content().contains("org.termweave.type.TermVariant");
    assertThat(xmi.resolve("a.txt.xmi")).content().contains("TermVariant");

    Path table = folder.resolve("again.tsv");
    assertThat(
            Main.run(
                "index", "--terms", terms.toString(), "--out", table.toString(), xmi.toString()))
        .isZero();
    assertThat(table).content().contains("\t10\t35\trenal failure\t");
  }

  @Test
  void descriptorThatIsNotXmlIsRefusedWithItsLine() throws Exception {
    Invocation run = Invocation.of("run", Files.writeString(folder.resolve("cpe.xml"), "\nhello"));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("cpe.xml: line 2: not well-formed XML");
  }

  @Test
  void brokenTermListIsAFailedRun() throws Exception {
    Path terms = Files.writeString(folder.resolve("empty.txt"), "");
    Path output = folder.resolve("out.tsv");
    assertThat(Main.run(run("index-cpe", "terms=" + terms, "input=" + TEXTS, "output=" + output)))
        .isEqualTo(Main.FAILED);
    assertThat(output).doesNotExist();
  }

  @Test
  void killedRunDoesOnlyWhatIsLeft() throws Exception {
    Path late = Files.createDirectory(folder.resolve("late"));
    Files.writeString(late.resolve("last.txt"), "The last document.");
    Files.write(late.resolve("broken.pdf"), "%PDF-1.4 and no more".getBytes(UTF_8));
    Path output = Files.createDirectory(folder.resolve("out"));
    int early = Path.of(TEXTS).toFile().list().length;
    // The reader waits on standard input, so the kill is sure to come part-way.
    String[] words =
        run(
            "index-cpe",
            "terms=" + TERMS,
            "input=" + TEXTS,
            "input=-",
            "input=" + late,
            "output=" + output,
            "threads=4");
    try (Program first = start(words)) {
      first.await(() -> results(output).size() == early);
    }
    Map<String, FileTime> before = results(output);

    try (Program second = start(words)) {
      assertThat(second.exitCode()).isEqualTo(Main.SKIPPED);
      assertThat(second.err())
          .contains(
              early + " documents were already done",
              "skipped broken.pdf",
              "2 documents; 1 skipped")
          .doesNotContain("\tat ");
    }
    assertThat(results(output)).containsAllEntriesOf(before).containsKey("last.txt.tsv");
  }

  private static Map<String, FileTime> results(Path output) throws IOException {
    Map<String, FileTime> times = new TreeMap<>();
    try (Stream<Path> files = Files.list(output)) {
      for (Path file : files.filter(file -> file.toString().endsWith(".tsv")).toList()) {
        times.put(file.getFileName().toString(), Files.getLastModifiedTime(file));
      }
    }
    return times;
  }
}
