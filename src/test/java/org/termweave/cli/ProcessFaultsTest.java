package org.termweave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.termweave.io.Samples.write;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: pipes, signals and a small heap. */
@Timeout(300)
@EnabledOnOs({OS.LINUX, OS.MAC})
class ProcessFaultsTest {
  private static final String HEAP = "128m";
  private static final byte[] LINES = "The rotor turns.\n".repeat(20_000).getBytes(UTF_8);

  @TempDir Path folder;
  private Path terms;

  @BeforeEach
  void writeTerms() throws IOException {
    terms = write(folder, "terms.txt", "rotor\n");
  }

  private static Invocation finish(Process process) throws IOException, InterruptedException {
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), "", err);
  }

  /** A small file that unpacks to this many megabytes of spaces. */
  private Path packed(String name, int megabytes) throws IOException {
    Path file = folder.resolve(name);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(" ".repeat(1 << 20).getBytes(UTF_8));
    }
    byte[] member = Files.readAllBytes(file);
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int i = 0; i < megabytes; i++) {
        out.write(member);
      }
    }
    return file;
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws IOException, InterruptedException {
    Process process =
        Invocation.process(
                HEAP, "index", "--terms", terms, "--lines", write(folder, "a.txt", LINES))
            .start();
    assertThat(process.getInputStream().readNBytes(8)).asString(UTF_8).isEqualTo("document");
    process.getInputStream().close();
    assertThat(finish(process)).isEqualTo(new Invocation(0, "", terms + ": 1 concept, 1 label\n"));
  }

  @Test
  void aFullDiskIsAFailure() throws IOException, InterruptedException {
    File full = new File("/dev/full");
    assumeTrue(full.exists(), "this system has no /dev/full");
    Invocation run =
        finish(
            Invocation.process(HEAP, "index", "--terms", terms, terms)
                .redirectOutput(full)
                .start());
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("termweave: cannot write standard output");
  }

  @Test
  void anInterruptedRunLeavesTheEarlierResultAndNothingElse()
      throws IOException, InterruptedException {
    Path out = write(folder, "results/out.tsv", "earlier");
    Process process =
        Invocation.process(HEAP, "index", "--terms", terms, "--lines", "--out", out, "-").start();
    // This is more than a pipe holds, so the run is well under way when the write returns.
    process.getOutputStream().write(LINES);
    assertThat(out.getParent().toFile().list()).hasSize(2);
    process.toHandle().destroy();
    assertThat(process.waitFor()).isNotZero();
    assertThat(out).hasContent("earlier");
    assertThat(out.getParent().toFile().list()).containsExactly("out.tsv");
  }

  @Test
  void documentsPastTheLimitsAreSkippedInASmallHeap() throws IOException, InterruptedException {
    Path large = write(folder, "large.txt", LINES);
    try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
      sparse.setLength(300 << 20);
    }
    Invocation run =
        finish(
            Invocation.process(
                    HEAP,
                    "index",
                    "--terms",
                    terms,
                    large,
                    packed("a.txt.gz", 600),
                    packed("b.html.gz", 600),
                    terms)
                .start());
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err())
        .contains(
            "large.txt: over the limit of 32 MB",
            "a.txt.gz: over the limit",
            "b.html.gz: over the limit",
            "in 1 document; 3 skipped");
  }

  @Test
  void aTermListPastTheLimitIsRefusedInASmallHeap() throws IOException, InterruptedException {
    Invocation run =
        finish(
            Invocation.process(HEAP, "index", "--terms", packed("terms.gz", 600), terms).start());
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("terms.gz: over the limit of 512 MB").hasLineCount(1);
  }

  @Test
  void debugAddsTheStackTrace() throws IOException, InterruptedException {
    Invocation run =
        finish(
            Invocation.process(HEAP, "index", "--debug", "--terms", terms, folder.resolve("absent"))
                .start());
    assertThat(run.err()).contains("absent: no such file", "\tat org.termweave.");
  }
}
