package org.termweave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder in which a command runs on one term list and one text. */
record Workspace(Path folder) {

  Path file(String name, String text) {
    try {
      // A new folder each time, since grammars are kept by their files' names and dates.
      return Files.writeString(Files.createTempDirectory(folder, "in").resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Invocation run(String command, String terms, String text, Object... options) {
    Stream<Object> args =
        Stream.of(
            command, "--threads", 1, "--terms", file("terms.txt", terms), file("a.txt", text));
    return Invocation.of(Stream.concat(args, Stream.of(options)).toArray());
  }

  /** The rows of {@code index}, as {@code text|term|variation|relation}. */
  List<String> index(String terms, String text, Object... options) {
    Invocation run = run("index", terms, text, options);
    assertThat(run.code()).as(run.err()).isZero();
    return run.rows("text", "term", "variation", "relation");
  }
}
