package org.termweave.uima;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.termweave.io.file.OutputFile;
import org.termweave.io.file.UserFiles;
import org.termweave.io.results.CandidateDecisions;
import org.termweave.io.results.CandidateListing;
import org.termweave.io.results.CandidateWriter;
import org.termweave.io.table.Format;
import org.termweave.language.Language;
import org.termweave.lexter.Learned;
import org.termweave.lexter.Rules;
import org.termweave.lexter.Selection;
import org.termweave.lexter.corpus.TaggedText;
import org.termweave.lexter.network.Candidate;
import org.termweave.lexter.ranking.Decisions;
import org.termweave.lexter.ranking.Ranking;
import org.termweave.text.InputException;
import org.termweave.text.Spans;
import org.termweave.type.Boundary;
import org.termweave.type.MaximalNounPhrase;
import org.termweave.uima.batch.DataPath;
import org.termweave.uima.batch.TaggedCorpus;
import org.termweave.uima.cas.BoundaryLayer;
import org.termweave.uima.cas.DocumentLanguage;
import org.termweave.uima.cas.TaggedTexts;

/**
 * Spools tagged documents to disk. When the collection is complete, it runs LEXTER's passes over
 * all of them and writes the ranked candidates, as the extract command does. Changes that a
 * component has made to the boundaries or the maximal noun phrases are kept.
 */
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS"
    })
public final class CandidateCollector extends BatchWriter {
  /** The file to write; its extension picks the format. Unset: TSV on standard output. */
  public static final String PARAM_OUTPUT = "output";

  @ConfigurationParameter(name = PARAM_OUTPUT, mandatory = false)
  private @Nullable String output;

  /** A language's code. Unset or auto: each document's language. */
  public static final String PARAM_LANGUAGE = "language";

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** Whether to list the candidates below the score threshold too. */
  public static final String PARAM_ALL = "all";

  @ConfigurationParameter(name = PARAM_ALL, defaultValue = "false")
  private boolean all;

  /** The measure to rank by: default, productivity, c-value or frequency. */
  public static final String PARAM_RANK = "rank";

  @ConfigurationParameter(name = PARAM_RANK, defaultValue = "default")
  private String rank;

  /** A file of boundary rules to use in place of ours. */
  public static final String PARAM_BOUNDARY_RULES = "boundaryRules";

  @ConfigurationParameter(name = PARAM_BOUNDARY_RULES, mandatory = false)
  private @Nullable String boundaryRules;

  /** A file of parsing rules to use in place of ours. */
  public static final String PARAM_PARSING_RULES = "parsingRules";

  @ConfigurationParameter(name = PARAM_PARSING_RULES, mandatory = false)
  private @Nullable String parsingRules;

  /** The threads for the passes at the end. */
  public static final String PARAM_THREADS = "threads";

  @ConfigurationParameter(name = PARAM_THREADS, defaultValue = "2")
  private int threads;

  /** A table of terms and decisions. The undecided candidates are listed, ranked in its light. */
  public static final String PARAM_DECISIONS = "decisions";

  @ConfigurationParameter(name = PARAM_DECISIONS, mandatory = false)
  private @Nullable String decisions;

  /** The kinds to list: term, name, identifier. Unset: all. */
  public static final String PARAM_KINDS = "kinds";

  @ConfigurationParameter(name = PARAM_KINDS, mandatory = false)
  private String @Nullable [] kinds;

  /** The least frequency of a listed candidate. */
  public static final String PARAM_MIN_FREQUENCY = "minFrequency";

  @ConfigurationParameter(name = PARAM_MIN_FREQUENCY, mandatory = false)
  private int minFrequency = 1;

  /** The least number of words in a listed candidate. */
  public static final String PARAM_MIN_WORDS = "minWords";

  @ConfigurationParameter(name = PARAM_MIN_WORDS, mandatory = false)
  private int minWords = 1;

  /** The greatest number of words in a listed candidate. */
  public static final String PARAM_MAX_WORDS = "maxWords";

  @ConfigurationParameter(name = PARAM_MAX_WORDS, mandatory = false)
  private int maxWords = Selection.NO_LIMIT;

