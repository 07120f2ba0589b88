package org.termweave.morphology.compound;

import static org.termweave.morphology.compound.SimpleWords.lower;

import java.util.ArrayList;
import java.util.List;
import org.termweave.morphology.Dictionary.Entry;
import org.termweave.morphology.Ending;
import org.termweave.morphology.compound.Modifier.Kind;
import org.termweave.text.BoundedCache;

/** Finds the word behind the first part of a compound, by taking off its linking element. */
final class Modifiers {
  /** Shorter words turn up inside others by chance, so they are parts only if they are listed. */
  static final int SHORTEST = 4;

  private static final int PREFIX = 9;
  private static final int NOUN = 10;
  private static final int ADJECTIVE = 12;
  private static final int VERB = 13;
  private static final int SELDOM_NOUN = 15;
  private static final int NAME = 17;
  private static final int UNKNOWN = 35;
  private static final int LINK = 1;
  private static final int MISSING_LINK = 4;
  private static final int DROPPED_LETTERS = 2;

  private final SimpleWords words;
  private final CompoundRules rules;
  private final BoundedCache<Modifier> found = new BoundedCache<>(this::find);

  Modifiers(SimpleWords words, CompoundRules rules) {
    this.words = words;
    this.rules = rules;
  }

  /** The likeliest account of some letters in lower case, as one part. */
  Modifier of(String part) {
    return found.get(part);
  }

  private Modifier find(String part) {
    if (rules.prefixes.contains(part)) {
      return new Modifier(Kind.PREFIX, List.of(part), PREFIX);
    }
    if (rules.combiningForms.contains(part)) {
      return new Modifier(Kind.COMBINING_FORM, List.of(part), NOUN);
    }
    if (rules.loanwords.contains(part)) {
      return new Modifier(Kind.NAME, List.of(part), NOUN);
    }
    Modifier best = new Modifier(Kind.UNKNOWN, List.of(part), UNKNOWN);
    if (rules.noModifiers.contains(part)) {
      return best;
    }
    if (isLongEnough(part)) {
      boolean needsLink = rules.alwaysLinked.stream().anyMatch(part::endsWith);
      for (Entry entry : words.entries(part)) {
        if (words.isPlainNoun(entry) && isLemma(entry, part)) {
          best = better(best, Kind.NOUN, entry, NOUN + (needsLink ? MISSING_LINK : 0));
        } else if (words.isPlainNoun(entry) && words.has(entry, "Plur") && mayModify(entry)) {
          best = better(best, Kind.NOUN, entry, NOUN + LINK);
        } else if (words.has(entry, "ADJ") && isLemma(entry, part)) {
          best = better(best, Kind.ADJECTIVE, entry, ADJECTIVE);
        } else if (words.has(entry, "PROPN") && isLemma(entry, part)) {
          best = better(best, Kind.NAME, entry, NAME);
        }
      }
    }
    for (Ending link : rules.nounLinks) {
      for (Entry entry : linked(part, link)) {
        if (words.has(entry, "NOUN") && (words.isPlainNoun(entry) || link.lemma().isEmpty())) {
          int cost = words.isPlainNoun(entry) ? NOUN : SELDOM_NOUN;
          boolean drops = link.form().length() < link.lemma().length();
          best = better(best, Kind.NOUN, entry, cost + (drops ? DROPPED_LETTERS : LINK));
        }
      }
    }
    for (Ending link : rules.verbLinks) {
      for (Entry entry : linked(part, link)) {
        best =
            words.has(entry, "Inf")
                ? better(
                    best,
                    Kind.VERB,
                    entry,
                    rules.verbStems.contains(words.folded(part)) ? NOUN - 1 : VERB)
                : best;
      }
    }
    return best;
  }

  /** The entries of the lemma that a part has once a link is undone. */
  private List<Entry> linked(String part, Ending link) {
    String lemma = link.applyTo(part);
    if (!part.endsWith(link.form())
        || !isLongEnough(part.length() < lemma.length() ? part : lemma)) {
      return List.of();
    }
    return words.entries(lemma).stream()
        .filter(entry -> isLemma(entry, lemma) && !rules.noModifiers.contains(lemma))
        .toList();
  }

  private boolean mayModify(Entry entry) {
    return isLongEnough(lower(entry.lemma())) && !rules.noModifiers.contains(lower(entry.lemma()));
  }

  boolean isLongEnough(String lower) {
    return lower.length() >= SHORTEST
        || (lower.length() == SHORTEST - 1 && rules.verbStems.contains(words.folded(lower)))
        || rules.shortParts.contains(lower);
  }

  private boolean isLemma(Entry entry, String lower) {
    return words.folded(lower(entry.lemma())).equals(words.folded(lower));
  }

  private static Modifier better(Modifier best, Kind kind, Entry entry, int cost) {
    if (cost < best.cost()) {
      return new Modifier(kind, List.of(entry.lemma()), cost);
    }
    if (cost > best.cost() || best.lemmas().contains(entry.lemma())) {
      return best;
    }
    List<String> lemmas = new ArrayList<>(best.lemmas());
    lemmas.add(entry.lemma());
    return new Modifier(best.kind(), List.copyOf(lemmas), cost);
  }
}
