package org.termweave.review;

import java.util.List;
import java.util.stream.Stream;
import org.termweave.text.Language;

/** A term as the pages show it in a list or a link. */
record Row(
    int id,
    String label,
    Language language,
    Status status,
    Term.Origin origin,
    String pattern,
    double score,
    boolean likely,
    int frequency,
    int documents,
    int productivity) {

  static Row of(Entry entry) {
    Term term = entry.term();
    return new Row(
        term.id(),
        entry.label(),
        term.language(),
        entry.status(),
        term.acquiredFrom().isEmpty() ? term.origin() : Term.Origin.ACQUIRED,
        term.pattern(),
        term.score(),
        term.likely(),
        term.frequency(),
        term.documents(),
        term.productivity());
  }

  static List<Row> of(Stream<Entry> entries) {
    return entries.map(Row::of).toList();
  }
}
