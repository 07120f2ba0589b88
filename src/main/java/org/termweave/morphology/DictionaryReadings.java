package org.termweave.morphology;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.termweave.feature.Features;
import org.termweave.text.Language;

/** Turns the dictionary's entries for a form into readings. */
final class DictionaryReadings {
  private static final Declensions.Tag NO_TAG = new Declensions.Tag(List.of(), Features.NONE, "");

  private final Language language;
  private final Declensions declensions;
  private final Dictionary dictionary;
  private final Map<String, Declensions.Tag> tags = new ConcurrentHashMap<>();

  DictionaryReadings(Language language, Declensions declensions) {
    this.language = language;
    this.declensions = declensions;
    dictionary = Dictionary.of(language);
  }

  /**
   * Adds the readings of a form. Missing French accents are put back when the form is no word
   * without them, and on capitals, which often lack them.
   */
  void addReadings(String text, String lower, List<Reading> readings) {
    int before = readings.size();
    add(lower, readings);
    boolean none = readings.size() == before;
    if (language == Language.FR && (none || !text.equals(lower))) {
      boolean anywhere = none || Lemmas.hasInnerCapital(text);
      for (String accented : dictionary.restoreAccents(lower)) {
        if (!accented.equals(lower)
            && (anywhere || accented.substring(1).equals(lower.substring(1)))) {
          add(accented, readings);
        }
      }
    }
  }

  /** Whether the dictionary has a lemma in a category. */
  boolean hasLemma(String lemma, Category category) {
    List<Reading> readings = new ArrayList<>();
    add(lemma, readings);
    return readings.stream().anyMatch(r -> r.category() == category && r.lemma().equals(lemma));
  }

  private void add(String form, List<Reading> readings) {
    for (Dictionary.Entry entry : dictionary.lookup(form)) {
      Declensions.Tag tag = tag(entry.tag());
      for (Declensions.Numbered one : tag.cases()) {
        Features features = declensions.features(one.category(), one.number()).with(tag.features());
        Reading reading =
            new Reading(one.category(), Lemmas.lower(lemma(form, entry, tag)), features);
        if (!readings.contains(reading)) {
          readings.add(reading);
        }
      }
    }
  }

  private static String lemma(String form, Dictionary.Entry entry, Declensions.Tag tag) {
    if (tag.lemma().equals("form") || form.equals(entry.lemma())) {
      return form;
    }
    return tag.lemma().equals("singular") && form.endsWith("s")
        ? form.substring(0, form.length() - 1)
        : entry.lemma();
  }

  private Declensions.Tag tag(String name) {
    Declensions.Tag tag = tags.get(name);
    if (tag == null) {
      for (int length = name.length(); tag == null && length > 0; length--) {
        tag = declensions.tags.get(name.substring(0, length));
      }
      tag = tag == null ? NO_TAG : tag;
      tags.put(name, tag);
    }
    return tag;
  }
}
