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
    usage.bursts +=
        usage.lastDocument == document && Math.abs(phrase.first() - usage.lastToken) < 200 ? 1 : 0;
    usage.lastDocument = document;
    usage.lastToken = phrase.first();
    usage.maximal += role == Role.MAXIMAL ? 1 : 0;
    usage.loose += role == Role.LOOSE ? 1 : 0;
    usage.gapped += phrase.hasGap() ? 1 : 0;
    usage.add(reading(usage.key, phrase), 1);
    countContext(text, phrase, usage);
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

  private static void countContext(TaggedText text, Phrase phrase, Usage usage) {
    Word before = text.startsSegment(phrase.first()) ? null : text.words[phrase.first() - 1];
    Word after = text.startsSegment(phrase.last() + 1) ? null : text.words[phrase.last() + 1];
    int hash =
        (before == null ? 0 : before.key.hashCode()) * 31
            + (after == null ? 0 : after.key.hashCode());
    usage.contexts |= 1L << ((hash * 0x9e3779b9) >>> 26);
    boolean capital = false;
    boolean name = false;
    for (int i = 0; i < phrase.size(); i++) {
      Word w = phrase.word(i);
      capital |=
          (i > 0 || before != null)
              && w.capitalised
              && w.tagged.form().length() > 1
              && w.tagged
                  .form()
                  .chars()
                  .skip(1)
                  .noneMatch(c -> Character.isUpperCase(c) || Character.isDigit(c));
      name |= w.tagged.pos() == org.termweave.morphology.tagging.Pos.PROPN;
    }
    usage.capitalised += capital ? 1 : 0;
    usage.names += name ? 1 : 0;
    usage.heading += before == null && after == null ? 1 : 0;
    usage.segmentEdge += before == null || after == null ? 1 : 0;
    usage.coordinated +=
        (before != null && before.category == Category.CONJUNCTION)
                || (after != null && after.category == Category.CONJUNCTION)
            ? 1
            : 0;
    if (before != null) {
      usage.afterDeterminer +=
          before.category == Category.DETERMINER || before.category == Category.PREPOSITION_ARTICLE
              ? 1
              : 0;
      usage.afterPreposition +=
          before.category == Category.PREPOSITION
                  && !before.base.equals("of")
                  && !before.base.equals("de")
              ? 1
              : 0;
      usage.inBrackets +=
          before.base.equals("(") && after != null && after.base.equals(")") ? 1 : 0;
      usage.afterCut +=
          before.category == Category.NUMBER || before.category == Category.OTHER ? 1 : 0;
    }
    if (after != null) {
      usage.beforeOf += after.base.equals("of") || after.base.equals("de") ? 1 : 0;
      usage.beforeNumber +=
          after.category == Category.NUMBER || after.category == Category.OTHER ? 1 : 0;
      usage.beforeBracket += after.base.equals("(") ? 1 : 0;
      usage.beforeCut +=
          after.category == Category.SUBORDINATOR
                  || (after.category.isPreposition()
                      && !after.base.equals("of")
                      && !after.base.equals("de"))
              ? 1
              : 0;
      int k = phrase.last() + 2;
      usage.acronym +=
          after.base.equals("(")
                  && k < text.size()
                  && org.termweave.morphology.tagging.Capitals.all(text.words[k].tagged.form())
                  && text.words[k].base.charAt(0) == phrase.word(0).base.charAt(0)
              ? 1
              : 0;
    }
  }
}
