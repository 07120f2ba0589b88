package org.termweave.morphology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.termweave.feature.Features;

/** The words of a text in order, sentence by sentence, with no object for each. */
public final class Words {
  /** A hyphen ties the word to the one before. */
  public static final int HYPHEN_BEFORE = 1;

  /** A hyphen follows the word. */
  public static final int HYPHEN_AFTER = 2;

  /** The word is a half of <i>postoperative</i>, cut because <i>pre- and</i> comes before. */
  public static final int CUT = 4;

  // The bit 16 is CompoundParts.PART.

  // The fields of a word in the array of numbers.
  private static final int BEGIN = 0;
  private static final int END = 1;
  private static final int FLAGS = 2;
  private static final int FIELDS = 3;

  /** The word is a piece of a noun that the dictionary has with its hyphens: <i>pare-feu</i>. */
  public static final int COMPOUND = 8;

  private static final Features IN_COMPOUND = Features.of("compound", "yes");
  private static final int TAG_SHIFT = 8;
  private static final Features USUAL = Features.of("usual", "yes");
  private static final List<Features> HYPHENS =
      Stream.of("none", "before", "after", "both")
          .map(where -> Features.of("hyphen", where))
          .toList();

  private WordForm[] forms;
  private int[] numbers;
  private int size;
  private int[] sentenceEnds = new int[4];
  private int sentences;

  public Words() {
    this(16);
  }

  public Words(int expected) {
    forms = new WordForm[Math.max(expected, 1)];
    numbers = new int[FIELDS * forms.length];
  }

  /** The flags that say which categories a tagger allows. */
  public static int tagged(int categories) {
    return categories << TAG_SHIFT;
  }

  /** A form's readings where it stands with these flags. */
  public static List<Reading> readings(WordForm form, int flags) {
    int tag = flags >>> TAG_SHIFT;
    boolean fits = (form.categories() & tag) != 0;
    List<Reading> readings = new ArrayList<>();
    for (Reading reading : form.readings()) {
      Reading placed = reading.with(HYPHENS.get(flags & (HYPHEN_BEFORE | HYPHEN_AFTER)));
      placed = (flags & COMPOUND) == 0 ? placed : placed.with(IN_COMPOUND);
      readings.add(
          !fits ? placed : placed.with(reading.category().in(tag) ? USUAL : Analyser.UNUSUAL));
    }
    return readings;
  }

  public int size() {
    return size;
  }

  public WordForm form(int word) {
    return forms[word];
  }

  public int begin(int word) {
    return numbers[FIELDS * word + BEGIN];
  }

  public int end(int word) {
    return numbers[FIELDS * word + END];
  }

  public int flags(int word) {
    return numbers[FIELDS * word + FLAGS];
  }

  /** The categories that a tagger allows; 0 if none has said. */
  public int tag(int word) {
    return flags(word) >>> TAG_SHIFT;
  }

  /** For each sentence, the index after its last word. */
  public int[] sentenceEnds() {
    return Arrays.copyOf(sentenceEnds, sentences);
  }

  /** Some of these words, in any order, as sentences that end at these indexes. */
  public Words select(int[] chosen, int[] ends) {
    Words selected = new Words(chosen.length);
    for (int word : chosen) {
      selected.add(form(word), begin(word), end(word), flags(word));
    }
    selected.sentenceEnds = ends;
    selected.sentences = ends.length;
    return selected;
  }

  public void clear() {
    size = 0;
    sentences = 0;
  }

  int sentenceStart() {
    return sentences == 0 ? 0 : sentenceEnds[sentences - 1];
  }

  public void add(WordForm form, int begin, int end, int flags) {
    if (size == forms.length) {
      forms = Arrays.copyOf(forms, 2 * size);
      numbers = Arrays.copyOf(numbers, 2 * FIELDS * size);
    }
    forms[size] = form;
    numbers[FIELDS * size + BEGIN] = begin;
    numbers[FIELDS * size + END] = end;
    numbers[FIELDS * size + FLAGS] = flags;
    size++;
  }

  void truncate(int length) {
    size = length;
  }

  /** Ends the sentence, unless it is empty. */
  public void endSentence() {
    if (size > sentenceStart()) {
      if (sentences == sentenceEnds.length) {
        sentenceEnds = Arrays.copyOf(sentenceEnds, 2 * sentences + 1);
      }
      sentenceEnds[sentences++] = size;
    }
  }
}
