package org.termweave.terminology.scoring;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.termweave.grammar.generation.LabelSyntax;

/** Finds the traits of one document's matches that need no profile. */
final class MatchTraits {
  private static final int SHORT_TEXT = 3;
  private static final int LONG_TEXT = 3;

  /** To sort a text's words costs about as much as to search it so many times. */
  private static final int FEW_SEARCHES = 16;

  private static final List<MatchTrait> KINDS =
      List.copyOf(EnumSet.range(MatchTrait.COORDINATION, MatchTrait.ELISION));
  private static final List<String> KIND_NAMES = KINDS.stream().map(MatchTrait::written).toList();

  /** Where a concept was found beyond doubt, with no rival on the same words. */
  private static final class Presence {
    final FoundTerm first;
    boolean severalLabels;
    boolean severalPlaces;

    Presence(FoundTerm first) {
      this.first = first;
    }

    boolean isElsewhereThan(FoundTerm match) {
      return severalPlaces || first.end() <= match.begin() || match.end() <= first.begin();
    }
  }

  private final String text;
  private final ConceptGraph concepts;
  private final Map<String, Presence> present = new HashMap<>();
  private final Map<String, Boolean> neighbourSettled = new HashMap<>();
  private @Nullable NavigableSet<String> words;
  private int searches;

  private MatchTraits(String text, ConceptGraph concepts) {
    this.text = text;
    this.concepts = concepts;
  }

  /** The bits of each match's traits. The matches are in {@link FoundTerm#BY_SPAN} order. */
  static int[] of(String text, List<FoundTerm> matches, ConceptGraph concepts) {
    MatchTraits finder = new MatchTraits(text, concepts);
    int[] traits = new int[matches.size()];
    int covered = 0;
    for (int from = 0, to; from < traits.length; from = to) {
      FoundTerm first = matches.get(from);
      int same = 0;
      for (to = from; to < traits.length && matches.get(to).hasSpanOf(first); to++) {
        same += matches.get(to).same() ? 1 : 0;
      }
      int ofSpan = finder.ofSpan(first) | (first.end() <= covered ? MatchTrait.INSIDE.bit() : 0);
      for (int i = from; i < to; i++) {
        FoundTerm match = matches.get(i);
        int rivals = same - (match.same() ? 1 : 0);
        traits[i] =
            ofSpan
                | (rivals > 0 ? MatchTrait.RIVAL.bit() : 0)
                | (rivals > 1 ? MatchTrait.MANY_RIVALS.bit() : 0);
        if (match.same() && rivals == 0) {
          finder.note(match);
        }
      }
      covered = same > 0 ? Math.max(covered, first.end()) : covered;
    }
    for (int i = 0; i < traits.length; i++) {
      FoundTerm match = matches.get(i);
      traits[i] |= ofKind(match) | finder.ofLabel(match) | finder.ofDocument(match);
    }
    return traits;
  }

  private void note(FoundTerm match) {
    Presence known = present.get(match.id());
    if (known == null) {
      present.put(match.id(), new Presence(match));
    } else {
      known.severalPlaces |= known.first.end() <= match.begin();
      known.severalLabels |= !known.first.term().equals(match.term());
    }
  }

  private int ofSpan(FoundTerm match) {
    int count = 1;
    for (int at = match.begin() + 1; at < match.end() && count < LONG_TEXT; at++) {
      count += text.charAt(at - 1) <= ' ' && text.charAt(at) > ' ' ? 1 : 0;
    }
    return MatchTrait.MATCH.bit()
        | (isNumbered(match.end()) ? MatchTrait.NUMBERED.bit() : 0)
        | (count == 1 ? MatchTrait.ONE_WORD.bit() : count == LONG_TEXT ? MatchTrait.LONG.bit() : 0)
        | (match.end() - match.begin() <= SHORT_TEXT ? MatchTrait.SHORT.bit() : 0);
  }

  /** <i>ISO-9001</i> is not <i>ISO</i>, nor is <i>IL-2</i> <i>IL</i>. */
  private boolean isNumbered(int end) {
    return end > 0
        && end + 1 < text.length()
        && Character.isDigit(text.charAt(end + 1))
        && Character.getType(text.charAt(end)) == Character.DASH_PUNCTUATION
        && Character.isUpperCase(text.charAt(end - 1));
  }

  private static int ofKind(FoundTerm match) {
    int traits =
        match.same()
            ? 0
            : match.relation().equals("narrower")
                ? MatchTrait.NARROWER.bit()
                : MatchTrait.RELATED.bit();
    if (!match.variation().equals("exact")) {
      for (int i = 0; i < KINDS.size(); i++) {
        traits |= match.variation().contains(KIND_NAMES.get(i)) ? KINDS.get(i).bit() : 0;
      }
    }
    return traits;
  }

  private int ofLabel(FoundTerm match) {
    String label = match.term();
    int traits = label.equals(match.preferred()) ? 0 : MatchTrait.OTHER_LABEL.bit();
    if (LabelSyntax.unqualified(label) != null
        && !text.regionMatches(match.end() - 1, label, label.length() - 1, 1)) {
      traits |= MatchTrait.UNQUALIFIED.bit();
      for (String stem : Qualifiers.stems(label)) {
        traits |= hasWordFrom(stem) ? MatchTrait.QUALIFIER_SEEN.bit() : 0;
      }
    }
    return traits;
  }

  private boolean hasWordFrom(String stem) {
    if (searches++ < FEW_SEARCHES) {
      return PlainWords.anyStartsWith(text, 0, text.length(), stem);
    }
    if (words == null) {
      words = new TreeSet<>(PlainWords.of(text));
    }
    String next = words.ceiling(stem);
    return next != null && next.startsWith(stem);
  }

  private int ofDocument(FoundTerm match) {
    Presence own = present.get(match.id());
    boolean confirmed =
        own != null
            && own.isElsewhereThan(match)
            && (own.severalLabels || !own.first.term().equals(match.term()));
    return (confirmed ? MatchTrait.OTHER_LABEL_SEEN.bit() : 0)
        | (hasNeighbour(match) ? MatchTrait.NEIGHBOUR_SEEN.bit() : 0);
  }

  /**
   * A neighbour inside the match's own words, as <i>cell</i> in <i>blood cell</i>, tells nothing.
   */
  private boolean hasNeighbour(FoundTerm match) {
    List<String> neighbours = concepts.neighbours(match.id());
    if (neighbours.isEmpty()) {
      return false;
    }
    Boolean settled = neighbourSettled.get(match.id());
    if (settled != null) {
      return settled;
    }
    boolean any = false;
    for (String id : neighbours) {
      Presence other = present.get(id);
      any |= other != null;
      if (other != null && other.isElsewhereThan(match)) {
        if (other.severalPlaces) {
          neighbourSettled.put(match.id(), true);
        }
        return true;
      }
    }
    if (!any) {
      neighbourSettled.put(match.id(), false);
    }
    return false;
  }
}
