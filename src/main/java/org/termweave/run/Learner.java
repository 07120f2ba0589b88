package org.termweave.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.termweave.compile.Grammars;
import org.termweave.compile.IndexSettings;
import org.termweave.compile.TermSet;
import org.termweave.grammar.TermEntry;
import org.termweave.io.documents.DocumentSource;
import org.termweave.io.results.IndexedDocument;
import org.termweave.io.results.MatchRow;
import org.termweave.terminology.scoring.FoundTerm;
import org.termweave.terminology.training.Gain;
import org.termweave.terminology.training.HeadingLearner;
import org.termweave.terminology.training.MarkedText;
import org.termweave.terminology.training.MatchLearner;
import org.termweave.text.Internal;
import org.termweave.uima.cas.MatchRows;

/** Gathers the documents of one language with their answers, and learns from them. */
@Internal
public final class Learner {
  private final Grammars.Compiled grammar;
  private final List<MarkedText> marked = new ArrayList<>();
  private final List<HeadingLearner.Catalogued> catalogued = new ArrayList<>();

  /** Takes the grammar that the documents are indexed with. */
  public Learner(Grammars.Compiled grammar) {
    this.grammar = grammar;
  }

  /** The settings under which to index the documents for {@link #addMentions}. */
  public static IndexSettings forMentions(IndexSettings settings) {
    return settings.toBuilder().profile(null).minScore(null).allSenses(true).overlap("all").build();
  }

  /** The arguments are the components of a {@link MarkedText}. */
  public void addMentions(
      IndexedDocument indexed, Set<MarkedText.Mark> marks, Set<MarkedText.Mark> variants) {
    marked.add(
        new MarkedText(indexed.document().text(), marks, variants, found(indexed.matches())));
  }

  public void addHeadings(IndexedDocument indexed, Set<String> ids) {
    catalogued.add(
        new HeadingLearner.Catalogued(
            grammar.scoring().cues(indexed.document().text(), indexed.matches()), ids));
  }

  public Gain learnHeadings() {
    return new HeadingLearner(catalogued, grammar.scoring().concepts()).learn();
  }

  /** Takes the settings that the profile will be used with. */
  public Gain learnMatches(IndexSettings settings, int threads) {
    return new MatchLearner(
            marked,
            grammar.scoring().concepts(),
            grammar.terms().lexicon(),
            settings.overlap().equals("longest"),
            labels -> indexWith(labels, settings, threads))
        .learn();
  }

  private List<List<FoundTerm>> indexWith(
      List<TermEntry> labels, IndexSettings settings, int threads) {
    TermSet.Builder terms = TermSet.builder().addAll(grammar.terms().terms());
    labels.forEach(terms::entry);
    List<List<FoundTerm>> matches = new ArrayList<>();
    try (Runner runner =
        Runner.of(
            forMentions(settings).toBuilder()
                .terms(List.of())
                .termSet(terms.build())
                .language(grammar.terms().lexicon().language())
                .build())) {
      runner.run(
          marked.stream()
              .map(one -> DocumentSource.of("a document of the gold", one.text()))
              .toList(),
          threads,
          size -> {},
          (document, cas) -> found(MatchRows.of(cas)),
          matches::add);
    }
    return matches;
  }

  private static List<FoundTerm> found(List<MatchRow> rows) {
    return rows.stream().filter(MatchRow::accepted).map(MatchRow::found).toList();
  }
}
