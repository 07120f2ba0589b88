package org.termweave.terminology.scoring;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.termweave.morphology.Lexicon;
import org.termweave.terminology.profile.Cue;
import org.termweave.terminology.profile.Cue.Kind;

/** The cues of one document's matches: the same when a profile is learned and when it is used. */
public final class MatchCues {
  /** The characters on each side of a match whose words are its context. */
  private static final int CONTEXT = 80;

  private static final List<MatchTrait> TRAITS = List.of(MatchTrait.values());

  private final String text;
  private final List<FoundTerm> matches;
  private final AddedLabels added;
  private final Lexicon lexicon;
  private final int[] traits;

  /** Takes the matches in {@link FoundTerm#BY_SPAN} order. */
  public MatchCues(
      String text,
      List<FoundTerm> matches,
      ConceptGraph concepts,
      AddedLabels added,
      Lexicon lexicon) {
    this.text = text;
    this.matches = matches;
    this.added = added;
    this.lexicon = lexicon;
    traits = MatchTraits.of(text, matches, concepts);
    Senses.mark(text, matches, traits, concepts, lexicon);
  }

  /** The bits of the traits that have a weight without a profile. */
  int plainTraits(int index) {
    return traits[index];
  }

  /** All the traits of a match. */
  public List<MatchTrait> traits(int index) {
    FoundTerm match = matches.get(index);
    Cue origin = added.origin(match);
    int bits = traits[index];
    if (origin != null) {
      bits |=
          (origin.kind() == Kind.NEW_LABEL ? MatchTrait.NEW_LABEL : MatchTrait.SUBSTITUTED).bit();
    }
    if (PlainWords.isContent(PlainWords.before(text, match.begin()), lexicon)) {
      bits |= MatchTrait.AFTER_CONTENT_WORD.bit();
    }
    if (PlainWords.isContent(PlainWords.after(text, match.end()), lexicon)) {
      bits |= MatchTrait.BEFORE_CONTENT_WORD.bit();
    }
    if (text.startsWith("-", match.begin() - 1) || text.startsWith("-", match.end())) {
      bits |= MatchTrait.HYPHENATED.bit();
    }
    List<MatchTrait> found = new ArrayList<>();
    for (; bits != 0; bits &= bits - 1) {
      found.add(TRAITS.get(Integer.numberOfTrailingZeros(bits)));
    }
    return found;
  }

  /**
   * A match's cues other than its traits.
   *
   * @param ambiguous tells from {@link #label} whether the words around a match matter
   */
  public List<Cue> cues(int index, Predicate<Cue> ambiguous) {
    FoundTerm match = matches.get(index);
    String id = match.id();
    List<Cue> cues = new ArrayList<>();
    Cue origin = added.origin(match);
    if (origin != null) {
      cues.add(origin);
    }
    if (origin == null || origin.kind() != Kind.NEW_LABEL) {
      cues.add(label(match));
    }
    if (!match.metarule().isEmpty()) {
      cues.add(Cue.of(Kind.METARULE, match.metarule()));
    }
    if (!match.variation().equals("exact")) {
      cues.add(new Cue(Kind.VARIANT, id, match.term(), match.variation()));
    }
    cues.add(Cue.ofConcept(Kind.CONCEPT, id));
    String form = String.join(" ", PlainWords.of(text, match.begin(), match.end()));
    if (!form.isEmpty()) {
      cues.add(new Cue(Kind.FORM, id, "", form));
    }
    addNeighbour(cues, Kind.BEFORE, match, PlainWords.before(text, match.begin()));
    addNeighbour(cues, Kind.AFTER, match, PlainWords.after(text, match.end()));
    if (ambiguous.test(label(match))) {
      context(match).forEach(word -> cues.add(new Cue(Kind.CONTEXT, id, match.term(), word)));
    }
    return cues;
  }

  /** The cue of a match's label. */
  public static Cue label(FoundTerm match) {
    return new Cue(Kind.LABEL, match.id(), match.term(), "");
  }

  private static void addNeighbour(List<Cue> cues, Kind kind, FoundTerm match, String word) {
    if (!word.isEmpty()) {
      cues.add(Cue.of(kind, word));
      cues.add(new Cue(kind, match.id(), match.term(), word));
    }
  }

  private Set<String> context(FoundTerm match) {
    Set<String> lemmas = new LinkedHashSet<>();
    Stream.concat(
            PlainWords.of(text, Math.max(0, match.begin() - CONTEXT), match.begin()).stream(),
            PlainWords.of(text, match.end(), Math.min(text.length(), match.end() + CONTEXT))
                .stream())
        .filter(word -> Character.isLetter(word.charAt(0)) && PlainWords.isContent(word, lexicon))
        .forEach(word -> lemmas.add(PlainWords.lemma(word, lexicon)));
    return lemmas;
  }
}
