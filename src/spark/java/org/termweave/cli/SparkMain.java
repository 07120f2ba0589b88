package org.termweave.cli;

import java.io.IOException;
import org.termweave.text.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The class to name to spark-submit. Its commands take the command line's options. */
@Command(
    name = "termweave.jar",
    description = "Runs Termweave as an Apache Spark job.",
    subcommands = {SparkIndexCommand.class, SparkExtractCommand.class})
public final class SparkMain {
  @SuppressWarnings("UnusedVariable") // Picocli acts on it.
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  private boolean help;

  private SparkMain() {}

  public static void main(String[] args) {
    int code =
        new CommandLine(new SparkMain())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler((failure, command, parsed) -> report(failure))
            .execute(args);
    // YARN counts any call of exit as a failure.
    if (code != Main.DONE) {
      System.exit(code);
    }
  }

  private static int report(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException) {
        System.err.println("termweave: " + cause.getMessage());
        return Main.FAILED;
      }
    }
    if (failure instanceof IOException) {
      System.err.println("termweave: " + failure);
    } else {
      failure.printStackTrace(System.err);
    }
    return Main.FAILED;
  }
}
