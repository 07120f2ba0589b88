package org.termweave.uima;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.termweave.compile.Grammars;
import org.termweave.terminology.scoring.MatchModel;
import org.termweave.text.InputException;
import org.termweave.type.TermOccurrence;
import org.termweave.type.internal.Activations;
import org.termweave.uima.cas.MatchAnnotations;
import org.termweave.uima.cas.MatchRows;
import org.termweave.uima.cas.OldTypes;
import org.termweave.uima.cas.OwnMatches;

/**
 * Scores each match of its term lists from 0 to 1, and removes those that score too low or likely
 * have another sense. It should see every match, so it comes before overlaps are settled.
 */
@ResourceMetaData(name = "Termweave MatchScorer")
@LanguageCapability({"en", "fr", "de", "es"})
@TypeCapability(
    inputs = {"org.termweave.type.TermOccurrence", "org.termweave.type.internal.Activations"},
    outputs = {"org.termweave.type.TermOccurrence", "org.termweave.type.RejectedVariant"})
public final class MatchScorer extends GrammarAnnotator {
  /** The lowest score to keep, from 0 to 1. Unset: the profile's, or else 0. */
  public static final String PARAM_MIN_SCORE = "minScore";

  @ConfigurationParameter(name = PARAM_MIN_SCORE, mandatory = false)
  private @Nullable Float minScore;

  /**
   * Whether to keep a lone word that likely has another sense than its concept. It then only scores
   * less.
   */
  public static final String PARAM_ALL_SENSES = "allSenses";

  @ConfigurationParameter(name = PARAM_ALL_SENSES, mandatory = false, defaultValue = "false")
  private boolean allSenses;

  /** Whether to write a RejectedVariant for a match that is removed. */
  public static final String PARAM_WRITE_REJECTED = "writeRejected";

  @ConfigurationParameter(name = PARAM_WRITE_REJECTED, mandatory = false, defaultValue = "true")
  private boolean writeRejected = true;

  /** Stands where a refusal has the name of its negative metarule. */
  private static final String OTHER_SENSE = "OtherSense";

  private @Nullable Double threshold;

  @Override
  void checkParameters() {
    if (minScore != null && !(minScore >= 0 && minScore <= 1)) {
      throw new InputException("minScore: expected a number from 0 to 1, found " + minScore);
    }
    // Widened as it is, the float 0.6 would lie above a score of 0.6.
    threshold = minScore == null ? null : Double.valueOf(minScore.toString());
  }

  @Override
  void process(JCas cas, Grammars.Compiled grammar) {
    Activations activations = activations(cas, grammar);
    OwnMatches own = matches(cas, grammar);
    List<TermOccurrence> matches = own.list();
    MatchModel model = grammar.scoring().matches();
    boolean old = OldTypes.areIn(cas);
    // A score depends on the other matches, some of which are gone by a second run.
    double[] scores =
        !old && activations.getScored()
            ? matches.stream().mapToDouble(TermOccurrence::getScore).toArray()
            : model.scores(cas.getDocumentText(), MatchRows.found(matches), allSenses);
    double lowest = threshold == null ? model.minScore() : threshold;
    List<TermOccurrence> dropped = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      TermOccurrence match = matches.get(i);
      if (!old) {
        // A score that another component gave is kept.
        scores[i] = match.getScore() == 0 ? scores[i] : match.getScore();
        match.setScore(Math.max(0, scores[i]));
      }
      if (scores[i] < lowest && own.mayRemove(match)) {
        dropped.add(match);
        if (writeRejected) {
          if (scores[i] == MatchModel.OTHER_SENSE) {
            match.setMetarule(OTHER_SENSE);
          }
          MatchAnnotations.writeRejected(cas, match);
        }
      }
    }
    own.remove(dropped);
    if (!old) {
      activations.setScored(true);
    }
  }
}
