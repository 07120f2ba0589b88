package org.termweave;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A process that a test has started, with its output in files. Closing it kills it. */
public final class Program implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(15);

  private final Process process;
  private final Path out;
  private final Path err;

  /** Starts the process, with its output in the folder. */
  public Program(Path folder, ProcessBuilder builder) throws IOException {
    out = Files.createTempFile(folder, "out", ".log");
    err = Files.createTempFile(folder, "err", ".log");
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  /** The command that starts this JVM's java. */
  public static ProcessBuilder java(String classPath, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", classPath));
    command.addAll(arguments);
    return new ProcessBuilder(command);
  }

  /** Runs a process that must succeed, and gives its standard output. */
  public static String output(Path folder, ProcessBuilder builder) throws Exception {
    try (Program program = new Program(folder, builder)) {
      return program.succeed();
    }
  }

  /** Waits for exit code 0, and gives the standard output. */
  public String succeed() throws Exception {
    if (exitCode() != 0) {
      throw new AssertionError("exit code " + exitCode() + "\n" + out() + err());
    }
    return out();
  }

  /** Ends the standard input, and waits. */
  public int exitCode() throws Exception {
    process.getOutputStream().close();
    if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
      throw new AssertionError("still running\n" + err());
    }
    return process.exitValue();
  }

  /** Returns as soon as the condition holds, which must be before the process ends. */
  public void await(Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      if (process.waitFor(10, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
        throw new AssertionError("the condition never held\n" + err());
      }
    }
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  public String out() throws IOException {
    return new String(Files.readAllBytes(out), UTF_8);
  }

  public String err() throws IOException {
    return new String(Files.readAllBytes(err), UTF_8);
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
