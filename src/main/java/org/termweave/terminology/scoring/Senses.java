package org.termweave.terminology.scoring;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.termweave.grammar.Conventions;
import org.termweave.grammar.generation.LabelSyntax;
import org.termweave.morphology.Category;
import org.termweave.morphology.Lexicon;

/**
 * Finds the lone words of a document that most likely mean something else than their concept.
 *
 * <p>A thesaurus tells which sense it means by its links: its <i>Solutions</i> are related to
 * <i>Solvents</i>. Where a text means that sense, such a neighbour tends to stand nearby, and is
 * said to support the match. A concept without links is never doubted.
 */
final class Senses {
  /** The characters on each side of a match in which its support may stand: about a paragraph. */
  private static final int REACH = 500;

  /**
   * Support this close, about a sentence, holds for its match whatever the rest of the text has.
   */
  private static final int CLOSE = 100;

  /**
   * A document mostly keeps to one sense of a word. So support for one in so many of a label's
   * matches holds for them all.
   */
  private static final int ONE_IN = 3;

  /**
   * Senses that a thesaurus sets apart are often close, so a rival needs many times the support.
   */
  private static final int FAR_MORE = 10;

  /** In a text that names fewer concepts, or with a small list, missing support proves nothing. */
  private static final int ENOUGH_CONCEPTS = 20;

  private record Label(String id, String term) {}

  /** The matches of one label that need support, or compete with one that does. */
  private static final class Uses {
    final List<Integer> matches = new ArrayList<>();
    int supported;

    double share() {
      return (double) supported / matches.size();
    }
  }

  private final String text;
  private final List<FoundTerm> matches;
  private final int[] traits;
  private final ConceptGraph concepts;
  private final Lexicon lexicon;
  private final Map<String, Boolean> vagueLabels = new HashMap<>();
  private final Map<Label, Uses> uses = new HashMap<>();
  private final BitSet vague = new BitSet();
  private final BitSet weighed = new BitSet();
  private final BitSet supported = new BitSet();

  /** The matches of each concept that are beyond doubt, in the order of the text. */
  private final Map<String, List<FoundTerm>> certain = new HashMap<>();

  private Senses(
      String text, List<FoundTerm> matches, int[] traits, ConceptGraph concepts, Lexicon lexicon) {
    this.text = text;
    this.matches = matches;
    this.traits = traits;
    this.concepts = concepts;
    this.lexicon = lexicon;
  }

  /**
   * Adds {@link MatchTrait#OTHER_SENSE} to the traits of the matches that have it.
   *
   * @param matches in {@link FoundTerm#BY_SPAN} order
   * @param traits those of {@link MatchTraits}
   */
  static void mark(
      String text, List<FoundTerm> matches, int[] traits, ConceptGraph concepts, Lexicon lexicon) {
    for (FoundTerm match : matches) {
      if (!concepts.neighbours(match.id()).isEmpty()) {
        new Senses(text, matches, traits, concepts, lexicon).mark();
        return;
      }
    }
  }

  private void mark() {
    for (int i = 0; i < traits.length; i++) {
      sort(i);
    }
    if (certain.size() < ENOUGH_CONCEPTS) {
      return;
    }
    uses.forEach(this::findSupport);
    uses.forEach(
        (label, own) -> {
          if (!concepts.neighbours(label.id).isEmpty()) {
            for (int i : own.matches) {
              if (!supported.get(i) && (isGroundless(i, own) || isOutdone(i, own))) {
                traits[i] |= MatchTrait.OTHER_SENSE.bit();
              }
            }
          }
        });
  }

  /** A match either needs support, or may give it. */
  private void sort(int index) {
    FoundTerm match = matches.get(index);
    // A document that defines an acronym has said what it means.
    boolean lone = has(index, MatchTrait.ONE_WORD) && !has(index, MatchTrait.ACRONYM);
    vague.set(index, lone && vagueLabels.computeIfAbsent(match.term(), this::isVague));
    if (vague.get(index) || (lone && match.same() && has(index, MatchTrait.RIVAL))) {
      weighed.set(index);
      uses.computeIfAbsent(labelOf(match), key -> new Uses()).matches.add(index);
    } else if (match.same()) {
      certain.computeIfAbsent(match.id(), key -> new ArrayList<>()).add(match);
    }
  }

