package org.termweave.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.termweave.language.Language;
import org.termweave.lexter.corpus.TaggedText;
import org.termweave.text.Characters;
import org.termweave.text.InputException;
import org.termweave.text.Internal;
import org.termweave.type.Code;

/** Takes from a tagged CAS what extraction needs. */
@Internal
public final class TaggedTexts {
  private TaggedTexts() {}

  /**
   * The tagged words of a CAS, in its own language.
   *
   * @throws InputException if it has no tokens or no tags, or its language is not supported
   */
  public static TaggedText of(JCas cas, String name) {
    return of(cas, name, DocumentLanguage.of(cas, null));
  }

  public static TaggedText of(JCas cas, String name, Language language) {
    TaggedText.Builder builder = new TaggedText.Builder(language);
    addTo(builder, cas, language, 0);
    if (!OldTypes.areIn(cas)) {
      cas.<Code>getAnnotationIndex(Code.type)
          .forEach(code -> builder.code(code.getBegin(), code.getEnd()));
    }
    return builder.build(name, cas.getDocumentText() == null ? "" : cas.getDocumentText());
  }

  /** Adds a CAS whose text starts at some offset of the document. */
  public static void addTo(TaggedText.Builder builder, JCas cas, Language language, int offset) {
    TokenTags tags = new TokenTags(cas, language);
    for (List<Token> sentence : sentences(cas)) {
      boolean first = true;
      for (Token token : sentence) {
        builder.add(tags.word(token), offset + token.getBegin(), offset + token.getEnd(), first);
        first = false;
      }
    }
  }

  /** The tokens, cut wherever a sentence starts or ends. */
  public static List<List<Token>> sentences(JCas cas) {
    String text = cas.getDocumentText();
    if (cas.getAnnotationIndex(Token.type).isEmpty()
        && text != null
        && !text.codePoints().allMatch(Characters::isSpace)) {
      throw new InputException("the document has no tokens: run Segmenter first");
    }
    List<List<Token>> sentences = new ArrayList<>();
    Iterator<Sentence> rest = cas.<Sentence>getAnnotationIndex(Sentence.type).iterator();
    Sentence sentence = rest.hasNext() ? rest.next() : null;
    int limit = -1;
    for (Token token : cas.<Token>getAnnotationIndex(Token.type)) {
      if (token.getBegin() >= limit) {
        while (sentence != null && sentence.getEnd() <= token.getBegin()) {
          sentence = rest.hasNext() ? rest.next() : null;
        }
        limit =
            sentence == null
                ? Integer.MAX_VALUE
                : sentence.getBegin() > token.getBegin() ? sentence.getBegin() : sentence.getEnd();
        sentences.add(new ArrayList<>());
      }
      sentences.get(sentences.size() - 1).add(token);
    }
    return sentences;
  }
}
