package org.termweave.lexter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.termweave.morphology.tagging.TaggedWord.Gender;

/** How a corpus uses one candidate. */
final class Usage implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * One way that the candidate was written, tagged and parsed.
   *
   * @param head the key of the head; empty for a single word
   */
  record Reading(
      String form,
      String spelling,
      String pattern,
      String head,
      String expansion,
      Gender gender,
      boolean plural)
      implements Serializable {
    static final Comparator<Reading> ORDER =
        Comparator.comparing(Reading::form)
            .thenComparing(Reading::spelling)
            .thenComparing(Reading::pattern)
            .thenComparing(Reading::head)
            .thenComparing(Reading::expansion)
            .thenComparing(Reading::gender)
            .thenComparing(Reading::plural);
  }

  static final class Counted implements Serializable {
    private static final long serialVersionUID = 1L;

    static final Comparator<Counted> COMMONEST_FIRST =
        Comparator.<Counted>comparingInt(c -> -c.count)
            .thenComparing(c -> c.reading, Reading.ORDER);

    final Reading reading;
    int count;

    Counted(Reading reading, int count) {
      this.reading = reading;
      this.count = count;
    }
  }

  final String key;
  final List<Counted> readings = new ArrayList<>(1);
  int frequency;
  int documents;

  /** Occurrences as a whole maximal phrase. */
  int maximal;

  /** Occurrences outside any phrase. */
  int loose;

  /** Occurrences with words left out. */
  int gapped;

  /** Occurrences in which a capital is not explained by the start of a sentence. */
  int capitalised;

  int afterDeterminer;
  int afterPreposition;
  int beforeOf;
  int beforeNumber;
  int beforeBracket;
  int inBrackets;
  int acronym;
  int heading;
  int bursts;
  int afterCut;
  int beforeCut;
  int coordinated;
  int segmentEdge;
  int names;

  /** One bit is set for each pair of neighbouring words, which tells use from mere repetition. */
  long contexts;

  transient long lastDocument;
  transient int lastToken;

  Usage(String key) {
    this.key = key;
  }

  void add(Reading reading, int count) {
    for (Counted counted : readings) {
      if (counted.reading.equals(reading)) {
        counted.count += count;
        return;
      }
    }
    readings.add(new Counted(reading, count));
  }

  void merge(Usage other) {
    other.readings.forEach(counted -> add(counted.reading, counted.count));
    frequency += other.frequency;
    documents += other.documents;
    maximal += other.maximal;
    loose += other.loose;
    gapped += other.gapped;
    capitalised += other.capitalised;
    afterDeterminer += other.afterDeterminer;
    afterPreposition += other.afterPreposition;
    beforeOf += other.beforeOf;
    beforeNumber += other.beforeNumber;
    beforeBracket += other.beforeBracket;
    inBrackets += other.inBrackets;
    acronym += other.acronym;
    heading += other.heading;
    bursts += other.bursts;
    afterCut += other.afterCut;
    beforeCut += other.beforeCut;
    coordinated += other.coordinated;
    segmentEdge += other.segmentEdge;
    names += other.names;
    contexts |= other.contexts;
  }
}
