package org.termweave.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.termweave.language.Language;
import org.termweave.text.Spans;
import org.termweave.uima.cas.PackedSegments;

/** Writes sentences and tokens. A layer that is already there is kept, and the other fits it. */
@LanguageCapability({"en", "fr", "de", "es"})
@TypeCapability(
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "org.termweave.type.internal.Segments"
    })
public final class Segmenter extends LanguageAnnotator {
  /** Whether to write Token and Sentence. False is faster, but serves only the Stemmer. */
  public static final String PARAM_WRITE_TOKENS = "writeTokens";

  @ConfigurationParameter(name = PARAM_WRITE_TOKENS, mandatory = false, defaultValue = "true")
  private boolean writeTokens = true;

  @Override
  void annotate(JCas cas, Language language) {
    String text = cas.getDocumentText();
    boolean hasTokens = !cas.getAnnotationIndex(Token.type).isEmpty();
    if (!cas.getAnnotationIndex(Sentence.type).isEmpty()) {
      if (!hasTokens) {
        int done = 0;
        for (Sentence sentence : cas.<Sentence>getAnnotationIndex(Sentence.type)) {
          int begin = Math.max(done, sentence.getBegin());
          done = Math.max(begin, Math.min(sentence.getEnd(), text.length()));
          addTokens(cas, language.tokenizer().tokens(text, begin, done));
        }
      }
      return;
    }
    boolean packing = !hasTokens && !writeTokens;
    if (packing && PackedSegments.find(cas) != null) {
      return;
    }
    Spans tokens = hasTokens ? tokensOf(cas) : language.tokenizer().tokens(text);
    Spans sentences = language.sentenceSplitter().sentences(text, tokens);
    if (packing) {
      PackedSegments.write(cas, tokens, sentences);
      return;
    }
    if (!hasTokens) {
      addTokens(cas, tokens);
    }
    for (int i = 0; i < sentences.size(); i++) {
      new Sentence(cas, sentences.begin(i), sentences.end(i)).addToIndexes();
    }
  }

  private static void addTokens(JCas cas, Spans tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      new Token(cas, tokens.begin(i), tokens.end(i)).addToIndexes();
    }
  }

  private static Spans tokensOf(JCas cas) {
    Spans tokens = new Spans(0);
    for (Token token : cas.<Token>getAnnotationIndex(Token.type)) {
      if (token.getEnd() > token.getBegin()) {
        tokens.add(token.getBegin(), token.getEnd());
      }
    }
    return tokens;
  }
}
