package org.termweave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.termweave.io.Documents;
import org.termweave.io.Format;
import org.termweave.io.OutputFile;
import org.termweave.io.TableWriter;
import org.termweave.io.UserFiles;
import org.termweave.lexter.Candidate;
import org.termweave.lexter.Ranking;
import org.termweave.lexter.Rules;
import org.termweave.text.InputException;
import org.termweave.uima.CorpusExtractor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "extract",
    description = "Discovers the candidate terms of a corpus, and lists them best first.",
    footer = {
      "",
      "Examples:",
      "  termweave extract reports/ | head",
      "  termweave extract --lang fr --all --rank productivity --out candidates.xlsx rapports/",
      "  termweave extract --out terms.tsv reports/ && termweave index --terms terms.tsv reports/"
    })
final class ExtractCommand implements Callable<Integer> {
  @Mixin private LanguageOption language = new LanguageOption();

  @Option(names = "--all", description = "Also list the candidates below the score threshold.")
  private boolean all;

  @Option(
      names = "--rank",
      paramLabel = "MEASURE",
      description = "default, productivity, c-value or frequency.")
  private String rank = "default";

  @Option(
      names = "--boundary-rules",
      paramLabel = "FILE",
      description = "Boundary rules to use in place of ours.")
  private @Nullable String boundaryRules;

  @Option(
      names = "--parsing-rules",
      paramLabel = "FILE",
      description = "Parsing rules to use in place of ours.")
  private @Nullable String parsingRules;

  @Option(
      names = "--learned",
      paramLabel = "PATH",
      description = "Also write what was learned from the corpus.")
  private @Nullable Path learned;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() throws IOException {
    Ranking ranking = Ranking.named(rank);
    Format format = output.format(Format.TABLES);
    List<Path> others =
        TermOptions.paths(
            Stream.of(boundaryRules, parsingRules).filter(java.util.Objects::nonNull).toList());
    try (CorpusExtractor extractor = new CorpusExtractor(rules(), input.threads());
        Documents documents = input.documents();
        OutputFile file = output.open(documents.files(), others);
        OutputFile lessons =
            learned == null
                ? null
                : OutputFile.create(
                    learned, Stream.concat(documents.files().stream(), others.stream()).toList())) {
      try (Progress progress = Progress.of(documents.size(), false)) {
        extractor.addAll(documents, language.get(), progress);
      }
      List<Candidate> found = extractor.finish(ranking);
      if (found.isEmpty()) {
        throw new InputException("no candidate terms: " + extractor.whyEmpty());
      }
      List<Candidate> listed = found.stream().filter(c -> all || c.likely()).toList();
      TableWriter table =
          TableWriter.open(
              format,
              file.stream(),
              List.of(
                  "term",
                  "score",
                  "frequency",
                  "documents",
                  "productivity",
                  "head",
                  "expansion",
                  "pattern",
                  "forms"));
      for (Candidate c : listed) {
        table.row(
            c.term(),
            BigDecimal.valueOf(c.score()).setScale(4, RoundingMode.HALF_UP),
            c.frequency(),
            c.documents(),
            c.productivity(),
            c.head(),
            c.expansion(),
            c.pattern(),
            c.forms());
      }
      table.finish();
      file.commit();
      if (lessons != null) {
        Writer writer = new BufferedWriter(new OutputStreamWriter(lessons.stream(), UTF_8));
        extractor.learned().write(writer);
        writer.flush();
        lessons.commit();
      }
      return Summary.close(Summary.count(listed.size(), "candidate"), extractor.outcome());
    }
  }

  private Rules rules() {
    Rules rules = Rules.standard();
    if (boundaryRules != null) {
      rules = rules.withBoundaries(language.get(), UserFiles.read(boundaryRules));
    }
    return parsingRules == null
        ? rules
        : rules.withParsing(language.get(), UserFiles.read(parsingRules));
  }
}
