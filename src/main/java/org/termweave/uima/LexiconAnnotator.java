package org.termweave.uima;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.termweave.compile.LoadedTerms;
import org.termweave.language.Language;
import org.termweave.text.InputException;
import org.termweave.uima.batch.DataPath;
import org.termweave.uima.batch.RunState;
import org.termweave.uima.cas.DocumentLanguage;
import org.termweave.uima.cas.FeatureMapping;

/** What the FASTR annotators share: the parameters that name the terms, and the language. */
abstract class LexiconAnnotator extends JCasAnnotator_ImplBase {
  /** The term lists and rule files, as paths or URLs. */
  public static final String PARAM_TERMS = "terms";

  @ConfigurationParameter(name = PARAM_TERMS, mandatory = false)
  private String @Nullable [] terms;

  /** How to read the term lists: each is name=value, with the name of a command-line flag. */
  public static final String PARAM_TERM_OPTIONS = "termOptions";

  @ConfigurationParameter(name = PARAM_TERM_OPTIONS, mandatory = false)
  private String @Nullable [] termOptions;

  /** A declension file, whose cases and classes replace the built-in ones of the same number. */
  public static final String PARAM_DECLENSIONS = "declensions";

  @ConfigurationParameter(name = PARAM_DECLENSIONS, mandatory = false)
  private @Nullable String declensions;

  /** A language's code. Unset or auto: the document's language, detected if it has none. */
  public static final String PARAM_LANGUAGE = "language";

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** The MatchMapper's features. Each column that they name as attribute:NAME is kept. */
  public static final String PARAM_KEEP_FOR = "keepFor";

  @ConfigurationParameter(name = PARAM_KEEP_FOR, mandatory = false)
  private String @Nullable [] keepFor;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    RunState.of(context).settings().noteAnnotator(context);
    try {
      List<String> options = new ArrayList<>(listOf(termOptions));
      for (String column : FeatureMapping.columns(listOf(keepFor))) {
        if (!options.contains("keep=" + column)) {
          options.add("keep=" + column);
        }
      }
      List<String> lists = listOf(terms).stream().map(one -> DataPath.find(context, one)).toList();
      configure(
          LoadedTerms.Source.of(lists, options, DataPath.findIfSet(context, declensions)),
          DocumentLanguage.named(language));
    } catch (InputException e) {
      throw new ResourceInitializationException(e);
    }
  }

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    try {
      if (cas.getDocumentText() != null) {
        process(cas, DocumentLanguage.of(cas, language));
      }
    } catch (InputException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  /** Takes in the parameters. If the language is known, it loads all that it needs now. */
  abstract void configure(LoadedTerms.Source source, @Nullable Language fixed);

  abstract void process(JCas cas, Language documentLanguage);

  static List<String> listOf(String @Nullable [] values) {
    return values == null ? List.of() : List.of(values);
  }
}
