package org.termweave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A finished run of the command line. */
record Invocation(int code, String out, String err) {

  /** Runs it in this JVM, with empty standard input. */
  static Invocation of(Object... args) {
    return withInput("", args);
  }

  static Invocation withInput(String input, Object... args) {
    InputStream in = System.in;
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ByteArrayOutputStream logged = new ByteArrayOutputStream();
    try {
      System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
      System.setOut(new PrintStream(printed, true, UTF_8));
      System.setErr(new PrintStream(logged, true, UTF_8));
      int code = Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
      return new Invocation(code, printed.toString(UTF_8), logged.toString(UTF_8));
    } finally {
      System.setIn(in);
      System.setOut(out);
      System.setErr(err);
    }
  }

  /** Prepares a run in a JVM of its own, with a heap such as {@code 128m}. */
  static ProcessBuilder process(String heap, Object... args) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command);
  }

  /** Each row of the TSV on standard output, as these columns joined by {@code |}. */
  List<String> rows(String... columns) {
    List<List<String>> table = out.lines().map(line -> List.of(line.split("\t", -1))).toList();
    return table.stream()
        .skip(1)
        .map(
            row ->
                Arrays.stream(columns)
                    .map(name -> row.get(table.get(0).indexOf(name)))
                    .collect(Collectors.joining("|")))
        .toList();
  }
}
