package org.termweave.uima;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.termweave.compile.Grammars;
import org.termweave.compile.LoadedTerms;
import org.termweave.language.Language;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.Words;
import org.termweave.text.Characters;
import org.termweave.text.InputException;
import org.termweave.type.internal.Readings;
import org.termweave.uima.cas.PackedWords;
import org.termweave.uima.cas.TokenLemmas;
import org.termweave.uima.cas.TokenWords;

/**
 * Gives each word all its homographic readings, and each token that has none a lemma and a stem. It
 * uses the forms, lemmas and part-of-speech tags that the tokens have.
 */
@ResourceMetaData(name = "Termweave Stemmer")
@LanguageCapability({"en", "fr", "de", "es"})
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    },
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem",
      "org.termweave.type.internal.Readings"
    })
public final class Stemmer extends LexiconAnnotator {
  /** The type of the tokens to read, if it is not DKPro's Token. */
  public static final String PARAM_TOKEN_TYPE = "tokenType";

  @ConfigurationParameter(name = PARAM_TOKEN_TYPE, mandatory = false)
  private @Nullable String tokenType;

  /** The type of the spans that no match may cross, if it is not DKPro's Sentence. */
  public static final String PARAM_SENTENCE_TYPE = "sentenceType";

  @ConfigurationParameter(name = PARAM_SENTENCE_TYPE, mandatory = false)
  private @Nullable String sentenceType;

  /** Whether to write a Lemma and a Stem for each DKPro Token that has none. */
  public static final String PARAM_WRITE_DETAILS = "writeDetails";

  @ConfigurationParameter(name = PARAM_WRITE_DETAILS, mandatory = false, defaultValue = "true")
  private boolean writeDetails = true;

  /**
   * Whether to leave other components' parts of speech unread, as for a tagger from another field.
   */
  public static final String PARAM_IGNORE_TAGS = "ignoreTags";

  @ConfigurationParameter(name = PARAM_IGNORE_TAGS, mandatory = false, defaultValue = "false")
  private boolean ignoreTags;

  private final Map<Language, LoadedTerms> loaded = new TreeMap<>();

  private @Nullable Function<Language, LoadedTerms> loader;

  @Override
  void configure(LoadedTerms.Source source, @Nullable Language fixed) {
    String key = source.key();
    loader = language -> Grammars.terms(source, key, language);
    loaded.clear();
    if (fixed != null) {
      loaded.put(fixed, loader.apply(fixed));
    }
  }

  @Override
  void process(JCas cas, Language language) {
    Lexicon lexicon = loaded.computeIfAbsent(language, requireNonNull(loader)).lexicon();
    TokenWords tokens = new TokenWords(cas, tokenType, sentenceType, ignoreTags);
    Readings known = PackedWords.find(cas, language);
    if (known != null && (tokens.isEmpty() || tokens.gave(known))) {
      return;
    }
    if (tokenType == null
        && tokens.isEmpty()
        && cas.getDocumentText().codePoints().anyMatch(Characters::isWordPart)) {
      throw new InputException(
          "Stemmer found no tokens: add the Segmenter, or another tokenizer, before it");
    }
    Words words = tokens.read(lexicon);
    int[] guesses = writeDetails ? new TokenLemmas(cas, lexicon).write(tokens, words) : new int[0];
    TokenLemmas.keep(cas, tokens.write(words, lexicon), guesses);
  }

  @Override
  public void destroy() {
    loaded.clear();

    super.destroy();
  }
}
