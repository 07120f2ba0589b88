package org.termweave.uima.cas;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.IntegerArray;
import org.apache.uima.jcas.cas.StringArray;
import org.jspecify.annotations.Nullable;
import org.termweave.fastr.engine.AnalysedText;
import org.termweave.fastr.engine.Grammar;
import org.termweave.language.Language;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.WordForm;
import org.termweave.morphology.Words;
import org.termweave.text.Internal;
import org.termweave.type.internal.Activations;
import org.termweave.type.internal.Readings;

/** Writes a document's words into the CAS as a few arrays, and reads them back. */
@Internal
public final class PackedWords {
  // The numbers that describe a word: its offsets, the index of its form, and its flags.
  private static final int BEGIN = 0;
  private static final int END = 1;
  private static final int FORM = 2;
  private static final int FLAGS = 3;
  private static final int FIELDS = 4;

  /** In a form's summary, comes before a lemma that another component gave. */
  private static final String GIVEN = "\tgiven ";

  private PackedWords() {}

  /** The words that the Stemmer left in a CAS, as a grammar sees them. */
  public static AnalysedText text(JCas cas, Grammar grammar) {
    Readings readings = requireNonNull(find(cas, grammar.lexicon().language()));
    return AnalysedText.of(grammar, read(readings, grammar.lexicon()));
  }

  /** Writes the words, in place of any that the CAS has in this language. */
  static Readings write(JCas cas, Language language, Words words) {
    int[] packed = new int[FIELDS * words.size()];
    // A table of the distinct forms, each as its first word plus one. They are compared by their
    // text, since threads that miss the cache at the same moment each make their own object.
    int[] firstWords = new int[4 * Integer.highestOneBit(words.size() + 1)];
    int shift = Integer.numberOfLeadingZeros(firstWords.length - 1);
    String[] summaries = new String[words.size()];
    int distinct = 0;
    for (int word = 0; word < words.size(); word++) {
      WordForm form = words.form(word);
      int at = (form.hashCode() * 0x9e3779b9) >>> shift;
      while (firstWords[at] != 0 && !isSame(words.form(firstWords[at] - 1), form)) {
        at = (at + 1) & (firstWords.length - 1);
      }
      if (firstWords[at] == 0) {
        firstWords[at] = word + 1;
        packed[FIELDS * word + FORM] = distinct;
        summaries[distinct++] =
            form.givenLemma().isEmpty()
                ? form.summary()
                : form.summary() + GIVEN + form.givenLemma();
      }
      packed[FIELDS * word + BEGIN] = words.begin(word);
      packed[FIELDS * word + END] = words.end(word);
      packed[FIELDS * word + FORM] = packed[FIELDS * (firstWords[at] - 1) + FORM];
      packed[FIELDS * word + FLAGS] = words.flags(word);
    }
    // The order in which these are made decides their numbers in XMI.
    IntegerArray array = integers(cas, packed);
    StringArray forms = strings(cas, Arrays.copyOf(summaries, distinct));
    Readings readings = find(cas, language);
    if (readings == null) {
      readings = new Readings(cas);
      readings.setLanguage(language.code());
      readings.addToIndexes();
    } else if (readings.getWords().size() != packed.length
        || !Arrays.equals(readings.getSentences().toArray(), words.sentenceEnds())) {
      dropUnfinished(cas);
    }
    readings.setForms(forms);
    readings.setWords(array);
    readings.setSentences(integers(cas, words.sentenceEnds()));
    return readings;
  }

  @SuppressWarnings("ReferenceEquality") // Nearly always one object, which saves reading the texts.
  private static boolean isSame(WordForm one, WordForm other) {
    return one == other
        || (one.hashCode() == other.hashCode()
            && one.text().equals(other.text())
            && one.givenLemma().equals(other.givenLemma()));
  }

  /** Activations count words and sentences, and mean nothing once those have changed. */
  private static void dropUnfinished(JCas cas) {
    for (Activations activations : List.copyOf(cas.getIndexedFSs(Activations.class))) {
      if (!activations.getVaried()) {
        activations.removeFromIndexes();
      }
    }
  }

  public static @Nullable Readings find(JCas cas, Language language) {
    for (Readings readings : cas.<Readings>getIndexedFSs(cas.getCasType(Readings.type))) {
      if (language.code().equals(readings.getLanguage())) {
        return readings;
      }
    }
    return null;
  }

  static Words read(Readings readings, Lexicon lexicon) {
    String[] summaries = readings.getForms().toArray();
    WordForm[] forms = new WordForm[summaries.length];
    for (int i = 0; i < forms.length; i++) {
      String summary = summaries[i];
      String text = summary.indexOf('\t') < 0 ? summary : WordForm.textOf(summary);
      int given = summary.lastIndexOf(GIVEN);
      forms[i] =
          given < 0
              ? lexicon.form(text)
              : lexicon.form(text, summary.substring(given + GIVEN.length()));
    }
    int[] packed = readings.getWords().toArray();
    Words words = new Words(packed.length / FIELDS);
    for (int end : readings.getSentences().toArray()) {
      for (int at = FIELDS * words.size(); at < FIELDS * end; at += FIELDS) {
        words.add(
            forms[packed[at + FORM]], packed[at + BEGIN], packed[at + END], packed[at + FLAGS]);
      }
      words.endSentence();
    }
    return words;
  }

  public static IntegerArray integers(JCas cas, int[] values) {
    IntegerArray array = new IntegerArray(cas, values.length);
    array.copyFromArray(values, 0, 0, values.length);
    return array;
  }

  public static StringArray strings(JCas cas, String[] values) {
    StringArray array = new StringArray(cas, values.length);
    array.copyFromArray(values, 0, 0, values.length);
    return array;
  }
}