  /** Whether a label is a single letter, or a noun that prose of any field uses in some sense. */
  private boolean isVague(String label) {
    String bare = LabelSyntax.unqualified(label);
    String word = bare == null ? label : bare;
    if (word.length() == 1) {
      return Character.isLetter(word.charAt(0));
    }
    if (word.indexOf(' ') >= 0) {
      return false;
    }
    Conventions conventions = Conventions.of(lexicon.language());
    // An acronym matches in its own case only, and so is not the noun that it spells.
    return !Character.isUpperCase(word.charAt(word.length() - 1))
        && (conventions.vagueNouns.contains(PlainWords.lower(word))
            || conventions.vagueNouns.contains(
                PlainWords.lower(lexicon.form(word).likeliest(Category.NOUN.bit()).lemma())));
  }

  private void findSupport(Label label, Uses own) {
    List<FoundTerm> support = new ArrayList<>(certain.getOrDefault(label.id, List.of()));
    support.removeIf(match -> match.term().equals(label.term));
    for (String id : concepts.neighbours(label.id)) {
      support.addAll(certain.getOrDefault(id, List.of()));
    }
    support.sort(FoundTerm.BY_SPAN);
    List<String> qualifier = Qualifiers.stems(label.term);
    int next = 0;
    for (int i : own.matches) {
      FoundTerm match = matches.get(i);
      while (next < support.size() && support.get(next).begin() < match.begin() - REACH) {
        next++;
      }
      boolean qualified = hasQualifierNear(match, qualifier);
      int distance = qualified ? 0 : distance(match, support, next);
      own.supported += distance < REACH ? 1 : 0;
      supported.set(i, distance < CLOSE);
    }
  }

  /** The characters between a match and the nearest of some others, or {@link #REACH}. */
  private static int distance(FoundTerm match, List<FoundTerm> others, int from) {
    int least = REACH;
    for (int i = from; i < others.size() && others.get(i).begin() < match.end() + REACH; i++) {
      FoundTerm other = others.get(i);
      if (!other.hasSpanOf(match)) {
        least = Math.min(least, Math.max(other.begin() - match.end(), match.begin() - other.end()));
      }
    }
    return least;
  }

  private boolean hasQualifierNear(FoundTerm match, List<String> stems) {
    int from = Math.max(0, match.begin() - REACH);
    int to = Math.min(text.length(), match.end() + REACH);
    return !stems.isEmpty()
        && stems.stream().allMatch(stem -> PlainWords.anyStartsWith(text, from, to, stem));
  }

  /** A small thesaurus is used on texts of its own field, where its senses are the usual ones. */
  private boolean isGroundless(int index, Uses own) {
    return concepts.isBroad() && vague.get(index) && ONE_IN * own.share() < 1;
  }

  /**
   * Whether another concept on the same word has far more support. A preferred label without a
   * qualifier never gives way, since the thesaurus has left the word to it.
   */
  private boolean isOutdone(int index, Uses own) {
    FoundTerm match = matches.get(index);
    if (!match.same()
        || !(has(index, MatchTrait.UNQUALIFIED) || has(index, MatchTrait.OTHER_LABEL))) {
      return false;
    }
    int first = index;
    while (first > 0 && matches.get(first - 1).hasSpanOf(match)) {
      first--;
    }
    for (int i = first; i < traits.length && matches.get(i).hasSpanOf(match); i++) {
      Uses rival =
          weighed.get(i) && matches.get(i).same() ? uses.get(labelOf(matches.get(i))) : null;
      if (rival != null && rival.share() > FAR_MORE * own.share()) {
        return true;
      }
    }
    return false;
  }

  private boolean has(int index, MatchTrait trait) {
    return (traits[index] & trait.bit()) != 0;
  }

  private static Label labelOf(FoundTerm match) {
    return new Label(match.id(), match.term());
  }
}
