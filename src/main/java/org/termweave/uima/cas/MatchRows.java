package org.termweave.uima.cas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.StringArray;
import org.jspecify.annotations.Nullable;
import org.termweave.io.documents.Document;
import org.termweave.io.results.IndexedDocument;
import org.termweave.io.results.MatchRow;
import org.termweave.terminology.scoring.FoundTerm;
import org.termweave.text.Internal;
import org.termweave.type.RejectedVariant;
import org.termweave.type.TermOccurrence;

/** Turns the term annotations of a CAS into rows. */
@Internal
public final class MatchRows {
  /** A total order, since UIMA's is arbitrary among annotations with one span. */
  private static final Comparator<MatchRow> ORDER =
      (a, b) -> {
        int order = a.begin() != b.begin() ? a.begin() - b.begin() : b.end() - a.end();
        order = order != 0 ? order : Boolean.compare(b.accepted(), a.accepted());
        order = order != 0 ? order : Double.compare(b.score(), a.score());
        order = order != 0 ? order : a.id().compareTo(b.id());
        order = order != 0 ? order : a.term().compareTo(b.term());
        order = order != 0 ? order : a.metarule().compareTo(b.metarule());
        return order != 0 ? order : a.source().compareTo(b.source());
      };

  private MatchRows() {}

  /** The document with its language and its matches. */
  public static IndexedDocument indexed(Document document, JCas cas) {
    return new IndexedDocument(document, cas.getDocumentLanguage(), of(cas));
  }

  /**
   * The occurrences, variants and rejected variants: by start, then longest first, then by score
   * and id.
   */
  public static List<MatchRow> of(JCas cas) {
    boolean old = OldTypes.areIn(cas);
    List<MatchRow> matches = new ArrayList<>();
    for (TermOccurrence found : cas.<TermOccurrence>getAnnotationIndex(TermOccurrence.type)) {
      matches.add(
          new MatchRow(
              found.getBegin(),
              found.getEnd(),
              text(found.getConceptId()),
              text(found.getTerm()),
              text(found.getPreferred()),
              found.getCoveredText(),
              text(found.getVariation()),
              text(found.getRelation()),
              text(found.getMetarule()),
              true,
              list(found.getAttributes()),
              old ? 0 : found.getScore(),
              old ? "" : text(found.getSource())));
    }
    for (RejectedVariant refused : cas.<RejectedVariant>getAnnotationIndex(RejectedVariant.type)) {
      matches.add(
          new MatchRow(
              refused.getBegin(),
              refused.getEnd(),
              text(refused.getConceptId()),
              text(refused.getTerm()),
              text(refused.getPreferred()),
              refused.getCoveredText(),
              text(refused.getVariation()),
              text(refused.getRelation()),
              text(refused.getMetarule()),
              false,
              list(refused.getAttributes()),
              old ? 0 : refused.getScore(),
              old ? "" : text(refused.getSource())));
    }
    matches.sort(ORDER);
    return matches;
  }

  /** What scoring needs of some matches. One that leaves a feature unset is taken as exact. */
  public static List<FoundTerm> found(List<TermOccurrence> matches) {
    List<FoundTerm> found = new ArrayList<>(matches.size());
    for (TermOccurrence match : matches) {
      found.add(
          new FoundTerm(
              match.getBegin(),
              match.getEnd(),
              text(match.getConceptId()),
              text(match.getTerm()),
              text(match.getPreferred()),
              Objects.requireNonNullElse(match.getVariation(), "exact"),
              Objects.requireNonNullElse(match.getRelation(), "same"),
              text(match.getMetarule())));
    }
    return found;
  }

  private static String text(@Nullable String feature) {
    return Objects.requireNonNullElse(feature, "");
  }

  private static List<String> list(@Nullable StringArray feature) {
    return feature == null ? List.of() : List.of(feature.toArray());
  }
}
