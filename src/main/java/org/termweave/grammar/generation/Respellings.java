package org.termweave.grammar.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.termweave.grammar.generation.Compounds.Cut;
import org.termweave.grammar.generation.Compounds.Joint;
import org.termweave.morphology.Category;
import org.termweave.morphology.Dictionary;
import org.termweave.morphology.Lemmas;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.WordForm;
import org.termweave.text.BoundedCache;

/**
 * The other ways to cut a label into words: <i>IL2</i> for <i>IL-2</i>, <i>non-small</i> for
 * <i>nonsmall</i>, <i>health care</i> for <i>healthcare</i>.
 */
final class Respellings {
  private static final int MAX_CODE_LETTERS = 5;

  /**
   * Only so short a label gets compounds that the dictionary lacks, which keeps the grammar small.
   */
  private static final int SHORT_LABEL = 3;

  /**
   * A label in another spelling.
   *
   * @param half the first half of a compound that was cut, or -1. Such a label takes no metarule,
   *     since <i>work force</i> may stand for <i>workforce</i>, but not <i>force of work</i>.
   * @param hyphen whether a hyphen must follow that half
   */
  record Respelled(List<WordForm> words, int half, boolean hyphen) {}

  private final Lexicon lexicon;
  private final Compounds compounds;
  private final Numbers numbers;
  private final BoundedCache<Optional<Cut>> cuts;

  Respellings(Lexicon lexicon) {
    this.lexicon = lexicon;
    compounds = new Compounds(lexicon);
    numbers = new Numbers(lexicon);
    cuts = new BoundedCache<>(word -> cut(lexicon.form(word)));
  }

  /** The labels that differ from this one by one join, one cut or the writing of one number. */
  List<Respelled> of(List<WordForm> label, String written) {
    List<Respelled> others = new ArrayList<>(0);
    for (int i = 0; i < label.size(); i++) {
      WordForm form = label.get(i);
      Cut cut = cuts.get(form.text()).orElse(null);
      if (cut != null) {
        WordForm first = lexicon.form(form.text().substring(0, cut.at()));
        WordForm second = lexicon.form(form.text().substring(cut.at()));
        boolean hyphen =
            cut.joint() == Joint.HYPHEN
                || (cut.joint() == Joint.SPACE_IN_A_TERM && label.size() == 1);
        // A prefix or a code is coordinated as words are: pre- and postoperative, IL-1 and -2.
        boolean free = !hyphen && (lexicon.isPrefix(first.lower()) || hasDigit(form));
        others.add(
            new Respelled(
                replaced(label, i, i + 1, List.of(first, second)), free ? -1 : i, hyphen));
      }
      if (i + 1 < label.size()
          && joins(form, label.get(i + 1), written, label.size() <= SHORT_LABEL)) {
        WordForm solid = lexicon.form(form.lower() + label.get(i + 1).lower());
        if (!solid.closed()) {
          others.add(new Respelled(replaced(label, i, i + 2, List.of(solid)), -1, false));
        }
      }
    }
    int last = label.size() - 1;
    WordForm regional = nounOnlyAs(label.get(last));
    if (regional != null) {
      others.add(new Respelled(replaced(label, last, last + 1, List.of(regional)), -1, false));
    }
    for (List<WordForm> other : numbers.of(label)) {
      others.add(new Respelled(other, -1, false));
    }
    return others;
  }

  /** The dictionary has <i>modelling</i> as a noun, but <i>modeling</i> only as a verb. */
  private @Nullable WordForm nounOnlyAs(WordForm noun) {
    if (!Category.NOUN.in(noun.categories()) || !Category.VERB.in(noun.categories())) {
      return null;
    }
    WordForm other = lexicon.form(lexicon.standard(noun.lower()));
    return !other.lower().equals(noun.lower())
            && Dictionary.of(lexicon.language()).contains(other.lower())
            && !Category.NOUN.in(other.categories())
        ? other
        : null;
  }

  static List<WordForm> replaced(List<WordForm> label, int from, int to, List<WordForm> words) {
    List<WordForm> other = new ArrayList<>(label.subList(0, from));
    other.addAll(words);
    other.addAll(label.subList(to, label.size()));
    return other;
  }

  private boolean joins(WordForm left, WordForm right, String written, boolean coin) {
    String text = left.text();
    if (Character.isDigit(right.text().charAt(0))) {
      return Character.isLetter(text.charAt(text.length() - 1))
          && text.length() <= MAX_CODE_LETTERS
          && (!left.known() || Lemmas.hasInnerCapital(text));
    }
    boolean hyphen = written.indexOf('-') > 0 && written.contains(text + "-" + right.text());
    if (!Character.isLetter(text.charAt(text.length() - 1))) {
      return hyphen && isDimension(text + right.text());
    }
    return Character.isLetter(right.text().charAt(0)) && compounds.join(left, right, hyphen, coin);
  }

  private Optional<Cut> cut(WordForm form) {
    String text = form.text();
    if (isDimension(text)) {
      return Optional.of(new Cut(1, Joint.HYPHEN));
    }
    int at = 0;
    while (at < text.length() && Character.isLetter(text.charAt(at))) {
      at++;
    }
    if (at == text.length()) {
      boolean acronym = text.length() <= MAX_CODE_LETTERS && Lemmas.hasInnerCapital(text);
      return Optional.ofNullable(
          acronym || form.lower().length() != text.length() ? null : compounds.cut(form));
    }
    if (at == 0 || !Character.isDigit(text.charAt(at))) {
      return Optional.empty();
    }
    boolean closed = lexicon.form(text.substring(0, at)).closed();
    if (at == 1) {
      // E330 is also E 330, but "a 380" and "T 4" are more often something else.
      return Optional.of(new Cut(at, closed || text.length() < 3 ? Joint.HYPHEN : Joint.SPACE));
    }
    // AT1 is not "at 1".
    return closed ? Optional.empty() : Optional.of(new Cut(at, Joint.SPACE));
  }

  /** A digit and a capital, as in <i>3D</i>. */
  private static boolean isDimension(String text) {
    return text.length() == 2
        && Character.isDigit(text.charAt(0))
        && Character.isUpperCase(text.charAt(1));
  }

  private static boolean hasDigit(WordForm form) {
    return form.text().chars().anyMatch(Character::isDigit);
  }
}
