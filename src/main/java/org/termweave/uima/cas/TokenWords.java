package org.termweave.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationIndex;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.Words;
import org.termweave.text.InputException;
import org.termweave.type.internal.Readings;
import org.termweave.type.internal.Segments;

/**
 * Reads the tokens of a CAS as words, with the forms, lemmas and tags that they have been given.
 *
 * @param tokenType the type to read, or null for DKPro's; so too {@code sentenceType}
 */
public record TokenWords(
    JCas cas, @Nullable String tokenType, @Nullable String sentenceType, boolean ignoreTags) {

  /** Reads the tokens again if a component has changed them since the Stemmer ran. */
  public static void refresh(JCas cas, Readings readings, Lexicon lexicon) {
    if (OldTypes.areIn(cas) || readings.getChecksum() == 0) {
      return;
    }
    TokenWords tokens =
        new TokenWords(
            cas, readings.getTokenType(), readings.getSentenceType(), readings.getIgnoreTags());
    if (!tokens.gave(readings)) {
      tokens.write(tokens.read(lexicon), lexicon);
    }
  }

  /** Whether these readings were made from the tokens as they now are. */
  public boolean gave(Readings readings) {
    return OldTypes.areIn(cas)
        || (Objects.equals(tokenType, readings.getTokenType())
            && Objects.equals(sentenceType, readings.getSentenceType())
            && ignoreTags == readings.getIgnoreTags()
            && checksum() == readings.getChecksum());
  }

  public boolean isEmpty() {
    return tokens().isEmpty() && PackedSegments.find(cas) == null;
  }

  public AnnotationIndex<Annotation> tokens() {
    return index(tokenType, Token._TypeName);
  }

  public Words read(Lexicon lexicon) {
    AnnotationIndex<Annotation> tokens = tokens();
    int[] offsets = packedTokens();
    TokenRow row =
        new TokenRow(
            cas.getDocumentText(),
            lexicon.language(),
            cuts(),
            tokens.size() + offsets.length / PackedSegments.FIELDS);
    for (int i = 0; i < offsets.length; i += PackedSegments.FIELDS) {
      row.addToken(offsets[i + PackedSegments.BEGIN], offsets[i + PackedSegments.END], 0);
    }
    if (offsets.length > 0) {
      return row.read(lexicon.splitter());
    }
    LooseLayers.attach(cas);
    List<Token> corrected = new ArrayList<>();
    int done = 0;
    for (Annotation token : tokens) {
      row.addToken(token.getBegin(), token.getEnd(), Words.tagged(tag(token)));
      if (token.getBegin() < done) {
        // The halves of a contraction: the form of either is not that of the whole.
        if (!corrected.isEmpty() && corrected.get(corrected.size() - 1).getEnd() == done) {
          corrected.remove(corrected.size() - 1);
        }
      } else if (token instanceof Token own && (own.getForm() != null || own.getLemma() != null)) {
        corrected.add(own);
      }
      done = Math.max(done, token.getEnd());
    }
    Words words = row.read(lexicon.splitter());
    return corrected.isEmpty() ? words : GivenWords.apply(words, corrected, lexicon);
  }

  /** The categories that a token's tag allows, or 0 if it has none that counts. */
  public int tag(Annotation token) {
    return !ignoreTags && token instanceof Token own ? TagCategories.of(own.getPos()) : 0;
  }

  /** Stores the words, with a note of the tokens as they now are. */
  public Readings write(Words words, Lexicon lexicon) {
    Readings readings = PackedWords.write(cas, lexicon.language(), words);
    if (!OldTypes.areIn(cas)) {
      readings.setTokenType(tokenType);
      readings.setSentenceType(sentenceType);
      readings.setIgnoreTags(ignoreTags);
      readings.setChecksum(checksum());
    }
    Unpacked.remember(readings, lexicon, words);
    return readings;
  }

  private long checksum() {
    long sum = mix(Arrays.hashCode(cuts()), Arrays.hashCode(packedTokens()));
    for (Annotation token : tokens()) {
      sum = mix(mix(sum, token.getBegin()), token.getEnd());
      if (token instanceof Token own) {
        sum = mix(sum, Objects.hashCode(own.getLemmaValue()));
        sum = mix(mix(sum, Objects.hashCode(own.getFormValue())), tag(own));
      }
    }
    if (!ignoreTags) {
      // Tags that hang on no token yet.
      sum = mix(sum, cas.getAnnotationIndex(POS.type).size());
    }
    return sum | 1;
  }

  private static long mix(long sum, int value) {
    return (Long.rotateLeft(sum, 27) + value + 1) * 0x9e3779b97f4a7c15L;
  }

  /** The array in the CAS, which is only to be read; so too that of {@link #cuts}. */
  private int[] packedTokens() {
    Segments packed = tokenType == null && tokens().isEmpty() ? PackedSegments.find(cas) : null;
    return packed == null ? new int[0] : packed.getTokens()._getTheArray();
  }

  /** The offsets at which sentences begin or end, in order. */
  private int[] cuts() {
    AnnotationIndex<Annotation> sentences = index(sentenceType, Sentence._TypeName);
    Segments packed = sentenceType == null && sentences.isEmpty() ? PackedSegments.find(cas) : null;
    if (packed != null) {
      return packed.getSentences()._getTheArray();
    }
    int[] cuts = new int[2 * sentences.size()];
    int size = 0;
    for (Annotation sentence : sentences) {
      cuts[size++] = sentence.getBegin();
      cuts[size++] = sentence.getEnd();
    }
    Arrays.sort(cuts);
    return cuts;
  }

  private AnnotationIndex<Annotation> index(@Nullable String name, String otherwise) {
    String wanted = name == null ? otherwise : name;
    Type type = cas.getTypeSystem().getType(wanted);
    if (type == null || !cas.getTypeSystem().subsumes(cas.getCas().getAnnotationType(), type)) {
      throw new InputException("Stemmer: the type system has no annotation type '" + wanted + "'");
    }
    return cas.getAnnotationIndex(type);
  }
}
