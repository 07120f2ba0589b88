package org.termweave.cli;

import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.termweave.io.Documents;
import org.termweave.io.Format;
import org.termweave.io.MatchWriter;
import org.termweave.io.OutputFile;
import org.termweave.uima.Aggregates;
import org.termweave.uima.Batch;
import org.termweave.uima.Matches;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "index",
    description = "Finds the terms of a list, and their variants, in documents.")
final class IndexCommand implements Callable<Integer> {
  @Mixin private GrammarOptions grammar = new GrammarOptions();
  @Mixin private OverlapOption overlap = new OverlapOption();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(names = "--rejected", description = "Also list what a negative metarule refused.")
  private boolean rejected;

  @Override
  public Integer call() {
    grammar.terms.required();
    Format format = output.format(Format.TABLES);
    Map<String, Object> parameters = grammar.parameters();
    parameters.put("overlap", overlap.get());
    parameters.put("writeRejected", rejected);
    parameters.put("writeDetails", false);
    try (Documents documents = input.documents();
        OutputFile file = output.open(documents.files(), grammar.files());
        Progress progress = Progress.of(documents.size(), output.path() == null)) {
      MatchWriter writer = MatchWriter.table(format, file.stream(), grammar.terms.kept());
      AtomicLong matches = new AtomicLong();
      Batch.Outcome outcome =
          new Batch(
                  Aggregates.named(Aggregates.INDEX, parameters),
                  grammar.language.get(),
                  input.threads(),
                  progress)
              .run(
                  documents,
                  Matches::indexed,
                  document -> {
                    matches.addAndGet(document.matches().size());
                    writer.write(document);
                  });
      writer.finish();
      file.commit();
      return Summary.close(Summary.count(matches.get(), "match"), outcome);
    }
  }
}
