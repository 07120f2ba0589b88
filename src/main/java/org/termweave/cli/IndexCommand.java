package org.termweave.cli;

import java.io.OutputStream;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.termweave.cli.console.Progress;
import org.termweave.cli.console.Summary;
import org.termweave.cli.options.GrammarOptions;
import org.termweave.cli.options.InputOptions;
import org.termweave.cli.options.OutputOptions;
import org.termweave.cli.options.OverlapOption;
import org.termweave.cli.options.ScoreOptions;
import org.termweave.compile.Grammars;
import org.termweave.compile.IndexSettings;
import org.termweave.io.documents.Document;
import org.termweave.io.documents.Documents;
import org.termweave.io.file.OutputFile;
import org.termweave.io.file.OutputFolder;
import org.termweave.io.results.HeadingTable;
import org.termweave.io.results.IndexedDocument;
import org.termweave.io.results.MatchRow;
import org.termweave.io.results.MatchWriter;
import org.termweave.io.table.Format;
import org.termweave.io.terms.TermLists;
import org.termweave.run.Runner;
import org.termweave.text.InputException;
import org.termweave.uima.cas.MatchRows;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the {@code index} aggregate over documents. */
@Command(
    name = "index",
    description = "Finds the terms of a list, and their variants, in documents.",
    footer = {
      "%nFormats: tsv, csv, jsonl, xlsx, html (a report), xmi and brat (folders).",
      "%nExamples:",
      "  termweave index --terms terms.txt reports/",
      "  termweave index --terms thesaurus.ttl --out report.html paper.pdf",
      "  termweave index --terms thesaurus.ttl --summary --top 5 --label-lang TAG reports/",
      "  termweave index --terms hp.obo --id-column pmid --text-column abstract papers.csv",
      "  echo 'blood and bone marrow cells' | termweave index --terms terms.txt"
    })
final class IndexCommand implements Callable<Integer> {
  private static final List<Format> FORMATS =
      Stream.concat(Format.TABLES.stream(), Stream.of(Format.HTML, Format.XMI, Format.BRAT))
          .toList();

  @Mixin private GrammarOptions grammar = new GrammarOptions();
  @Mixin private ScoreOptions scoring = new ScoreOptions();
  @Mixin private OverlapOption overlap = new OverlapOption();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(names = "--rejected", description = "Also list the matches that were refused.")
  private boolean rejected;

  @Option(
      names = "--summary",
      description = "List each document's subject headings, best first, instead of the matches.")
  private boolean summary;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "With --summary, keep each document's N best concepts.")
  private @Nullable Integer top;

  @Option(
      names = "--label-lang",
      paramLabel = "TAG",
      description = "The language of the 'preferred' column: any that the term list has.")
  private @Nullable String labelLanguage;

  @Option(
      names = "--save-text",
      paramLabel = "FOLDER",
      description = "Save each document's text, which the offsets refer to.")
  private @Nullable Path textFolder;

  private Map<String, String> labels = Map.of();
  private long matches;
  private long variants;

  private record Analysed(IndexedDocument document, Runnable writing) {}

  @Override
  public Integer call() {
    grammar.terms.required();
    if (top != null && (!summary || top < 1)) {
      throw new InputException("--top takes a number from 1, and goes with --summary");
    }
    Format format = output.format(summary ? Format.TABLES : FORMATS);
    boolean xmi = format == Format.XMI;
    IndexSettings.Builder chosen = scoring.addTo(grammar.settings());
    // In a summary the score that the user sees is the heading's.
    IndexSettings settings =
        (summary ? chosen.minScore(null) : chosen)
            .overlap(overlap.get())
            .writeRejected(rejected || xmi)
            .writeDetails(xmi)
            .writeTokens(xmi)
            .build();
    Future<?> compiling =
        input.threads() > 1
            ? Grammars.of(settings).prepare(settings.language(), input.threads())
            : null;
    try (Documents documents = input.documents();
        IndexOutput result = open(format, documents, settings);
        OutputFolder texts =
            textFolder == null ? null : OutputFolder.create(textFolder, inputs(documents));
        Progress progress = Progress.of(documents.size(), output.path() == null);
        Runner runner = Runner.of(settings)) {
      Runner.Outcome outcome =
          runner.run(
              documents,
              input.threads(),
              progress,
              (document, cas) -> analysed(document, cas, result),
              done -> deliver(done, texts));
      if (texts != null) {
        texts.commit();
      }
      result.commit();
      return Summary.close(
          Summary.count(matches, "match") + " (" + Summary.count(variants, "variant") + ")",
          outcome);
    } finally {
      Reference.reachabilityFence(compiling);
    }
  }

  private Analysed analysed(Document document, JCas cas, IndexOutput result) {
    IndexedDocument indexed = MatchRows.indexed(document, cas);
    return new Analysed(indexed, result.prepare(indexed.relabelled(labels), cas));
  }

  private void deliver(Analysed done, @Nullable OutputFolder texts) {
    for (MatchRow match : done.document.matches()) {
      matches += match.accepted() ? 1 : 0;
      variants += match.accepted() && !match.variation().equals("exact") ? 1 : 0;
    }
    if (texts != null) {
      texts.writeText(done.document.document());
    }
    done.writing.run();
  }

  private IndexOutput open(Format format, Documents documents, IndexSettings settings) {
    if (labelLanguage != null) {
      labels =
          TermLists.preferredLabels(
              grammar.terms.locations(),
              labelLanguage,
              grammar.terms.settings(grammar.language.get()));
    }
    if (format == Format.XMI || format == Format.BRAT) {
      return new FolderOutput(format, output.path(), documents.isSingle(), inputs(documents));
    }
    OutputFile file = output.open(List.of(), inputs(documents));
    List<String> kept = grammar.terms.kept();
    if (summary) {
      HeadingTable table = new HeadingTable(format, file.stream(), kept, labels);
      return new HeadingOutput(
          file,
          table,
          Grammars.of(settings),
          top == null ? Integer.MAX_VALUE : top,
          scoring.minScore());
    }
    OutputStream out = file.stream();
    return IndexOutput.ofFile(
        file,
        format == Format.HTML ? MatchWriter.report(out) : MatchWriter.table(format, out, kept));
  }

  private List<Path> inputs(Documents documents) {
    return Stream.concat(documents.files().stream(), scoring.filesWith(grammar.files()).stream())
        .toList();
  }
}
