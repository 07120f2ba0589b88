package org.termweave.fastr.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.termweave.feature.Constraint;
import org.termweave.feature.Value;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.Reading;

/** A node's category and its own equations, with the answer remembered for each profile. */
public final class Filter {
  final int categories;
  final Constraint constraint;
  private final Lexicon lexicon;

  /** The paths whose value follows from the form or the lemma, which a profile does not have. */
  private final String[] lexical;

  /** What each of those paths must be. */
  private final Value[] demands;

  /** The same filter without those paths, which many share; or this one. */
  final Filter general;

  private final long lemmaSketch;

  // For each profile, the readings admitted and their complement. Threads may race to write the
  // same answer, and one that is not whole yet does not match its complement.
  private long[] answers = new long[0];

  Filter(
      int categories,
      Constraint constraint,
      List<String> lexical,
      @Nullable Filter general,
      Lexicon lexicon) {
    this.categories = categories;
    this.constraint = constraint;
    this.lexical = lexical.toArray(new String[0]);
    demands = lexical.stream().map(constraint.values()::get).toArray(Value[]::new);
    this.general = general == null ? this : general;
    this.lexicon = lexicon;
    Value lemma = constraint.values().get("lemma");
    Set<String> allowed = lemma == null ? null : lemma.allowed();
    long sketch = allowed == null ? -1 : 0;
    for (String one : allowed == null ? Set.<String>of() : allowed) {
      sketch |= Form.sketch(one);
    }
    lemmaSketch = sketch;
  }

  boolean isLexical() {
    return lexical.length > 0;
  }

  boolean admits(Form form) {
    return admitted(form) != 0;
  }

  public boolean admits(Form form, int reading) {
    return (admitted(form) >>> reading & 1) != 0;
  }

  /** The readings of a form that pass. */
  long admitted(Form form) {
    if ((form.categories & categories) == 0 || (form.lemmaSketch & lemmaSketch) == 0) {
      return 0;
    }
    long[] known = general.answers;
    int at = 2 * form.profile;
    long admitted = at < known.length ? known[at] : 0;
    if (at >= known.length || known[at + 1] != ~admitted) {
      admitted = general.learn(form);
    }
    return general == this ? admitted : lexically(form, admitted);
  }

  /** The values of a feature that follows from the form or the lemma. */
  static List<String> values(String path, Form form, Reading reading, Lexicon lexicon) {
    return path.equals("form") ? List.of(form.word.text()) : lexicon.linked(path, reading.lemma());
  }

  private long learn(Form form) {
    long admitted = 0;
    for (int r = 0; r < form.readings.length; r++) {
      Reading reading = form.readings[r];
      if (reading.category().in(categories) && constraint.admits(reading.features())) {
        admitted |= 1L << r;
      }
    }
    long[] known = answers;
    int at = 2 * form.profile;
    if (at >= known.length) {
      known = Arrays.copyOf(known, at + 512);
      answers = known;
    }
    known[at] = admitted;
    known[at + 1] = ~admitted;
    return admitted;
  }

  private long lexically(Form form, long readings) {
    long admitted = readings;
    for (int i = 0; i < lexical.length && admitted != 0; i++) {
      String path = lexical[i];
      Value value = demands[i];
      if (path.equals("form")) {
        admitted = value.admits(form.word.text()) ? admitted : 0;
        continue;
      }
      for (long left = admitted; left != 0; left &= left - 1) {
        Reading reading = form.readings[Long.numberOfTrailingZeros(left)];
        if (!(path.equals("lemma")
            ? value.admits(reading.lemma())
            : value.admitsAny(values(path, form, reading, lexicon)))) {
          admitted &= ~Long.lowestOneBit(left);
        }
      }
    }
    return admitted;
  }
}
