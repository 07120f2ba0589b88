package speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The measures that time whole processes. */
record Tables(Workload work, Processes processes) {

  private static final int PEER_PASSES = 6;
  private static final Pattern PASS = Pattern.compile("pass\\d+_s=([\\d.]+)");

  void index(String @Nullable [] peer) throws IOException {
    Path folder = work.folder();
    Path compiled = processes.scratch().resolve("terms.twv");
    processes.seconds(processes.compiling(work.language(), work.terms(), compiled));
    List<ProcessBuilder> runs = new ArrayList<>();
    runs.add(indexing("", work.terms(), 1, folder));
    runs.add(indexing("", compiled, Runtime.getRuntime().availableProcessors(), folder));
    List<Object> arguments = List.of(work.language().code(), work.terms(), folder, out());
    if (peer != null) {
      runs.add(processes.program(List.of(peer), arguments.toArray()));
    }
    double[] times = processes.medians(runs.toArray(ProcessBuilder[]::new));
    header("Indexing", "Measure", "Result");
    String[] measures = {
      "Whole process from a term list, one thread", "From a compiled file, all threads"
    };
    for (int i = 0; i < measures.length; i++) {
      row(
          "%s | %.1f s%s",
          measures[i],
          times[i],
          peer == null ? "" : against("%.1f s", times[2], times[2] / times[i]));
    }
    warm(peer, arguments);
    String label = work.labels().get(0).label();
    Path term = Workload.write(processes.scratch().resolve("one.tsv"), List.of(label));
    Path sentence = Files.writeString(processes.scratch().resolve("one.txt"), label + ".");
    double[] starts =
        new Processes(processes.scratch(), 3 * processes.rounds())
            .medians(indexing("", term, 1, sentence), processes.jvm(EmptyPipeline.class));
    row(
        "One term and one sentence | %.2f s, an empty uimaFIT pipeline %.2f s: %.2f times",
        starts[0], starts[1], starts[0] / starts[1]);
  }

  /** Each round runs our passes and then the peer's, so that a busy spell falls on both. */
  private void warm(String @Nullable [] peer, List<Object> arguments) throws IOException {
    double[][] seconds = new double[3][processes.rounds()];
    for (int round = 0; round < processes.rounds(); round++) {
      String[] ours = processes.java(Throughput.class, work).strip().split(" ", 2);
      seconds[0][round] = Double.parseDouble(ours[0]);
      seconds[1][round] = Double.parseDouble(ours[1]);
      if (peer != null) {
        processes.seconds(
            processes.program(
                List.of(peer),
                Stream.concat(arguments.stream(), Stream.of(PEER_PASSES)).toArray()));
        seconds[2][round] =
            PASS.matcher(processes.errors())
                .results()
                .mapToDouble(pass -> Double.parseDouble(pass.group(1)))
                .min()
                .orElseThrow();
      }
    }
    double theirs = Processes.median(seconds[2]);
    String[] measures = {
      "Warm aggregate with default parameters", "Warm aggregate without details"
    };
    for (int i = 0; i < measures.length; i++) {
      double ours = Processes.median(seconds[i]);
      row(
          "%s | %,.0f words a second%s",
          measures[i],
          work.words() / ours,
          peer == null ? "" : against("%,.0f", work.words() / theirs, theirs / ours));
    }
  }

  private static String against(String format, double theirs, double ratio) {
    return String.format(
        Locale.ROOT, ", the peer " + format + ": %.2f times as fast", theirs, ratio);
  }

  void scale() throws IOException {
    Path ten = work.tenTimesTheLines();
    double[] times =
        processes.medians(
            indexing("256m", work.terms(), 1, "--lines", work.lines()),
            indexing("256m", work.terms(), 1, "--lines", ten),
            indexing("", work.terms(), 1, "--lines", work.lines()),
            indexing("", work.terms(), 1, work.asOneDocument()),
            indexing("", work.terms(), 1, "--lines", ten),
            indexing("", work.terms(), 2, "--lines", ten));
    header("Scale", "Measure", "Result");
    row("One document a line, in a heap of 256 MB | %.1f s", times[0]);
    row(
        "Ten times the corpus, in that heap | %.1f s: %.2f times the time a word",
        times[1], times[1] / times[0] / 10);
    row(
        "The corpus as one document | %.1f s against %.1f s: %.2f times the time a word",
        times[3], times[2], times[3] / times[2]);
    row(
        "Two threads, ten times the corpus | %.1f s against %.1f s: %.2f times as fast",
        times[5], times[4], times[4] / times[5]);
    double[] once = compiling(work);
    double[] tenfold = compiling(work.withTenTimesTheTerms());
    row("Reading and compiling the terms | %.1f s, %.0f MB", once[0], once[1]);
    row(
        "Ten times the terms | %.1f s, %.0f MB: %.1f and %.1f times",
        tenfold[0], tenfold[1], tenfold[0] / once[0], tenfold[1] / once[1]);
  }

  void extract() throws IOException {
    double[][] rounds = new double[3][processes.rounds()];
    for (int round = 0; round < processes.rounds(); round++) {
      rounds[0][round] = processes.seconds(extracting(1, work.lines()));
      rounds[1][round] = processes.seconds(extracting(2, work.lines()));
      rounds[2][round] = Double.parseDouble(processes.java(Tagging.class, work).strip());
    }
    double[] times = Stream.of(rounds).mapToDouble(Processes::median).toArray();
    double tenfold = processes.seconds(extracting(2, work.tenTimesTheLines()));
    double tagging = times[2];
    header("Extraction, in a heap of 1 GB", "Measure", "Result");
    row("Segmenting and tagging alone, one thread | %.1f s", tagging);
    row("Whole process, one thread | %.1f s: %.1f times that", times[0], times[0] / tagging);
    row("Whole process, two threads | %.1f s", times[1]);
    row(
        "Ten times the corpus, two threads | %.1f s: %.2f times the time a word",
        tenfold, tenfold / times[1] / 10);
  }

  private double[] compiling(Workload terms) throws IOException {
    return Stream.of(processes.java(Compilation.class, terms).strip().split(" "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private ProcessBuilder indexing(String heap, Path terms, int threads, Object... input) {
    return command(
        heap, "index", threads, Stream.concat(Stream.of("--terms", terms), Stream.of(input)));
  }

  private ProcessBuilder extracting(int threads, Path lines) {
    return command("1g", "extract", threads, Stream.of("--lines", lines));
  }

  private ProcessBuilder command(String heap, String name, int threads, Stream<?> more) {
    Stream<Object> common =
        Stream.of(name, "--lang", work.language().code(), "--threads", threads, "--out", out());
    return processes.termweave(heap, Stream.concat(common, more).toArray());
  }

  private Path out() {
    return processes.scratch().resolve("out.tsv");
  }

  static void header(String title, String... columns) {
    System.out.printf(
        "%n### %s%n%n| %s |%n|%s%n",
        title, String.join(" | ", columns), "---|".repeat(columns.length));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void row(String format, Object... values) {
    System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
  }
}
