package org.termweave.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.termweave.cli.options.GrammarOptions;
import org.termweave.cli.options.ScoreOptions;
import org.termweave.compile.Grammars;
import org.termweave.compile.IndexSettings;
import org.termweave.compile.TermSet;
import org.termweave.grammar.Rule;
import org.termweave.grammar.RuleDecompiler;
import org.termweave.grammar.RuleFile;
import org.termweave.grammar.TermEntry;
import org.termweave.grammar.generation.RuleGenerator;
import org.termweave.grammar.generation.Synonyms;
import org.termweave.io.documents.DocumentSource;
import org.termweave.io.file.UserFiles;
import org.termweave.language.Language;
import org.termweave.language.LanguageDetector;
import org.termweave.morphology.Lexicon;
import org.termweave.run.Explainer;
import org.termweave.run.Runner;
import org.termweave.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description =
        "Shows a sentence's readings, the rules that it activates, and the metarule that accepts or rejects each match, or why nothing matches.",
    footer = {
      "%nExamples:",
      "  termweave explain --term 'blood cell' 'cells from peripheral blood'",
      "  termweave explain --terms terms.txt --metarules mine.meta 'relaxation and the time'"
    })
final class ExplainCommand implements Callable<Integer> {
  @Option(names = "--term", paramLabel = "TERM", description = "A term to look for. Repeatable.")
  private List<String> labels = new ArrayList<>();

  @Option(names = "--features", description = "Also show every feature that a metarule can test.")
  private boolean features;

  @Mixin private GrammarOptions grammar = new GrammarOptions();

  @Mixin private ScoreOptions scoring = new ScoreOptions();

  @Parameters(paramLabel = "TEXT", arity = "1..*", description = "The sentence.")
  private List<String> words = new ArrayList<>();

  @Override
  public Integer call() {
    if (labels.isEmpty() && grammar.terms.locations().isEmpty()) {
      throw new InputException("no term: give --term TERM or --terms FILE");
    }
    String text = String.join(" ", words);
    Language chosen = grammar.language.get();
    Language language =
        chosen != null ? chosen : LanguageDetector.detect(text + " " + String.join(" ", labels));
    IndexSettings settings =
        scoring
            .addTo(grammar.settings())
            .language(language)
            .termSet(labels.isEmpty() ? null : rules(language))
            .build();
    Grammars.Compiled compiled = Grammars.of(settings).compiled(language);
    try (Runner runner = Runner.of(settings)) {
      runner.run(
          List.of(DocumentSource.of("the text", text)),
          1,
          size -> {},
          (document, cas) -> new Explainer(cas, compiled, settings).report(features),
          explanation -> System.out.print("Language: " + language.code() + "\n\n" + explanation));
    }
    return Main.DONE;
  }

  /** The rules are made here so that a term that gives none is an error, and not a warning. */
  private TermSet rules(Language language) {
    List<TermEntry> entries = new ArrayList<>();
    labels.forEach(
        label ->
            entries.add(
                new TermEntry(label, label, label, List.of(), "--term", entries.size() + 1)));
    Lexicon lexicon = Lexicon.of(language);
    String file = grammar.synonyms;
    Synonyms synonyms = file == null ? Synonyms.NONE : Synonyms.read(UserFiles.read(file), lexicon);
    Consumer<String> refuse =
        warning -> {
          throw new InputException(warning);
        };
    List<Rule> rules =
        RuleGenerator.generate(entries, lexicon, synonyms, refuse).stream()
            .map(RuleDecompiler::write)
            .toList();
    return TermSet.builder().rules(new RuleFile(List.of(), rules, List.of())).build();
  }
}
