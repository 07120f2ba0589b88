package org.termweave.lexter;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.termweave.lexter.Sightings.Role;

/** The last pass: how each candidate of one language is used. */
final class CandidateCounts implements Serializable {
  private static final long serialVersionUID = 1L;

  final Map<String, Usage> usages = new HashMap<>();
  long tokens;

  /** Numbers the documents, so that each counts once for a candidate. */
  private long document;

  void count(TaggedText text, Sightings sightings) {
    tokens += text.size();
    document++;
    sightings.forEach((phrase, role) -> count(text, phrase, role));
  }

  void merge(CandidateCounts other) {
    tokens += other.tokens;
    document = Math.max(document, other.document);
    other.usages.forEach(
        (key, theirs) -> {
          Usage ours = usages.putIfAbsent(key, theirs);
          if (ours != null) {
            ours.merge(theirs);
          }
        });
  }

  private void count(TaggedText text, Phrase phrase, Role role) {
    Usage usage = usages.computeIfAbsent(phrase.key(), Usage::new);
    usage.frequency++;
    usage.documents += usage.lastDocument == document ? 0 : 1;
    usage.lastDocument = document;
    usage.mark(Usage.Mark.MAXIMAL, role == Role.MAXIMAL);
    usage.mark(Usage.Mark.LOOSE, role == Role.LOOSE);
    usage.add(reading(usage.key, phrase), 1);
    new Surroundings(text, phrase).addTo(usage);
  }

  private Usage.Reading reading(String key, Phrase phrase) {
    // Most candidates occur once, in one spelling, so equal strings are shared.
    String written = phrase.form();
    String form = written.equals(key) ? key : written;
    String spelled = phrase.spelling();
    String spelling = spelled.equals(key) ? key : spelled.equals(form) ? form : spelled;
    Word head = phrase.headWord();
    return new Usage.Reading(
        form,
        spelling,
        phrase.pattern().intern(),
        keyOf(phrase.head()),
        keyOf(phrase.expansion()),
        head.tagged.gender(),
        head.isPlural());
  }

  private String keyOf(@Nullable Phrase part) {
    Usage usage = part == null ? null : usages.get(part.key());
    return usage == null ? "" : usage.key;
  }
}
