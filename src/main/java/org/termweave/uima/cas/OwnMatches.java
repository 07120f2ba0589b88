package org.termweave.uima.cas;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.termweave.fastr.Overlaps;
import org.termweave.fastr.engine.AnalysedText;
import org.termweave.fastr.engine.TermMatch;
import org.termweave.type.RejectedVariant;
import org.termweave.type.TermOccurrence;

/**
 * The matches in a CAS that one chain of annotators answers for, so that two chains with different
 * term lists leave each other's alone.
 *
 * <p>A match names its chain in the feature {@code grammar}. One that names none came from
 * somewhere else. If it was there before the chain's {@code TermParser}, it is left alone; if it
 * came later, a component put it there for the rest of the chain to see.
 */
public final class OwnMatches {
  /** Marks a match that was there before the chain. */
  private static final String EARLIER = "";

  /** With the chain's id, marks an earlier match that it found too. It counts, and must stay. */
  private static final String SHARED = "=";

  /** Up to this many, removing annotations one by one costs less than refilling their index. */
  private static final int FEW = 64;

  /** A concept at a place. */
  public record Mention(int begin, int end, @Nullable String concept) {
    public static Mention of(TermOccurrence match) {
      return new Mention(match.getBegin(), match.getEnd(), match.getConceptId());
    }

    public static Mention of(AnalysedText text, TermMatch match) {
      return new Mention(text.begin(match.first()), text.end(match.last()), match.concept());
    }

    // Written out, since the generated pair is slow until the JVM has warmed up.
    @Override
    public int hashCode() {
      return 31 * (31 * begin + end) + Objects.hashCode(concept);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Mention mention
          && begin == mention.begin
          && end == mention.end
          && Objects.equals(concept, mention.concept);
    }
  }

  private final JCas cas;
  private final @Nullable String grammar;
  private final Predicate<String> hasConcept;
  private final boolean old;

  /**
   * The matches of one grammar.
   *
   * @param hasConcept tells them apart where the type system is too old for them to name it
   */
  public OwnMatches(JCas cas, @Nullable String grammar, Predicate<String> hasConcept) {
    this.cas = cas;
    this.grammar = grammar;
    this.hasConcept = hasConcept;
    old = OldTypes.areIn(cas);
  }

  /** The matches of every term list together. */
  public static OwnMatches all(JCas cas) {
    return new OwnMatches(cas, null, concept -> true);
  }

  /** By start, and then longest first. */
  public List<TermOccurrence> list() {
    List<TermOccurrence> own = new ArrayList<>();
    for (TermOccurrence match : cas.<TermOccurrence>getAnnotationIndex(TermOccurrence.type)) {
      if (grammar == null || isOwn(match)) {
        own.add(match);
      }
    }
    return own;
  }

  private boolean isOwn(TermOccurrence match) {
    if (old) {
      return hasConcept.test(match.getConceptId());
    }
    String named = match.getGrammar();
    return named == null || named.equals(grammar) || isShared(named);
  }

  private boolean isShared(@Nullable String named) {
    return named != null && named.startsWith(SHARED) && named.equals(SHARED + grammar);
  }

  /** Whether the chain may remove one of its {@link #list}. */
  public boolean mayRemove(TermOccurrence match) {
    return old || !isShared(match.getGrammar());
  }

  /** Sets apart the matches that name no chain, as this one starts. */
  public void begin() {
    if (!old) {
      for (TermOccurrence match : cas.<TermOccurrence>getAnnotationIndex(TermOccurrence.type)) {
        if (match.getGrammar() == null) {
          match.setGrammar(EARLIER);
        }
      }
    }
  }

  /** The matches that are not in the CAS yet. One that was there earlier now counts as found. */
  public List<TermMatch> missing(AnalysedText text, List<TermMatch> found) {
    Map<Mention, Annotation> earlier = new HashMap<>();
    for (TermOccurrence match : cas.<TermOccurrence>getAnnotationIndex(TermOccurrence.type)) {
      if (old || match.getGrammar() == null || match.getGrammar().equals(EARLIER)) {
        earlier.put(Mention.of(match), match);
      }
    }
    for (RejectedVariant refused : cas.<RejectedVariant>getAnnotationIndex(RejectedVariant.type)) {
      if (old || refused.getGrammar() == null) {
        earlier.putIfAbsent(
            new Mention(refused.getBegin(), refused.getEnd(), refused.getConceptId()), refused);
      }
    }
    if (earlier.isEmpty()) {
      return found;
    }
    List<TermMatch> missing = new ArrayList<>();
    for (TermMatch match : found) {
      Annotation twin = earlier.get(Mention.of(text, match));
      if (twin == null || (twin instanceof TermOccurrence) != match.accepted()) {
        missing.add(match);
      } else if (!old && twin instanceof TermOccurrence same && same.getGrammar() != null) {
        same.setGrammar(SHARED + grammar);
      }
    }
    return missing;
  }

  /** Removes the matches that lie inside a longer one. */
  public void keepLongest() {
    List<TermOccurrence> matches = list();
    if (matches.size() < 2) {
      return;
    }
    List<Overlaps.Claim> claims = new ArrayList<>(matches.size());
    for (TermOccurrence match : matches) {
      claims.add(MatchAnnotations.claim(match, old));
    }
    BitSet hidden = Overlaps.hidden(claims);
    List<TermOccurrence> doomed = new ArrayList<>();
    for (int i = hidden.nextSetBit(0); i >= 0; i = hidden.nextSetBit(i + 1)) {
      doomed.add(matches.get(i));
    }
    remove(doomed);
  }

  /** Removes those of these matches that it may, and the words that they link to. */
  public void remove(List<TermOccurrence> matches) {
    List<Annotation> doomed = new ArrayList<>();
    for (TermOccurrence match : matches) {
      if (mayRemove(match)) {
        doomed.add(match);
        doomed.addAll(MatchAnnotations.words(match));
      }
    }
    if (doomed.size() <= FEW) {
      doomed.forEach(cas::removeFsFromIndexes);
      return;
    }
    // Removing from a sorted index one by one is quadratic in a long document.
    Set<Annotation> gone = Collections.newSetFromMap(new IdentityHashMap<>());
    gone.addAll(doomed);
    for (Type type : doomed.stream().map(Annotation::getType).distinct().toList()) {
      List<Annotation> kept = new ArrayList<>();
      for (Annotation one : cas.<Annotation>getAnnotationIndex(type)) {
        if (one.getType().equals(type) && !gone.contains(one)) {
          kept.add(one);
        }
      }
      cas.getIndexRepository().removeAllExcludingSubtypes(type);
      kept.forEach(cas::addFsToIndexes);
    }
  }
}
