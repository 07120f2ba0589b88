package org.termweave.service.vocabulary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.termweave.compile.Grammars;
import org.termweave.compile.IndexSettings;
import org.termweave.io.documents.Document;
import org.termweave.io.results.IndexedDocument;
import org.termweave.io.results.MatchRow;
import org.termweave.language.Language;
import org.termweave.run.Explainer;
import org.termweave.run.Runner;
import org.termweave.terminology.scoring.FoundTerm;
import org.termweave.terminology.scoring.MatchModel;
import org.termweave.terminology.subjects.Subject;
import org.termweave.uima.cas.MatchRows;

/** The {@code index} aggregate under one set of options. Thread-safe. */
public final class EditionRunner {
  /** What the log calls any text, since even a document's name is the user's own business. */
  private static final String LOGGED_NAME = "a request's text";

  private final IndexSettings settings;
  private final Grammars grammars;
  private final Runner runner;
  private final Map<Language, Grammars.Compiled> compiled = new ConcurrentHashMap<>();
  final UseCount users;

  EditionRunner(IndexSettings settings) {
    this.settings = settings;
    grammars = Grammars.of(settings);
    runner = Runner.of(settings);
    users = new UseCount(runner::close);
  }

  /** A text that has been through the aggregate. It is valid only while it is being harvested. */
  public final class Analysis {
    private final JCas cas;
    private final IndexedDocument indexed;
    private @Nullable Map<FoundTerm, List<MatchModel.Reason>> reasons;

    private Analysis(Document document, JCas cas) {
      this.cas = cas;
      indexed = MatchRows.indexed(document, cas);
    }

    public IndexedDocument indexed() {
      return indexed;
    }

    public Grammars.Compiled grammar() {
      return compiled.computeIfAbsent(Language.of(indexed.language()), grammars::compiled);
    }

    /** The subject headings, best first. */
    public List<Subject> subjects() {
      return grammar().scoring().subjects(indexed.document().text(), indexed.matches());
    }

    public Explainer explainer() {
      return new Explainer(cas, grammar(), settings);
    }

    /** The parts of a match's score. */
    public List<MatchModel.Reason> reasons(MatchRow match) {
      if (reasons == null) {
        reasons = new HashMap<>();
        for (Explainer.Scored scored : explainer().scores()) {
          reasons.putIfAbsent(scored.match(), scored.reasons());
        }
      }
      return reasons.getOrDefault(match.found(), List.of());
    }
  }

  /** Analyses a text. A null language stands for the vocabulary's, or else the detected one. */
  public <R> R analyse(
      Document document, @Nullable Language language, Function<Analysis, R> harvest) {
    return runner.analyse(
        new Document(LOGGED_NAME, document.text()),
        language != null ? language : settings.language(),
        (unnamed, cas) -> {
          Analysis analysis = new Analysis(document, cas);
          // Notes the language as one in use, and keeps its grammar while this pipeline lasts.
          analysis.grammar();
          return harvest.apply(analysis);
        });
  }

  /** Compiles a language now, so that no request waits for it. */
  public Grammars.Compiled prepare(Language language) {
    return analyse(new Document("", "a"), language, Analysis::grammar);
  }

  /** The languages that it has been used in. */
  Set<Language> languages() {
    return Set.copyOf(compiled.keySet());
  }
}
