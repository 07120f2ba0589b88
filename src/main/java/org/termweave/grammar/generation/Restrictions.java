package org.termweave.grammar.generation;

import java.util.List;
import java.util.Locale;
import org.termweave.feature.Constraint;
import org.termweave.feature.Value;
import org.termweave.grammar.Conventions;
import org.termweave.grammar.Slot;
import org.termweave.grammar.TermEntry;
import org.termweave.morphology.Category;
import org.termweave.morphology.Dictionary;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.Reading;
import org.termweave.morphology.WordForm;

/**
 * Adds to a label's slots what keeps them from other words: a name keeps its capital, <i>goods</i>
 * keeps its plural, and {@link Slot#LISTED} tells the metarules where to be careful.
 */
final class Restrictions {
  private static final int SYMBOL = 2;

  private final Lexicon lexicon;
  private final Conventions conventions;
  final ListStyle style;

  Restrictions(Lexicon lexicon, ListStyle style) {
    this.lexicon = lexicon;
    this.style = style;
    conventions = Conventions.of(lexicon.language());
  }

  void apply(TermEntry entry, List<WordForm> words, Slot[] slots) {
    int last = slots.length - 1;
    if (conventions.capitalisedNouns) {
      // The dictionary has already told the noun from the word without its capital.
      return;
    }
    boolean name = style.isName(entry, words);
    if (last == 0) {
      slots[0] = alone(entry, words.get(0), slots[0], name);
      return;
    }
    if (name) {
      slots[last] = with(slots[last], "case", "capitalised", "upper");
    }
  }

  /** Marks a word of a longer label that is a capital code, or a plural before the head. */
  static Slot inPhrase(Slot slot, WordForm form, boolean beforeHead) {
    if (form.closed() && !form.inLowerCase() && Category.LETTER.in(slot.categories())) {
      return with(slot, Slot.LISTED, "capital");
    }
    return beforeHead && mayBePlural(form) ? with(slot, Slot.LISTED, "plural") : slot;
  }

  private Slot alone(TermEntry entry, WordForm form, Slot slot, boolean name) {
    String text = form.text();
    boolean capital = ListStyle.isCapitalised(text);
    if (capital && text.length() <= SYMBOL && LabelSyntax.qualifier(entry.label()) != null) {
      return with(slot, "form", text);
    }
    if (name || (capital && isConjugated(form))) {
      return with(slot, "form", text, text.toUpperCase(Locale.ROOT));
    }
    if (!Category.NOUN.in(slot.categories()) || !form.known() || slot.lemmas().isEmpty()) {
      return slot;
    }
    String lemma = slot.lemmas().get(0);
    if (conventions.ownPlurals.contains(form.lower())) {
      return with(slot, "number", "plural");
    }
    if (style.hasName(lemma, entry)) {
      return with(slot, "form", Value.noneOf(List.of(ListStyle.capitalised(lemma))));
    }
    if (Category.ADJECTIVE.in(slot.categories())) {
      return style.hasNounsOnly()
          ? new Slot(Category.NOUN.bit(), slot.lemmas(), slot.constraint())
          : with(slot, Slot.LISTED, "adjective");
    }
    if (isPlural(form)) {
      if (form.lower().startsWith(lemma) && style.hasOther(lemma, entry)) {
        return with(slot, "number", "plural");
      }
      return isOftenNoNoun(lexicon.form(lemma)) ? with(slot, Slot.LISTED, "plural") : slot;
    }
    if (slot.lemmas().size() > 1
        && form.likeliest(Category.NOUN.bit()).has("gender", "feminine")
        && style.hasOther(slot.lemmas().get(1), entry)) {
      // A list with both Travailleur and Travailleuse means women by the second.
      return with(slot, "gender", "feminine");
    }
    return conventions.rareNouns.contains(form.lower()) ? with(slot, Slot.LISTED, "rare") : slot;
  }

  /**
   * Whether the singular of a plural label is often something else: <i>annual</i>, <i>cutting</i>.
   */
  private boolean isOftenNoNoun(WordForm singular) {
    String lower = singular.lower();
    return singular.categories() != Category.NOUN.bit()
        && (!singular.likeliest(Category.NOUN.bit()).usual()
            || conventions.rareNouns.contains(lower)
            || conventions.looksAdjectival(lower)
            || conventions.superlativeEndings.stream()
                .anyMatch(ending -> Dictionary.of(lexicon.language()).contains(lower + ending))
            || conventions.looksLikeParticiple(lower));
  }

  /** No term is a conjugated verb, so <i>Vienne</i> is a name. */
  private static boolean isConjugated(WordForm form) {
    for (Reading reading : form.readings()) {
      if (!reading.has("tense", "finite")
          && !reading.has("tense", "present")
          && !reading.has("tense", "past")) {
        return false;
      }
    }
    return true;
  }

  private static boolean mayBePlural(WordForm form) {
    for (Reading reading : form.readings()) {
      if (reading.has("number", "plural")) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPlural(WordForm form) {
    for (Reading reading : form.readings()) {
      if (reading.category() == Category.NOUN
          && reading.has("number", "plural")
          && !reading.lemma().equals(form.lower())) {
        return !form.closed();
      }
    }
    return false;
  }

  static Slot with(Slot slot, String path, String... atoms) {
    return with(slot, path, Value.oneOf(List.of(atoms)));
  }

  private static Slot with(Slot slot, String path, Value value) {
    Constraint both = slot.constraint().unify(Constraint.of(path, value));
    return both == null ? slot : new Slot(slot.categories(), slot.lemmas(), both);
  }
}
