package org.termweave.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.termweave.grammar.TermEntry;
import org.termweave.io.results.MatchRow;
import org.termweave.io.terms.ConceptLinks;
import org.termweave.language.Language;
import org.termweave.terminology.profile.Profile;
import org.termweave.terminology.profile.ProfilePart;
import org.termweave.terminology.scoring.AddedLabels;
import org.termweave.terminology.scoring.ConceptGraph;
import org.termweave.terminology.scoring.MatchModel;
import org.termweave.terminology.subjects.Subject;
import org.termweave.terminology.subjects.SubjectCues;
import org.termweave.terminology.subjects.SubjectRanker;

/** A term list joined to a profile, or to none: what scores matches and headings. Thread-safe. */
public final class Scoring {
  private final ConceptGraph concepts;
  private final AddedLabels added;
  private final MatchModel matches;
  private final SubjectRanker subjects;

  /** Takes the concepts from a compiled vocabulary's tables, if it is given them. */
  Scoring(LoadedTerms terms, @Nullable StoredLabels stored, Profile profile) {
    Language language = terms.lexicon().language();
    ProfilePart part = profile.of(language);
    concepts =
        stored == null
            ? concepts(terms.terms())
            : new ConceptGraph(
                () -> terms.terms().entries(),
                stored::concept,
                stored::neighbours,
                stored.linked().boxed());
    added = new AddedLabels(concepts, part, terms.lexicon());
    matches = new MatchModel(concepts, part, added, terms.lexicon());
    subjects = new SubjectRanker(concepts, part);
    Profiles.warnOfIdleLines(profile, terms, concepts, stored == null ? labels() : List.of());
  }

  private static ConceptGraph concepts(TermSet terms) {
    ConceptLinks links = terms.links();
    if (links.isEmpty()) {
      return ConceptGraph.of(terms.entries());
    }
    return ConceptGraph.of(
        terms.entries(),
        id -> {
          List<String> all = new ArrayList<>(links.broader(id));
          all.addAll(links.narrower(id));
          all.addAll(links.related(id));
          return all;
        });
  }

  public ConceptGraph concepts() {
    return concepts;
  }

  /** The list's labels, and then the profile's. */
  List<TermEntry> labels() {
    return added.entries().isEmpty()
        ? concepts.entries()
        : Stream.concat(concepts.entries().stream(), added.entries().stream()).toList();
  }

  public MatchModel matches() {
    return matches;
  }

  /** Measures the concepts of a document from its matches, which are in the order of the text. */
  public SubjectCues cues(String text, List<MatchRow> rows) {
    List<SubjectCues.Mention> mentions =
        rows.stream()
            .filter(MatchRow::accepted)
            .map(row -> new SubjectCues.Mention(row.found(), row.score()))
            .toList();
    return new SubjectCues(text, mentions, concepts);
  }

  /** A document's subject headings, best first. */
  public List<Subject> subjects(String text, List<MatchRow> rows) {
    return subjects.rank(cues(text, rows));
  }
}
