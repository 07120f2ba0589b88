package speed;

import java.io.IOException;
import java.util.List;
import org.termweave.compile.IndexSettings;
import org.termweave.io.documents.Document;
import org.termweave.run.Runner;
import org.termweave.uima.cas.MatchRows;

/**
 * Prints the seconds of a warm pass of the index aggregate, from text in memory to rows: with a
 * pipeline's default parameters, and then without tokens, details and refusals.
 */
public final class Throughput {
  /** With fewer, the optimising compiler is still at work on two cores. */
  private static final int WARM_UP_WORDS = 9_000_000;

  private Throughput() {}

  public static void main(String[] args) throws IOException {
    Workload work = Workload.of(args);
    System.out.println(seconds(work, true) + " " + seconds(work, false));
  }

  private static double seconds(Workload work, boolean details) {
    IndexSettings settings =
        IndexSettings.builder()
            .terms(List.of(work.terms().toString()))
            .language(work.language())
            .writeDetails(details)
            .writeTokens(details)
            .writeRejected(details)
            .build();
    try (Runner runner = Runner.of(settings)) {
      Runnable pass =
          () ->
              work.documents()
                  .forEach(text -> runner.analyse(new Document("", text), MatchRows::indexed));
      return Processes.warmSeconds(
          (int) Math.max(3, Math.round((double) WARM_UP_WORDS / work.words())), pass);
    }
  }
}
