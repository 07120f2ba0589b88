package org.termweave.fastr;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.termweave.feature.Constraint;
import org.termweave.feature.Features;
import org.termweave.grammar.Metarule;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.Reading;

/** A node's category and its own equations, with the answer remembered for each set of features. */
final class Filter {
  private static final byte YES = 1;
  private static final byte NO = 2;

  final int categories;
  final Constraint constraint;
  private final Lexicon lexicon;
  private final List<String> lexical;

  // Threads may race to fill this, and write the same answers.
  private byte[] answers = new byte[0];

  Filter(int categories, Constraint constraint, Lexicon lexicon) {
    this.categories = categories;
    this.constraint = constraint;
    this.lexicon = lexicon;
    lexical =
        constraint.values().keySet().stream()
            .filter(path -> path.equals("form") || Metarule.TIES.contains(path))
            .toList();
  }

  boolean admits(Form form) {
    if ((form.categories & categories) != 0) {
      for (int r = 0; r < form.readings.length; r++) {
        if (admits(form, r)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean admits(Form form, int index) {
    Reading reading = form.readings[index];
    if (!reading.category().in(categories) || !admits(reading.features())) {
      return false;
    }
    for (int i = 0; i < lexical.size(); i++) {
      String path = lexical.get(i);
      if (!requireNonNull(constraint.values().get(path))
          .admitsAny(values(path, form, reading, lexicon))) {
        return false;
      }
    }
    return true;
  }

  /** The values of a feature that follows from the form or the lemma. */
  static List<String> values(String path, Form form, Reading reading, Lexicon lexicon) {
    return path.equals("form") ? List.of(form.word.text()) : lexicon.linked(path, reading.lemma());
  }

  private boolean admits(Features features) {
    byte[] known = answers;
    int id = features.id();
    if (id >= known.length) {
      known = Arrays.copyOf(known, id + 256);
      answers = known;
    }
    if (known[id] == 0) {
      known[id] = constraint.admits(features) ? YES : NO;
    }
    return known[id] == YES;
  }
}
