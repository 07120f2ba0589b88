package org.termweave.morphology;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A word as it is written, after normalisation, with all its homographic readings. */
public final class WordForm {
  private final String text;
  private final String lower;
  private final List<Reading> readings;
  private final boolean closed;
  private final boolean known;
  private @Nullable String summary;

  WordForm(String text, String lower, List<Reading> readings, boolean closed, boolean known) {
    this.text = text;
    this.lower = lower;
    this.readings = List.copyOf(readings);
    this.closed = closed;
    this.known = known;
  }

  public String text() {
    return text;
  }

  public String lower() {
    return lower;
  }

  /** Never empty. A function word's own reading comes first. */
  public List<Reading> readings() {
    return readings;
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
  public boolean isClosed(int categories) {
    return closed && readings.get(0).category().in(categories);
  }

  /**
   * The first usual reading among these categories, or else the first among them, or else the
   * first.
   */
  public Reading likeliest(int categories) {
    Reading best = null;
    for (Reading reading : readings) {
      if (reading.category().in(categories)
          && (best == null || (reading.usual() && !best.usual()))) {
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

  /** The text of the form that a summary describes. */
  public static String textOf(String summary) {
    return summary.substring(0, summary.indexOf('\t'));
  }
}
