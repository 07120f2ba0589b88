package org.termweave.grammar.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.termweave.feature.Constraint;
import org.termweave.feature.Value;
import org.termweave.grammar.Conventions;
import org.termweave.grammar.Slot;
import org.termweave.language.Language;
import org.termweave.morphology.Category;
import org.termweave.morphology.Lemmas;
import org.termweave.morphology.Reading;
import org.termweave.morphology.Spelling;
import org.termweave.morphology.WordForm;
import org.termweave.text.BoundedCache;

/**
 * Gives each word of a label one category, by the SIGIR paper's priorities: a function word keeps
 * its usual category; then come participles and gerunds, nouns, adjectives, and the rest. A word
 * that the dictionary lacks is a noun.
 */
final class SlotTagger {
  /** Longer words in capitals are shouted, not abbreviated. */
  private static final int MAX_ACRONYM = 6;

  private static final List<String> PARTICIPLES = List.of("pastParticiple", "gerund");

  private static final List<Category> PRIORITIES =
      List.of(
          Category.NOUN,
          Category.ADJECTIVE,
          Category.ADVERB,
          Category.VERB,
          Category.NUMBER,
          Category.SYMBOL);

  /** Where a word stands in its label. */
  enum Position {
    ALONE,
    FIRST,
    /** Where modifiers follow the head, straight after a word that is no function word. */
    AFTER_WORD,
    INSIDE,
    LAST
  }

  private static final int POSITIONS = Position.values().length;

  /** A slot with its number, which tells it from other slots but may differ between runs. */
  record Tagged(Slot slot, int number) {}

  private final Conventions conventions;
  // Threads may race to fill in the same slot.
  private final BoundedCache<@Nullable Tagged[]> done =
      new BoundedCache<>(word -> new Tagged[2 * POSITIONS]);
  private final Map<Slot, Tagged> slots = new ConcurrentHashMap<>();
  private final AtomicInteger numbers = new AtomicInteger();

  SlotTagger(Language language) {
    conventions = Conventions.of(language);
  }

  /**
   * The slot for a word.
   *
   * @param shouted whether the label's capitals say nothing, since all its words have them
   */
  @SuppressWarnings("EnumOrdinal")
  Tagged tag(WordForm form, Position position, boolean shouted) {
    @Nullable Tagged[] known = done.get(form.text());
    int index = 2 * position.ordinal() + (shouted ? 1 : 0);
    Tagged tagged = known[index];
    if (tagged == null) {
      Tagged plain = numbered(slot(form, position, shouted));
      boolean last = position == Position.LAST || position == Position.ALONE;
      // A lone word's restrictions depend on its list, and so cannot be kept with the word.
      tagged =
          position == Position.ALONE
              ? plain
              : new Tagged(
                  shared(Restrictions.inPhrase(plain.slot, form, !last && !conventions.headFirst)),
                  plain.number);
      known[index] = tagged;
    }
    return tagged;
  }

  /** The one instance of a slot that all rules share. */
  Slot shared(Slot slot) {
    return numbered(slot).slot;
  }

  private Tagged numbered(Slot slot) {
    Tagged known = slots.get(slot);
    return known != null
        ? known
        : slots.computeIfAbsent(slot, same -> new Tagged(same, numbers.incrementAndGet()));
  }

  private Slot slot(WordForm form, Position position, boolean shouted) {
    String text = form.text();
    boolean alone = position == Position.ALONE;
    Slot numeral = of(form, Category.NUMBER);
    if (numeral != null
        && !alone
        && (!form.known() || (text.length() > 1 && Spelling.isRomanNumeral(form.lower())))) {
      return numeral;
    }
    if (isAcronym(form, alone, shouted)) {
      String lemma =
          form.readings().stream()
              .filter(r -> r.has("acronym", "yes"))
              .findFirst()
              .orElseThrow()
              .lemma();
      return new Slot(Category.NOUN.bit(), List.of(lemma), Constraint.NONE);
    }
    Slot slot = ordinary(form, position);
    // A symbol such as C, Fe or As is nothing without its capital.
    return alone
            && text.length() <= 2
            && Character.isUpperCase(text.charAt(0))
            && (!form.known() || form.closed())
        ? new Slot(
            slot.categories(), slot.lemmas(), Constraint.of("form", Value.oneOf(List.of(text))))
        : slot;
  }

  /** Inside a longer term the other words make an acronym safe, unless it is a common word too. */
  private static boolean isAcronym(WordForm form, boolean alone, boolean shouted) {
    String text = form.text();
    if (!Lemmas.hasInnerCapital(text) || (shouted && form.known())) {
      return false;
    }
    boolean capitals = text.equals(text.toUpperCase(Locale.ROOT));
    boolean lettersOnly = text.chars().allMatch(Character::isLetter);
    return alone
        ? lettersOnly
            && (capitals ? text.length() <= MAX_ACRONYM : text.length() <= MAX_ACRONYM + 1)
        : form.known() && text.length() < MAX_ACRONYM;
  }

