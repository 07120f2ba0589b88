package org.termweave.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.WordForm.Described;
import org.termweave.morphology.Words;
import org.termweave.type.internal.Readings;

/**
 * Writes the Stemmer's lemmas and stems. Without a tag a lemma is a guess: <i>leaves</i> may be
 * <i>leaf</i> or <i>leave</i>. Guesses are noted, so that a later tagger may correct them and still
 * keep what another component gave.
 */
public final class TokenLemmas {
  private final JCas cas;
  private final Lexicon lexicon;
  private final FreshFeature lemmaValue;
  private final FreshFeature stemValue;

  public TokenLemmas(JCas cas, Lexicon lexicon) {
    this.cas = cas;
    this.lexicon = lexicon;
    lemmaValue = new FreshFeature(cas, Lemma.type, Lemma._FeatName_value);
    stemValue = new FreshFeature(cas, Stem.type, Stem._FeatName_value);
  }

  /** Gives each token that lacks them a lemma and a stem, and returns the notes of its guesses. */
  public int[] write(TokenWords tokens, Words words) {

    int length = cas.getDocumentText().length();
    int[] guesses = new int[tokens.tokens().size()];
    Described[] likely = describe(words);
    int count = 0;
    int first = 0;
    int done = 0;
    for (Annotation annotation : tokens.tokens()) {
      if (!(annotation instanceof Token token)
          || token.getBegin() < done
          || token.getEnd() <= token.getBegin()
          || token.getEnd() > length) {
        continue;
      }
      done = token.getEnd();
      while (first < words.size() && words.begin(first) < token.getBegin()) {
        first++;
      }
      int end = first;
      while (end < words.size() && words.end(end) <= done) {
        end++;
      }
      boolean guessed = token.getLemma() == null && token.getPos() == null;
      write(token, tokens.tag(token), words, likely, first, end);
      if (guessed) {
        guesses[count++] = note(token);
      }
    }
    return Arrays.copyOf(guesses, count);
  }

  /** Adds to the notes that the readings have. */
  public static void keep(JCas cas, Readings readings, int[] guesses) {
    if (guesses.length > 0 && !OldTypes.areIn(cas)) {
      int[] all =
          readings.getGuesses() == null
              ? guesses
              : IntStream.concat(readings.getGuesses().stream(), IntStream.of(guesses)).toArray();
      readings.setGuesses(PackedWords.integers(cas, all));
    }
  }

  /** A test for the tokens whose lemma is still the Stemmer's guess. */
  public static Predicate<Token> guessed(JCas cas) {
    Predicate<Token> guessed = token -> false;
    for (Readings readings : cas.getIndexedFSs(Readings.class)) {
      if (OldTypes.areIn(cas) || readings.getChecksum() == 0) {
        // Release 0.1.0 took no notes. Its Stemmer wrote a stem with each lemma.
        guessed = guessed.or(token -> token.getStem() != null);
      } else if (readings.getGuesses() != null) {
        int[] notes = readings.getGuesses().stream().sorted().toArray();
        guessed = guessed.or(token -> Arrays.binarySearch(notes, note(token)) >= 0);
      }
    }
    Predicate<Token> hasLemma = token -> token.getLemma() != null;
    return hasLemma.and(guessed);
  }

  private static int note(Token token) {
    return token.getBegin() * 0x9e3779b9 + Objects.hashCode(token.getLemmaValue());
  }

  /** Each look-up waits for memory, and in a short loop of their own those waits overlap. */
  private Described[] describe(Words words) {
    Described[] all = new Described[words.size()];
    for (int word = 0; word < all.length; word++) {
      all[word] = lexicon.describe(words.form(word), words.tag(word));
    }
    return all;
  }

  private void write(Token token, int tag, Words words, Described[] likely, int first, int end) {
    String lemma;
    String stem;
    if (end == first + 1) {
      Described word =
          likely[first].tag() == tag ? likely[first] : lexicon.describe(words.form(first), tag);
      lemma = word.lemma();
      stem = word.stem();
    } else if (end > first) {
      StringBuilder lemmas = new StringBuilder();
      StringBuilder stems = new StringBuilder();
      for (int i = first; i < end; i++) {
        Described word = lexicon.describe(words.form(i), tag);
        String joint = i == first ? "" : words.begin(i) == words.begin(i - 1) ? " " : "-";
        lemmas.append(joint).append(word.lemma());
        stems.append(joint).append(word.stem());
      }
      lemma = lemmas.toString();
      stem = stems.toString();
    } else {
      lemma = token.getText();
      stem = lemma;
    }
    if (token.getLemma() == null) {
      Lemma annotation = new Lemma(cas, token.getBegin(), token.getEnd());
      lemmaValue.set(annotation, lemma);
      annotation.addToIndexes();
      token.setLemma(annotation);
    }
    if (token.getStem() == null) {
      Stem annotation = new Stem(cas, token.getBegin(), token.getEnd());
      stemValue.set(annotation, stem);
      annotation.addToIndexes();
      token.setStem(annotation);
    }
  }
}
