package org.termweave.morphology;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A word as it is written, after normalisation, with all its homographic readings. */
public final class WordForm {
  /**
   * A form's lemma and stem, where a tag allows some categories.
   *
   * @param stem joins more than the lemma does: it is the root, in one spelling for all
   */
  public record Described(int tag, String lemma, String stem) {}

  private final String text;
  private final String lower;
  private final String givenLemma;
  private final List<Reading> readings;
  private final boolean closed;
  private final boolean known;
  private final int ownCategory;
  private final int categories;
  private final int hash;
  private final boolean inLowerCase;
  private @Nullable String summary;

  /** What {@link Lexicon#describe} said of it last. Threads may race to set one. */
  @Nullable Described described;

  private volatile @Nullable Object compiled;

  WordForm(String text, String lower, List<Reading> readings, boolean closed, boolean known) {
    this(text, lower, readings, closed, known, "");
  }

  WordForm(
      String text,
      String lower,
      List<Reading> readings,
      boolean closed,
      boolean known,
      String givenLemma) {
    this.givenLemma = givenLemma;
    this.text = text;
    this.lower = lower;
    this.readings = List.copyOf(readings);
    this.closed = closed;
    this.known = known;
    ownCategory = closed ? readings.get(0).category().bit() : 0;
    hash = text.hashCode();
    inLowerCase = text.equals(lower);
    int all = 0;
    for (int i = 0; i < readings.size(); i++) {
      all |= readings.get(i).category().bit();
    }
    categories = all;
  }

  /** What the first grammar to meet this form made of it; null until then. */
  public @Nullable Object compiled() {
    return compiled;
  }

  public void setCompiled(Object form) {
    compiled = form;
  }

  public String text() {
    return text;
  }

  /** The lemma that another component gave the word, if the lexicon lacks it; else empty. */
  public String givenLemma() {
    return givenLemma;
  }

  public String lower() {
    return lower;
  }

  public boolean inLowerCase() {
    return inLowerCase;
  }

  /** Never empty. A function word's own reading comes first. */
  public List<Reading> readings() {
    return readings;
  }

  /** The categories of its readings. */
  public int categories() {
    return categories;
  }

  /** Whether it is a function word or a punctuation mark. */
  public boolean closed() {
    return closed;
  }

  /** Whether the dictionary or the list of function words has it. */
  public boolean known() {
    return known;
  }

  /** Whether it is a function word or a punctuation mark of one of these categories. */
  public boolean isClosed(int wanted) {
    return (ownCategory & wanted) != 0;
  }

  /**
   * The first usual reading among these categories, or else the first among them, or else the
   * first.
   */
  public Reading likeliest(int wanted) {
    Reading best = null;
    for (Reading reading : readings) {
      if (reading.category().in(wanted) && (best == null || (reading.usual() && !best.usual()))) {
        best = reading;
      }
    }
    return best == null ? readings.get(0) : best;
  }

  /** The text, a tab, and the readings: {@code bases base/N basis/N base/V}. */
  public String summary() {
    String made = summary;
    if (made == null) {
      StringBuilder out = new StringBuilder(text);
      for (Reading reading : readings) {
        out.append('\t').append(reading.lemma()).append('/').append(reading.category().symbol());
      }
      made = out.toString();
      summary = made;
    }
    return made;
  }

  /** Forms are the same only if they are one object, but the hash of an object is slow to get. */
  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** The text of the form that a summary describes. */
  public static String textOf(String summary) {
    return summary.substring(0, summary.indexOf('\t'));
  }
}