  private Slot ordinary(WordForm form, Position position) {
    boolean last = position == Position.LAST || position == Position.ALONE;
    Slot letter = of(form, Category.LETTER);
    if (letter != null
        && (!form.closed()
            || last
            || (conventions.isCodeAsCapital(form.lower()) && !form.text().equals(form.lower())))) {
      boolean numeral = position != Position.ALONE && of(form, Category.NUMBER) != null;
      return numeral
          ? new Slot(
              Category.LETTER.bit() | Category.NUMBER.bit(), letter.lemmas(), Constraint.NONE)
          : letter;
    }
    Slot noun = noun(form);
    // An auxiliary at either end of a label is a noun: ayant cause, human being.
    boolean asNoun =
        position == Position.ALONE
            || (position != Position.INSIDE
                && form.isClosed(Category.VERB.bit())
                && form.text().length() > 3);
    if (form.closed() && (noun == null || !asNoun)) {
      Reading own = form.readings().get(0);
      // "The" stands for any article, but the code "am" does not stand for "were".
      boolean inflects = own.category().in(Category.FUNCTIONAL) && position != Position.ALONE;
      Value spellings =
          Value.oneOf(
              List.of(
                  form.text(),
                  form.lower(),
                  form.lower().toUpperCase(Locale.ROOT),
                  ListStyle.capitalised(form.lower())));
      return new Slot(
          own.category().bit(),
          List.of(own.lemma()),
          inflects ? Constraint.NONE : Constraint.of("form", spellings));
    }
    Slot adjective = of(form, Category.ADJECTIVE);
    Slot participle = participle(form);
    if (conventions.capitalisedNouns
        && position == Position.FIRST
        && noun != null
        && adjective != null) {
      // The capital may be the label's or the noun's: Dichte Packung, Dichte der Luft.
      List<String> lemmas =
          Stream.concat(noun.lemmas().stream(), adjective.lemmas().stream()).distinct().toList();
      return new Slot(noun.categories() | adjective.categories(), lemmas, Constraint.NONE);
    }
    if (conventions.headFirst) {
      Slot modifier = adjective != null ? adjective : participle;
      if (position == Position.ALONE
          && noun != null
          && participle == null
          && adjective != null
          && !conventions.rareNouns.contains(noun.lemmas().get(0))
          && !form.likeliest(Category.NOUN.bit()).has("gender", "feminine")
          && adjective.lemmas().containsAll(noun.lemmas())) {
        // The list may mean either: un malin, une tumeur maligne.
        return new Slot(noun.categories() | adjective.categories(), noun.lemmas(), Constraint.NONE);
      }

      if (modifier != null && (noun == null || position == Position.AFTER_WORD)) {
        // An adjective and a noun may share a form: poste fixe, mot clé.
        return noun != null && noun.lemmas().equals(modifier.lemmas()) && adjective != null
            ? new Slot(
                noun.categories() | modifier.categories(), modifier.lemmas(), Constraint.NONE)
            : modifier;
      }
    } else if (participle != null
        && (noun == null || (!last && conventions.looksLikeParticiple(form.lower())))) {
      // At the head, the noun wins: buildings and wounds are plurals that no verb has.
      return participle;
    }
    for (Category category : PRIORITIES) {
      Slot slot = category == Category.NOUN ? noun : of(form, category);
      if (slot != null) {
        return slot;
      }
    }
    Reading only = form.readings().get(0);
    return new Slot(only.category().bit(), List.of(only.lemma()), Constraint.NONE);
  }

  /**
   * The slot for a noun, without the lemmas that the form has by accident: <i>cours</i> is not the
   * plural of <i>cour</i>, and <i>taxis</i> is only that of <i>taxi</i>.
   */
  private @Nullable Slot noun(WordForm form) {
    Slot all = of(form, Category.NOUN);
    if (all == null || all.lemmas().size() == 1 || !form.known()) {
      return all;
    }
    String lower = form.lower();
    List<String> regular = new ArrayList<>(1);
    boolean singular = false;
    for (Reading reading : form.readings()) {
      String lemma = reading.lemma();
      if (reading.category() == Category.NOUN
          && reading.has("number", "plural")
          && !lemma.equals(lower)
          && lower.startsWith(lemma)
          && reading.usual()
          && lemma.length() > 2
          && !regular.contains(lemma)) {
        regular.add(lemma);
        singular |= reading.has("shadowed", "yes");
      }
    }
    List<String> lemmas =
        regular.isEmpty()
            ? all.lemmas()
            : conventions.looksPlural(lower)
                ? (singular && lower.length() <= 4 ? all.lemmas() : regular)
                : singular ? List.of(lower) : all.lemmas();
    return new Slot(all.categories(), List.copyOf(lemmas), Constraint.NONE);
  }

  private static @Nullable Slot participle(WordForm form) {
    for (Reading reading : form.readings()) {
      for (String tense : reading.category() == Category.VERB ? PARTICIPLES : List.<String>of()) {
        if (reading.has("tense", tense)) {
          return new Slot(
              Category.VERB.bit(),
              List.of(reading.lemma()),
              Constraint.of("tense", Value.oneOf(List.of(tense))));
        }
      }
    }
    return null;
  }

  /** The slot for all the form's lemmas in a category, if it has any. */
  private static @Nullable Slot of(WordForm form, Category category) {
    if (!category.in(form.categories())) {
      return null;
    }
    List<String> lemmas = new ArrayList<>(2);
    for (Reading reading : form.readings()) {
      if (reading.category() == category
          && !reading.has("acronym", "yes")
          && !lemmas.contains(reading.lemma())) {
        lemmas.add(reading.lemma());
      }
    }
    return lemmas.isEmpty() ? null : new Slot(category.bit(), List.copyOf(lemmas), Constraint.NONE);
  }
}
