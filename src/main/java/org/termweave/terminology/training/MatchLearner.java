package org.termweave.terminology.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.termweave.grammar.TermEntry;
import org.termweave.morphology.Lexicon;
import org.termweave.terminology.profile.Cue;
import org.termweave.terminology.profile.Cue.Kind;
import org.termweave.terminology.profile.ProfileLine;
import org.termweave.terminology.profile.ProfilePart;
import org.termweave.terminology.scoring.AddedLabels;
import org.termweave.terminology.scoring.ConceptGraph;
import org.termweave.terminology.scoring.FoundTerm;
import org.termweave.terminology.scoring.MatchCues;
import org.termweave.terminology.scoring.MatchModel;
import org.termweave.terminology.scoring.MatchTrait;
import org.termweave.terminology.training.CueWeights.Judged;
import org.termweave.terminology.training.MarkedText.Mark;

/**
 * Learns from corrected matches. The documents are indexed only once more, with every proposal.
 * Leaving out the matches of some proposals then gives what fewer documents would have taught.
 */
public final class MatchLearner {
  /** F1 is best served by a threshold of about half of it. */
  private static final double MIN_SCORE = 0.4;

  /**
   * A lesser weight is not worth a reader's time. The words of a context add up, so less will do.
   */
  private static final double SLIGHT = 0.2;

  private static final double SLIGHT_CONTEXT = 0.05;

  /** How many wrong matches of a substitution one right match makes up for. */
  private static final int WRONG_FOR_ONE_RIGHT = 15;

  private final List<MarkedText> documents;
  private final ConceptGraph concepts;
  private final Lexicon lexicon;
  private final boolean longest;
  private final Proposals proposals;
  private final AddedLabels added;
  private final List<List<FoundTerm>> withProposals;

  /**
   * Proposes labels, and has the documents indexed with them.
   *
   * @param longest whether a match inside a longer one is dropped
   * @param index gives all the matches of each document, with some labels added to the list
   */
  public MatchLearner(
      List<MarkedText> documents,
      ConceptGraph concepts,
      Lexicon lexicon,
      boolean longest,
      Function<List<TermEntry>, List<List<FoundTerm>>> index) {
    this.documents = documents;
    this.concepts = concepts;
    this.lexicon = lexicon;
    this.longest = longest;
    proposals = new Proposals(documents, concepts, lexicon);
    added = new AddedLabels(concepts, proposals.unweighted(), lexicon);
    withProposals =
        added.entries().isEmpty()
            ? documents.stream().map(MarkedText::matches).toList()
            : index.apply(added.entries());
  }

  public Gain learn() {
    int folds = Gain.folds(documents.size());
    Counts before = new Counts();
    Counts after = new Counts();
    MatchModel untaught = new MatchModel(concepts, ProfilePart.EMPTY, added, lexicon);
    for (int fold = 0; fold < folds; fold++) {
      int left = fold;
      ProfilePart profile = fit(number -> number % folds != left);
      for (int number = fold; number < documents.size(); number += folds) {
        before.add(number, passed(untaught, number, documents.get(number).matches()));
      }
      test(profile, number -> number % folds == left, after);
    }
    return Gain.of(fit(number -> true), folds, before.f1(), after.f1(), before.gold);
  }

  private void test(ProfilePart profile, IntPredicate tested, Counts counts) {
    MatchModel model = new MatchModel(concepts, profile, added, lexicon);
    Set<Cue> kept = new HashSet<>();
    profile.lines().forEach(line -> kept.add(line.cue()));
    for (int number = 0; number < documents.size(); number++) {
      if (tested.test(number)) {
        counts.add(number, passed(model, number, matches(number, kept::contains)));
      }
    }
  }

