package org.termweave.uima;

import static java.util.Objects.requireNonNull;

import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.IntegerArray;
import org.apache.uima.jcas.cas.StringArray;
import org.jspecify.annotations.Nullable;
import org.termweave.fastr.Grammar;
import org.termweave.fastr.Text;
import org.termweave.morphology.Words;
import org.termweave.text.Internal;
import org.termweave.text.Language;
import org.termweave.type.internal.Readings;

/** Writes a document's words into the CAS as a few arrays, and reads them back. */
@Internal
public final class PackedWords {
  private PackedWords() {}

  /** The words that the Stemmer left in a CAS, as a grammar sees them. */
  public static Text text(JCas cas, Grammar grammar) {
    return text(requireNonNull(find(cas, grammar.lexicon().language())), grammar);
  }

  static void write(JCas cas, Language language, Words words) {
    int[] packed = new int[Text.FIELDS * words.size()];
    Readings readings = new Readings(cas);
    readings.setLanguage(language.code());
    readings.setForms(strings(cas, Text.pack(words, packed)));
    readings.setWords(integers(cas, packed));
    readings.setSentences(integers(cas, words.sentenceEnds()));
    readings.addToIndexes();
  }

  static @Nullable Readings find(JCas cas, Language language) {
    for (Readings readings : cas.getIndexedFSs(Readings.class)) {
      if (language.code().equals(readings.getLanguage())) {
        return readings;
      }
    }
    return null;
  }

  static Text text(Readings readings, Grammar grammar) {
    return new Text(
        grammar,
        readings.getForms()._getTheArray(),
        readings.getWords()._getTheArray(),
        readings.getSentences()._getTheArray());
  }

  static IntegerArray integers(JCas cas, int[] values) {
    IntegerArray array = new IntegerArray(cas, values.length);
    array.copyFromArray(values, 0, 0, values.length);
    return array;
  }

  static StringArray strings(JCas cas, String[] values) {
    StringArray array = new StringArray(cas, values.length);
    array.copyFromArray(values, 0, 0, values.length);
    return array;
  }
}
