package org.termweave.grammar.generation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.termweave.grammar.Conventions;
import org.termweave.language.Language;
import org.termweave.morphology.Category;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.Reading;
import org.termweave.morphology.WordForm;

/** Reads labels as thesauri write them: with a qualifier, or inverted. */
public final class LabelSyntax {
  private LabelSyntax() {}

  /** <i>Earth</i> for <i>Earth (planet)</i>; null for a label without a qualifier. */
  public static @Nullable String unqualified(String label) {
    char last = label.isEmpty() ? ' ' : label.charAt(label.length() - 1);
    int open = last == ')' ? label.lastIndexOf(" (") : last == ']' ? label.lastIndexOf(" [") : -1;
    if (open <= 0 || label.indexOf(last, open) != label.length() - 1) {
      return null;
    }
    String bare = label.substring(0, open).strip();
    return bare.isEmpty() ? null : bare;
  }

  /** <i>planet</i> for <i>Earth (planet)</i>; null for a label without a qualifier. */
  static @Nullable String qualifier(String label) {
    String bare = unqualified(label);
    if (bare == null) {
      return null;
    }
    String bracket = label.substring(label.indexOf(bare) + bare.length()).strip();
    return bracket.substring(1, bracket.length() - 1).strip();
  }

  /**
   * <i>droit de Propriété</i> for <i>Propriété (droit de)</i>, whose bracket ends in a preposition
   * or an article and so is no qualifier; null for another label.
   */
  static @Nullable String withBracketFirst(String label, Lexicon lexicon) {
    String bracket = qualifier(label);
    List<WordForm> words = bracket == null ? List.of() : RuleGenerator.words(bracket, lexicon);
    if (words.isEmpty()) {
      return null;
    }
    WordForm last = words.get(words.size() - 1);
    boolean open =
        last.isClosed(Category.PREPOSITION.bit() | Category.DEFINITE.bit()) && last.inLowerCase();
    return open && words.size() > 1 ? bracket + " " + unqualified(label) : null;
  }

  /** <i>Conseiller en insertion</i> for <i>Conseiller/Conseillère en insertion</i>. */
  static List<WordForm> withoutDoublet(List<WordForm> label) {
    for (int slash = 1; slash < label.size() - 1; slash++) {
      for (int length = 1;
          label.get(slash).text().equals("/") && length <= slash && slash + length < label.size();
          length++) {
        int same = 0;
        while (same < length
            && shareALemma(label.get(slash - length + same), label.get(slash + 1 + same))) {
          same++;
        }
        if (same == length
            && !label.get(slash - length).lower().equals(label.get(slash + 1).lower())) {
          return Respellings.replaced(label, slash, slash + 1 + length, List.of());
        }
      }
    }
    return label;
  }

  private static boolean shareALemma(WordForm one, WordForm other) {
    for (Reading reading : one.readings()) {
      if (other.readings().stream().anyMatch(own -> own.lemma().equals(reading.lemma()))) {
        return true;
      }
    }
    return false;
  }

  /**
   * The orders in which running text has the words of an inverted label: <i>acute myeloid
   * leukemia</i> for <i>Leukemia, Myeloid, Acute</i>. An enumeration has none.
   */
  static List<List<WordForm>> uninverted(List<WordForm> label, Language language) {
    List<List<WordForm>> parts = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= label.size(); i++) {
      if (i == label.size() ? from > 0 : label.get(i).text().equals(",")) {
        if (i == from) {
          return List.of();
        }
        parts.add(label.subList(from, i));
        from = i + 1;
      }
    }
    if (parts.isEmpty() || isEnumeration(parts)) {
      return List.of();
    }
    List<WordForm> straight = new ArrayList<>();
    List<WordForm> reversed = new ArrayList<>();
    for (List<WordForm> part : parts) {
      straight.addAll(part);
      reversed.addAll(0, part);
    }
    WordForm last = label.get(label.size() - 1);
    if (Conventions.of(language).headFirst) {
      return List.of(last.isClosed(Category.FUNCTIONAL) ? reversed : straight);
    }
    boolean numbered = (last.categories() & (Category.NUMBER.bit() | Category.LETTER.bit())) != 0;
    boolean trailing = parts.get(1).get(0).isClosed(Category.PREPOSITION.bit());
    return trailing
        ? List.of(straight)
        : numbered ? List.of(reversed, straight) : List.of(reversed);
  }

  private static boolean isEnumeration(List<List<WordForm>> parts) {
    for (int i = 0; i < parts.size(); i++) {
      for (WordForm form : parts.get(i)) {
        boolean joins = form.isClosed(Category.CONJUNCTION.bit()) && !form.text().equals("/");
        if ((joins && i == parts.size() - 1) || form.text().equals("(")) {
          return true;
        }
      }
    }
    return false;
  }
}
