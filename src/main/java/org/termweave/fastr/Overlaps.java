package org.termweave.fastr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.termweave.fastr.engine.AnalysedText;
import org.termweave.fastr.engine.IntList;
import org.termweave.fastr.engine.TermMatch;
import org.termweave.grammar.Variation;

/** Settles matches that cover the same words. */
public final class Overlaps {
  private static final int[] NO_GAPS = {};

  /**
   * An accepted match, by its offsets.
   *
   * @param variation a set of {@link Variation}s
   * @param same whether it means the same as its term
   * @param gaps the begin and the end of each word within it that is not the term's
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Claim(int begin, int end, int variation, boolean same, int[] gaps) {}

  private Overlaps() {}

  /** The {@link Claim#gaps} of a match. */
  public static int[] gaps(AnalysedText text, TermMatch match) {
    if (match.exact() || match.last() - match.first() < 2) {
      return NO_GAPS;
    }
    IntList gaps = new IntList();
    for (int word = match.first() + 1; word < match.last(); word++) {
      // The two halves of a contraction have the same offsets.
      boolean shared =
          (text.begin(word) == text.begin(word - 1) && match.has(word - 1))
              || (text.begin(word) == text.begin(word + 1) && match.has(word + 1));
      if (!match.has(word) && !shared) {
        gaps.add(text.begin(word));
        gaps.add(text.end(word));
      }
    }
    return gaps.toArray();
  }

  /** Drops the {@link #hidden} ones among matches that are in order. Refusals stay. */
  static List<TermMatch> longest(AnalysedText text, List<TermMatch> matches) {
    List<Claim> claims = new ArrayList<>(matches.size());
    for (TermMatch match : matches) {
      if (match.accepted()) {
        int begin = text.begin(match.first());
        int end = text.end(match.last());
        claims.add(new Claim(begin, end, match.variation(), match.same(), gaps(text, match)));
      }
    }
    BitSet hidden = hidden(claims);
    List<TermMatch> kept = new ArrayList<>(matches.size());
    int claim = 0;
    for (TermMatch match : matches) {
      if (!match.accepted() || !hidden.get(claim++)) {
        kept.add(match);
      }
    }
    return kept;
  }

  /**
   * The places of the matches that lie inside a longer one of relation same.
   *
   * @param claims by start, and then longest first
   */
  public static BitSet hidden(List<Claim> claims) {
    BitSet hidden = new BitSet();
    List<Claim> coordinations = new ArrayList<>();
    int coveredUntil = -1;
    for (int from = 0, to; from < claims.size(); from = to) {
      Claim first = claims.get(from);
      boolean exact = false;
      for (to = from; to < claims.size() && hasSpan(claims.get(to), first); to++) {
        exact |= claims.get(to).variation == Variation.EXACT;
      }
      if (!coordinations.isEmpty()) {
        coordinations.removeIf(outer -> outer.end <= first.begin);
      }
      for (int i = from; i < to; i++) {
        Claim claim = claims.get(i);
        if (claim.end <= coveredUntil
            || (exact && yieldsToExact(claim))
            || isOwnedByAny(coordinations, claim)) {
          hidden.set(i);
        }
      }
      for (int i = from; i < to; i++) {
        Claim claim = claims.get(i);
        if (claim.same && Variation.COORDINATION.in(claim.variation)) {
          // One label under many ids gives as many equal claims, and one of them is enough.
          Claim last = coordinations.isEmpty() ? null : coordinations.get(coordinations.size() - 1);
          if (last == null || !hasSpan(last, claim) || !Arrays.equals(last.gaps, claim.gaps)) {
            coordinations.add(claim);
          }
        } else if (claim.same) {
          coveredUntil = Math.max(coveredUntil, claim.end);
        }
      }
    }
    return hidden;
  }

  private static boolean hasSpan(Claim one, Claim other) {
    return one.begin == other.begin && one.end == other.end;
  }

  /** Words that are a term as they stand are no variant of another term. */
  private static boolean yieldsToExact(Claim claim) {
    return claim.same
        && claim.variation != Variation.EXACT
        && claim.variation != Variation.SPELLING.bit()
        && !Variation.ACRONYM.in(claim.variation)
        && !Variation.SYNONYM.in(claim.variation);
  }

  /** A coordination hides only its own words, since the others are its conjuncts. */
  private static boolean isOwnedByAny(List<Claim> coordinations, Claim inner) {
    for (Claim outer : coordinations) {
      boolean owned = inner.end <= outer.end;
      for (int i = 0; owned && i < outer.gaps.length; i += 2) {
        owned = !takes(inner, outer.gaps[i], outer.gaps[i + 1]);
      }
      if (owned) {
        return true;
      }
    }
    return false;
  }

  private static boolean takes(Claim claim, int begin, int end) {
    for (int i = 0; i < claim.gaps.length; i += 2) {
      if (claim.gaps[i] <= begin && end <= claim.gaps[i + 1]) {
        return false;
      }
    }
    return begin < claim.end && claim.begin < end;
  }
}
