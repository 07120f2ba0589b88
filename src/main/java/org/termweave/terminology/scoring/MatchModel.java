package org.termweave.terminology.scoring;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.termweave.learning.LogisticRegression;
import org.termweave.morphology.Lexicon;
import org.termweave.terminology.profile.Cue;
import org.termweave.terminology.profile.ProfileLine;
import org.termweave.terminology.profile.ProfilePart;

/** Scores a document's matches, with the built-in weights and those of a profile. Thread-safe. */
public final class MatchModel {
  /** Stands for the score of a match that the profile silences. */
  public static final double SILENCED = -1;

  /** Stands for the score of a word that is refused, as likely meant in another sense. */
  public static final double OTHER_SENSE = -2;

  /** The most that a concept loses for having a likelier rival on the same words. */
  private static final double OUTRANKED = 1.5;

  private static final List<MatchTrait> TRAITS = List.of(MatchTrait.values());

  /** One part of a score, in log-odds. */
  public record Reason(String cause, double weight) {}

  private final ConceptGraph concepts;
  private final AddedLabels added;
  private final Lexicon lexicon;
  private final double minScore;
  private final Map<Cue, ProfileLine> lines = new HashMap<>();
  private final Map<MatchTrait, ProfileLine> traitLines = new EnumMap<>(MatchTrait.class);
  private final Set<Cue> ambiguous = new HashSet<>();

  /** {@code added} holds the labels that this profile, or one that it was cut from, adds. */
  public MatchModel(
      ConceptGraph concepts, ProfilePart profile, AddedLabels added, Lexicon lexicon) {
    this.concepts = concepts;
    this.added = added;
    this.lexicon = lexicon;
    minScore = profile.minScore();
    for (ProfileLine line : profile.lines()) {
      Cue cue = line.cue();
      if (!cue.kind().isOfHeadings()) {
        lines.put(cue, line);
      }
      if (cue.kind() == Cue.Kind.CONTEXT) {
        ambiguous.add(new Cue(Cue.Kind.LABEL, cue.id(), cue.label(), ""));
      }
    }
    for (MatchTrait trait : TRAITS) {
      traitLines.compute(trait, (key, none) -> lines.get(Cue.of(Cue.Kind.TRAIT, key.written())));
    }
  }

  /** The score under which the profile drops a match. */
  public double minScore() {
    return minScore;
  }

  /**
   * Each match's score, from 0 to 1 with three decimals, or {@link #SILENCED} or {@link
   * #OTHER_SENSE}.
   *
   * @param matches in {@link FoundTerm#BY_SPAN} order
   * @param allSenses whether a word that likely has another sense only scores less
   */
  public double[] scores(String text, List<FoundTerm> matches, boolean allSenses) {
    MatchCues cues = new MatchCues(text, matches, concepts, added, lexicon);
    double[] scores = logOdds(cues, matches);
    double[] losses = losses(matches, scores);
    for (int i = 0; i < scores.length; i++) {
      if (Double.isInfinite(scores[i])) {
        scores[i] = SILENCED;
      } else if (!allSenses && isRefused(cues.plainTraits(i), matches.get(i))) {
        scores[i] = OTHER_SENSE;
      } else {
        scores[i] =
            Math.round(1000 * LogisticRegression.probability(scores[i] - losses[i])) / 1000.0;
      }
    }
    return scores;
  }

  /** Where a profile weighs the doubt, the label or the concept, the score decides instead. */
  private boolean isRefused(int traits, FoundTerm match) {
    return (traits & MatchTrait.OTHER_SENSE.bit()) != 0
        && traitLines.get(MatchTrait.OTHER_SENSE) == null
        && !lines.containsKey(MatchCues.label(match))
        && !lines.containsKey(Cue.ofConcept(Cue.Kind.CONCEPT, match.id()));
  }

  /** The parts of each match's score. */
  public List<List<Reason>> reasons(String text, List<FoundTerm> matches) {
    MatchCues cues = new MatchCues(text, matches, concepts, added, lexicon);
    double[] losses = losses(matches, logOdds(cues, matches));
    List<List<Reason>> all = new ArrayList<>();
    for (int i = 0; i < matches.size(); i++) {
      List<Reason> reasons = new ArrayList<>();
      for (MatchTrait trait : cues.traits(i)) {
        reasons.add(new Reason(trait.meaning(), trait.weight()));
      }
      forEachLine(cues, i, (line, weight) -> reasons.add(new Reason(describe(line), weight)));
      reasons.add(new Reason("a likelier concept matches the same words", -losses[i]));
      reasons.removeIf(reason -> reason.weight == 0);
      all.add(reasons);
    }
    return all;
  }

  private double[] logOdds(MatchCues cues, List<FoundTerm> matches) {
    double[] odds = new double[matches.size()];
    for (int i = 0; i < odds.length; i++) {
      if (lines.isEmpty()) {
        for (int bits = cues.plainTraits(i); bits != 0; bits &= bits - 1) {
          odds[i] += TRAITS.get(Integer.numberOfTrailingZeros(bits)).weight();
        }
      } else {
        int index = i;
        cues.traits(i).forEach(trait -> odds[index] += trait.weight());
        forEachLine(cues, i, (line, weight) -> odds[index] += weight);
      }
    }
    return odds;
  }

  private void forEachLine(MatchCues cues, int index, ObjDoubleConsumer<ProfileLine> action) {
    List<ProfileLine> found = new ArrayList<>();
    cues.traits(index).forEach(trait -> found.add(traitLines.get(trait)));
    cues.cues(index, ambiguous::contains).forEach(cue -> found.add(lines.get(cue)));
    for (ProfileLine line : found) {
      if (line != null) {
        action.accept(line, line.weight());
      }
    }
  }

  /** Words seldom mean two concepts at once, so all but the likeliest lose a little. */
  private static double[] losses(List<FoundTerm> matches, double[] odds) {
    double[] losses = new double[odds.length];
    for (int from = 0, to; from < odds.length; from = to) {
      double best = Double.NEGATIVE_INFINITY;
      for (to = from; to < odds.length && matches.get(to).hasSpanOf(matches.get(from)); to++) {
        best = matches.get(to).same() ? Math.max(best, odds[to]) : best;
      }
      for (int i = from; i < to; i++) {
        losses[i] = best > odds[i] ? Math.min(OUTRANKED, 2 * (best - odds[i])) : 0;
      }
    }
    return losses;
  }

  private static String describe(ProfileLine line) {
    Cue cue = line.cue();
    String label = cue.label().isEmpty() ? "" : " '" + cue.label() + "'";
    String detail = cue.detail().isEmpty() ? "" : " '" + cue.detail() + "'";
    return "profile, line "
        + line.line()
        + ": "
        + cue.kind().written()
        + label
        + detail
        + (line.found() == 0 ? "" : " (" + line.right() + " right of " + line.found() + ")");
  }
}
