package org.termweave.uima;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.termweave.compile.Grammars;
import org.termweave.compile.LoadedTerms;
import org.termweave.fastr.engine.AnalysedText;
import org.termweave.fastr.engine.TermMatch;
import org.termweave.language.Language;
import org.termweave.text.InputException;
import org.termweave.type.internal.Activations;
import org.termweave.type.internal.Readings;
import org.termweave.uima.batch.DataPath;
import org.termweave.uima.cas.ActiveRules;
import org.termweave.uima.cas.MatchAnnotations;
import org.termweave.uima.cas.OwnMatches;
import org.termweave.uima.cas.PackedWords;
import org.termweave.uima.cas.SourceNames;
import org.termweave.uima.cas.Unpacked;

/**
 * An annotator that works with the compiled grammar. Those of one pipeline take the same values.
 */
abstract class GrammarAnnotator extends LexiconAnnotator {
  /** The metagrammar: default, classic, none, or the path or URL of a file. */
  public static final String PARAM_METARULES = "metarules";

  @ConfigurationParameter(name = PARAM_METARULES, mandatory = false, defaultValue = "default")
  private String metarules = "default";

  /**
   * The kinds of variant to look for: coordination, insertion, permutation, derivation, spelling,
   * acronym, synonym, elision; or default, all or none. The default is all but elision.
   */
  public static final String PARAM_VARIATIONS = "variations";

  @ConfigurationParameter(name = PARAM_VARIATIONS, mandatory = false)
  private String @Nullable [] variations;

  /**
   * A file of words that may stand for a word of a term: on each line, a word and its substitutes.
   */
  public static final String PARAM_SYNONYMS = "synonyms";

  @ConfigurationParameter(name = PARAM_SYNONYMS, mandatory = false)
  private @Nullable String synonyms;

  /** A file of labels and concept ids never to report, one a line. */
  public static final String PARAM_EXCLUDE = "exclude";

  @ConfigurationParameter(name = PARAM_EXCLUDE, mandatory = false)
  private @Nullable String exclude;

  /** A file from the learn command, with the labels and the weights that it has learned. */
  public static final String PARAM_PROFILE = "profile";

  @ConfigurationParameter(name = PARAM_PROFILE, mandatory = false)
  private @Nullable String profile;

  private final Map<Language, Grammars.Compiled> compiled = new TreeMap<>();
  private @Nullable Grammars grammars;
  private SourceNames sources = new SourceNames(List.of());

  @Override
  final void configure(LoadedTerms.Source source, @Nullable Language fixed) {
    checkParameters();
    compiled.clear();
    grammars = null;
    if (source.isEmpty() && !needsTerms()) {
      return;
    }
    if (source.isEmpty()) {
      throw new InputException(
          "no terms: the parameter '" + PARAM_TERMS + "' must name a term list");
    }
    sources = new SourceNames(source.files());
    UimaContext context = getContext();
    grammars =
        new Grammars(
            source,
            // A bare word is the name of a built-in metagrammar.
            metarules.matches("\\p{L}+") ? metarules : DataPath.find(context, metarules),
            listOf(variations),
            DataPath.findIfSet(context, synonyms),
            DataPath.findIfSet(context, exclude),
            DataPath.findIfSet(context, profile));
    if (fixed != null) {
      compiled.put(fixed, grammars.compiled(fixed));
    } else {
      grammars.check();
    }
  }

  @Override
  final void process(JCas cas, Language language) {
    process(cas, compiled.computeIfAbsent(language, requireNonNull(grammars)::compiled));
  }

  abstract void process(JCas cas, Grammars.Compiled grammar);

  /** Throws if a parameter of the subclass has a wrong value. */
  void checkParameters() {}

  boolean needsTerms() {
    return true;
  }

  final boolean hasTerms() {
    return grammars != null;
  }

  static boolean isLongest(String overlap) {
    if (!overlap.equals("longest") && !overlap.equals("all")) {
      throw new InputException("unknown overlap '" + overlap + "': expected longest or all");
    }
    return overlap.equals("longest");
  }

  final Readings readings(JCas cas, Grammars.Compiled grammar) {
    Readings readings = PackedWords.find(cas, grammar.grammar().lexicon().language());
    if (readings == null) {
      throw new InputException(
          getClass().getSimpleName()
              + " found no readings: add the Stemmer before it, with the same language");
    }
    return readings;
  }

  final Unpacked words(JCas cas, Grammars.Compiled grammar) {
    return Unpacked.of(readings(cas, grammar), grammar.grammar().lexicon());
  }

  final OwnMatches matches(JCas cas, Grammars.Compiled grammar) {
    return new OwnMatches(
        cas, grammar.id(), id -> id != null && grammar.grammar().labels().has(id));
  }

  /** Writes those of the matches that the CAS lacks. */
  final void write(
      JCas cas,
      Grammars.Compiled grammar,
      AnalysedText text,
      List<TermMatch> found,
      boolean linkWords) {
    if (!found.isEmpty()) {
      MatchAnnotations annotations = new MatchAnnotations(cas, text, grammar.id(), sources);
      for (TermMatch match : matches(cas, grammar).missing(text, found)) {
        annotations.write(match, linkWords);
      }
    }
  }

  final Activations activations(JCas cas, Grammars.Compiled grammar) {
    Activations activations = ActiveRules.find(cas, grammar.id());
    if (activations == null && !cas.getIndexedFSs(Activations.class).isEmpty()) {
      throw new InputException(
          getClass().getSimpleName()
              + " found only the activations of another grammar: give it and a RuleActivator before it"
              + " the same terms, termOptions, keepFor, language, declensions, metarules, variations,"
              + " synonyms, exclude and profile");
    }
    if (activations == null) {
      throw new InputException(
          getClass().getSimpleName()
              + " found no activations: add the RuleActivator before it, with the same parameters");
    }
    return activations;
  }

  @Override
  public void destroy() {
    compiled.clear();
    super.destroy();
  }
}