  private List<FoundTerm> passed(MatchModel model, int number, List<FoundTerm> matches) {
    double[] scores = model.scores(documents.get(number).text(), matches, false);
    List<FoundTerm> passed = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      if (scores[i] >= model.minScore()) {
        passed.add(matches.get(i));
      }
    }
    return passed;
  }

  private ProfilePart fit(IntPredicate training) {
    Set<Cue> ambiguous = ambiguous(training);
    List<Judged> unseen = new ArrayList<>();
    List<Judged> all = new ArrayList<>();
    Map<Cue, Boolean> proposed = new HashMap<>();
    hopeless(training).forEach(cue -> proposed.put(cue, false));
    Predicate<Cue> isProposed =
        cue -> proposed.computeIfAbsent(cue, key -> proposals.follows(key, training));
    for (int number = 0; number < documents.size(); number++) {
      if (training.test(number)) {
        int own = number;
        List<FoundTerm> matches = matches(number, isProposed);
        List<FoundTerm> fromOthers =
            matches(
                number,
                cue ->
                    isProposed.test(cue)
                        && proposals.follows(cue, other -> other != own && training.test(other)));
        List<Judged> judged = judge(number, matches, ambiguous);
        all.addAll(judged);
        unseen.addAll(fromOthers.equals(matches) ? judged : judge(number, fromOthers, ambiguous));
      }
    }
    // The mentions that suggested a substitution are matched by their own new labels.
    double substituted = MatchTrait.MATCH.weight() + MatchTrait.SUBSTITUTED.weight();
    proposals.substitutions(training).stream()
        .filter(isProposed)
        .forEach(cue -> all.add(new Judged(List.of(cue), substituted, true, 0.5)));
    // A new label is always right where it was found, so what holds in general is fitted on the
    // matches that other documents' labels make. Then each label gets all its evidence.
    CueWeights weights = new CueWeights();
    weights.fit(unseen, cue -> true);
    weights.fit(all, cue -> !cue.id().isEmpty() || cue.kind() == Kind.SUBSTITUTE);
    List<ProfileLine> lines =
        new ArrayList<>(weights.lines().stream().filter(MatchLearner::isWorthALine).toList());
    // A proposal that was never right is left out, and with it all that was learned of its labels.
    Set<Cue> kept = lines.stream().map(ProfileLine::cue).collect(Collectors.toSet());
    lines.removeIf(
        line -> {
          Cue origin = added.origin(line.cue().id(), line.cue().label());
          return origin != null && !kept.contains(origin);
        });
    return new ProfilePart(MIN_SCORE, lines);
  }

  /**
   * The substitutions that are nearly always wrong. Each would add many labels, only to drop them.
   */
  private List<Cue> hopeless(IntPredicate training) {
    Map<Cue, Integer> balance = new HashMap<>();
    for (int number = 0; number < documents.size(); number++) {
      if (training.test(number)) {
        for (FoundTerm match : withProposals.get(number)) {
          Cue origin = added.origin(match);
          if (origin != null && origin.kind() == Kind.SUBSTITUTE) {
            balance.merge(
                origin,
                documents.get(number).isRight(match) ? WRONG_FOR_ONE_RIGHT : -1,
                Integer::sum);
          }
        }
      }
    }
    // Two concepts have shown each of them right.
    return balance.keySet().stream()
        .filter(cue -> balance.getOrDefault(cue, 0) < -2 * WRONG_FOR_ONE_RIGHT)
        .toList();
  }

  private static boolean isWorthALine(ProfileLine line) {
    return switch (line.cue().kind()) {
      case NEW_LABEL, SUBSTITUTE -> line.right() > 0;
      case TRAIT -> line.weight() != 0;
      case CONTEXT -> Math.abs(line.weight()) >= SLIGHT_CONTEXT;
      default -> Math.abs(line.weight()) >= SLIGHT;
    };
  }

  /** The labels that are sometimes right and sometimes wrong, whose context may tell which. */
  private Set<Cue> ambiguous(IntPredicate training) {
    Map<Cue, Integer> right = new HashMap<>();
    Map<Cue, Integer> wrong = new HashMap<>();
    Set<Cue> rivalled = new HashSet<>();
    for (int number = 0; number < documents.size(); number++) {
      if (training.test(number)) {
        MarkedText document = documents.get(number);
        Set<List<Integer>> spans = new HashSet<>();
        document.marks().forEach(mark -> spans.add(List.of(mark.begin(), mark.end())));
        for (FoundTerm match : shown(document, withProposals.get(number), document::isRight)) {
          if (match.same()) {
            (document.isRight(match) ? right : wrong)
                .merge(MatchCues.label(match), 1, Integer::sum);
            if (!document.isRight(match) && spans.contains(List.of(match.begin(), match.end()))) {
              rivalled.add(MatchCues.label(match));
            }
          }
        }
      }
    }
    Set<Cue> ambiguous = new HashSet<>();
    right.forEach(
        (label, count) -> {
          if (rivalled.contains(label) || Math.min(count, wrong.getOrDefault(label, 0)) >= 2) {
            ambiguous.add(label);
          }
        });
    return ambiguous;
  }

  /** A document's matches, if only some of the proposals were added. */
  private List<FoundTerm> matches(int number, Predicate<Cue> allowed) {
    List<FoundTerm> matches = new ArrayList<>();
    Set<Mark> lost = new HashSet<>();
    for (FoundTerm match : withProposals.get(number)) {
      Cue origin = added.origin(match);
      if (origin == null || allowed.test(origin)) {
        matches.add(match);
      } else {
        lost.add(Mark.of(match));
      }
    }
    if (!lost.isEmpty()) {
      // There a proposal's match took the place of the list's own.
      documents.get(number).matches().stream()
          .filter(match -> lost.contains(Mark.of(match)))
          .forEach(matches::add);
      matches.sort(FoundTerm.BY_SPAN);
    }
    return matches;
  }

  private List<Judged> judge(int number, List<FoundTerm> matches, Set<Cue> ambiguous) {
    MarkedText document = documents.get(number);
    MatchCues cues = new MatchCues(document.text(), matches, concepts, added, lexicon);
    // A match that a right one hides was never shown, so its absence from the gold says nothing.
    Set<FoundTerm> shown = new HashSet<>(shown(document, matches, document::isRight));
    Map<Cue, Integer> repeats = new HashMap<>();
    shown.forEach(match -> repeats.merge(MatchCues.label(match), 1, Integer::sum));
    // A mark with an id that the list lacks may be a slip, so it counts against no match.
    Set<List<Integer>> unknown = new HashSet<>();
    document.marks().stream()
        .filter(mark -> concepts.concept(mark.id()) == null)
        .forEach(mark -> unknown.add(List.of(mark.begin(), mark.end())));
    List<Judged> judged = new ArrayList<>();
    for (int i = 0; i < matches.size(); i++) {
      FoundTerm match = matches.get(i);
      if (shown.contains(match)
          && (document.isRight(match) || !unknown.contains(List.of(match.begin(), match.end())))) {
        List<Cue> own = cues.cues(i, ambiguous::contains);
        double offset = 0;
        for (MatchTrait trait : cues.traits(i)) {
          offset += trait.weight();
          own.add(Cue.of(Kind.TRAIT, trait.written()));
        }
        double count = 1 / Math.sqrt(repeats.getOrDefault(MatchCues.label(match), 1));
        judged.add(new Judged(own, offset, document.isRight(match), count));
      }
    }
    return judged;
  }

  private List<FoundTerm> shown(
      MarkedText document, List<FoundTerm> matches, Predicate<FoundTerm> kept) {
    return longest ? Visibility.of(document.text(), matches, kept) : matches;
  }

  /** The matches of relation same against the marks, as {@code evaluate} counts them. */
  private final class Counts {
    private long right;
    private long found;
    private long gold;

    void add(int number, List<FoundTerm> matches) {
      MarkedText document = documents.get(number);
      gold += document.marks().size();
      for (FoundTerm match : shown(document, matches, each -> true)) {
        found += match.same() ? 1 : 0;
        right += match.same() && document.marks().contains(Mark.of(match)) ? 1 : 0;
      }
    }

    double f1() {
      return 200.0 * right / Math.max(1, found + gold);
    }
  }
}