  private record Work(
      Rules rules,
      Ranking ranking,
      Selection selection,
      @Nullable Decisions decisions,
      Format format,
      OutputFile file,
      TaggedCorpus corpus) {}

  private @Nullable Work work;

  @Override
  void open() {
    if (threads < 1) {
      throw new InputException("threads: expected 1 or more, found " + threads);
    }
    Ranking ranking = Ranking.named(rank);
    Format format = Format.choose(null, output, CandidateWriter.FORMATS);
    Rules rules = rules(DocumentLanguage.named(language));
    List<String> labels = kinds == null ? List.of() : List.of(kinds);
    Selection selection =
        new Selection(all, Selection.kinds(labels), minFrequency, minWords, maxWords);
    Decisions decided = null;
    if (decisions != null) {
      Decisions.require(ranking);
      decided = new Decisions(CandidateDecisions.read(DataPath.find(getContext(), decisions)));
    }
    List<Path> inputs =
        Stream.of(boundaryRules, parsingRules, decisions)
            .filter(Objects::nonNull)
            .map(UserFiles::path)
            .filter(Objects::nonNull)
            .toList();
    OutputFile file =
        output == null ? OutputFile.standardOutput() : OutputFile.create(pathOf(output), inputs);
    work =
        new Work(
            rules, ranking, selection, decided, format, file, new TaggedCorpus(rules, threads));
  }

  private Rules rules(@Nullable Language only) {
    Rules rules = Rules.standard();
    if (boundaryRules != null) {
      rules =
          rules.withBoundaries(only, UserFiles.read(DataPath.find(getContext(), boundaryRules)));
    }
    return parsingRules == null
        ? rules
        : rules.withParsing(only, UserFiles.read(DataPath.find(getContext(), parsingRules)));
  }

  @Override
  @Nullable String destination() {
    return output;
  }

  @Override
  Object layout() {
    return Arrays.asList(
        language,
        all,
        rank,
        boundaryRules,
        parsingRules,
        decisions,
        Arrays.toString(kinds),
        minFrequency,
        minWords,
        maxWords);
  }

  @Override
  void write(String document, JCas cas) {
    TaggedText text = TaggedTexts.of(cas, document, DocumentLanguage.of(cas, language));
    Work open = Objects.requireNonNull(work);
    if (open.rules.covers(text.language())) {
      open.rules.keepChanges(
          text,
          spans(boundaries(cas, text, open.rules)),
          spans(cas.getAnnotationIndex(MaximalNounPhrase.class)));
    }
    if (!open.corpus.add(text)) {
      state().countPassedOver();
    }
  }

  /** Those of the CAS; and ours too, where a component added a few and no splitter ran. */
  private static List<Boundary> boundaries(JCas cas, TaggedText text, Rules rules) {
    List<Boundary> all = new ArrayList<>(cas.getAnnotationIndex(Boundary.class));
    if (!all.isEmpty() && cas.getAnnotationIndex(MaximalNounPhrase.class).isEmpty()) {
      all.addAll(
          BoundaryLayer.missing(
              cas, text, () -> rules.splitter(text, Learned.complementsOf(text, rules))));
      all.sort(Boundary::compareAnnotation);
    }
    return all;
  }

  private static Spans spans(Iterable<? extends Annotation> annotations) {
    Spans spans = new Spans(0);
    annotations.forEach(one -> spans.add(one.getBegin(), one.getEnd()));
    return spans;
  }

  @Override
  void finish() {
    Work done = Objects.requireNonNull(work);
    List<Candidate> found = done.corpus.finish(done.ranking);
    if (found.isEmpty()) {
      throw new InputException("no candidate terms: " + done.corpus.whyEmpty());
    }
    CandidateListing listing = new CandidateListing(found, done.selection, done.decisions);
    CandidateWriter.write(
        listing.rows(), listing.columns(List.of()), done.format, done.file.stream());
    done.file.commit();
  }

  @Override
  void release() {
    if (work != null) {
      work.corpus.close();
      work.file.close();
      work = null;
    }
  }
}
