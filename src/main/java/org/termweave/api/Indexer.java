package org.termweave.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.jspecify.annotations.Nullable;
import org.termweave.compile.Grammars;
import org.termweave.compile.IndexSettings;
import org.termweave.compile.Scoring;
import org.termweave.compile.TermSet;
import org.termweave.io.documents.Document;
import org.termweave.io.results.IndexedDocument;
import org.termweave.io.results.MatchRow;
import org.termweave.io.table.Cells;
import org.termweave.language.Language;
import org.termweave.run.Aggregates;
import org.termweave.run.Runner;
import org.termweave.text.InputException;
import org.termweave.uima.cas.DocumentLanguage;
import org.termweave.uima.cas.MatchRows;

/**
 * Finds terms and their variants in strings, with the aggregate that the {@code index} command
 * runs. Building one compiles the term list, so build it once; any number of threads may share it.
 */
public final class Indexer implements AutoCloseable {
  private final Runner runner;
  private final Grammars grammars;

  private Indexer(IndexSettings settings, List<Aggregates.Stage> stages) {
    grammars = Grammars.of(settings);
    runner = Runner.of(settings, stages);
  }

  /** Starts with no terms, the default metarules, and each text's language left to be detected. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * The matches in a text, by start, then longest first, then best score first.
   *
   * @throws IllegalArgumentException if the term list cannot be compiled for the text's language
   * @throws IllegalStateException if the indexer is closed
   */
  public List<Match> index(String text) {
    return analyse(text).matches().stream()
        .filter(MatchRow::accepted)
        .map(Indexer::published)
        .toList();
  }

  /** The concepts that a text is about, best first. It throws what {@link #index} does. */
  public List<SubjectHeading> subjects(String text) {
    IndexedDocument indexed = analyse(text);
    Scoring scoring = grammars.compiled(Language.of(indexed.language())).scoring();
    return scoring.subjects(text, indexed.matches()).stream()
        .map(subject -> new SubjectHeading(subject.id(), subject.preferred(), subject.score()))
        .toList();
  }

  private IndexedDocument analyse(String text) {
    Document document = new Document("", Objects.requireNonNull(text, "text"));
    try {
      return runner.analyse(document, MatchRows::indexed);
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static Match published(MatchRow row) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (String attribute : row.attributes()) {
      String[] parts = attribute.split("=", 2);
      attributes.put(parts[0], parts.length > 1 ? parts[1] : "");
    }
    return new Match(
        row.begin(),
        row.end(),
        row.id(),
        row.term(),
        row.preferred(),
        row.text(),
        row.variation(),
        row.relation(),
        row.metarule(),
        attributes,
        row.score(),
        row.source());
  }

  /** Releases the compiled terms. Calls that are under way finish. */
  @Override
  public void close() {
    runner.close();
  }

  /** Collects an indexer's settings. Each has the meaning of the command line's option. */
  public static final class Builder {
    private final List<String> lists = new ArrayList<>();
    private final List<String> termOptions = new ArrayList<>();
    private final IndexSettings.Builder settings = IndexSettings.builder();
    private final List<Aggregates.Stage> stages = new ArrayList<>();
    private TermSet.@Nullable Builder labels;
    private @Nullable String language;

    private Builder() {}

    /** Adds a term list, in any format that {@code --terms} reads. */
    public Builder terms(Path file) {
      return terms(file.toAbsolutePath().toString());
    }

    /** Adds a term list by path or URL; {@code classpath:terms.tsv} is a resource. */
    public Builder terms(String location) {
      lists.add(Objects.requireNonNull(location, "location"));
      return this;
    }

    /** Adds a term that is its own id. */
    public Builder term(String label) {
      return term(label, label);
    }

    /** Adds a label of a concept. The first label of an id is the preferred one. */
    public Builder term(String id, String label) {
      if (id.isBlank() || label.isBlank()) {
        throw new IllegalArgumentException(
            "a term needs an id and a label: '" + id + "', '" + label + "'");
      }
      labels =
          Objects.requireNonNullElseGet(labels, TermSet::builder)
              .label(Cells.collapse(id), Cells.collapse(label));
      return this;
    }

    /** Says how to read the lists, as in {@code termOption("keep", "class")} for {@code --keep}. */
    public Builder termOption(String name, String value) {
      termOptions.add(name + "=" + value);
      return this;
    }

    /** A language's code, or {@code auto}. Set it for short texts: they give little to go by. */
    public Builder language(String tag) {
      language = Objects.requireNonNull(tag, "language");
      return this;
    }

    /** {@code default}, {@code classic}, {@code none}, or a file. */
    public Builder metarules(String nameOrFile) {
      settings.metarules(Objects.requireNonNull(nameOrFile, "metarules"));
      return this;
    }

    /** The kinds of variant to look for, such as {@code coordination}. */
    public Builder variations(String... kinds) {
      settings.variations(List.of(kinds));
      return this;
    }

    /** A file of words that may stand for a word of a term. */
    public Builder synonyms(Path file) {
      settings.synonyms(file.toAbsolutePath().toString());
      return this;
    }

    /** A file of labels or ids never to report. */
    public Builder exclude(Path file) {
      settings.exclude(file.toAbsolutePath().toString());
      return this;
    }

    /** {@code longest}, the default, or {@code all} to keep matches that lie inside others. */
    public Builder overlap(String policy) {
      settings.overlap(Objects.requireNonNull(policy, "overlap"));
      return this;
    }

    /** A file from the {@code learn} command. */
    public Builder profile(Path file) {
      settings.profile(file.toAbsolutePath().toString());
      return this;
    }

    /** The lowest score to report, from 0 to 1. The default is the profile's, or else 0. */
    public Builder minScore(double score) {
      settings.minScore(score);
      return this;
    }

    /** Whether to keep a lone word even where a thesaurus's links point to another sense. */
    public Builder allSenses(boolean keep) {
      settings.allSenses(keep);
      return this;
    }

    /**
     * Adds a UIMA annotator that sees every match, with its score, before overlaps are settled: a
     * filter, or one that chooses among senses. Each thread gets its own instance.
     */
    public Builder stage(AnalysisEngineDescription annotator) {
      return stageBefore("OverlapResolver", annotator);
    }

    /**
     * Adds a UIMA annotator before one of ours, such as a tagger before the {@code Stemmer}.
     *
     * @param name the simple name of an annotator of the {@code index} aggregate
     */
    public Builder stageBefore(String name, AnalysisEngineDescription annotator) {
      return add(annotator, Objects.requireNonNull(name, "name"));
    }

    /** Adds a UIMA annotator after all of ours. */
    public Builder lastStage(AnalysisEngineDescription annotator) {
      return add(annotator, null);
    }

    private Builder add(AnalysisEngineDescription annotator, @Nullable String before) {
      stages.add(new Aggregates.Stage(Objects.requireNonNull(annotator, "annotator"), before));
      // A stage expects all the annotations that it would find in a pipeline.
      settings.writeTokens(true).writeDetails(true);
      return this;
    }

    /**
     * Reads the terms.
     *
     * @throws IllegalArgumentException with the file, the line and the cause, if a list or a
     *     setting is wrong
     */
    public Indexer build() {
      if (lists.isEmpty() && labels == null) {
        throw new IllegalArgumentException("no terms: call terms or term before build");
      }
      try {
        settings
            .terms(lists)
            .termSet(labels == null ? null : labels.build())
            .termOptions(termOptions)
            .language(DocumentLanguage.named(language));
        return new Indexer(settings.build(), stages);
      } catch (InputException e) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
    }
  }
}
