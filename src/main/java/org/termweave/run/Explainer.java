package org.termweave.run;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.uima.jcas.JCas;
import org.termweave.compile.Grammars;
import org.termweave.compile.IndexSettings;
import org.termweave.fastr.Detector;
import org.termweave.fastr.Explanation;
import org.termweave.fastr.engine.AnalysedText;
import org.termweave.fastr.engine.TermMatch;
import org.termweave.grammar.TermEntry;
import org.termweave.grammar.Variation;
import org.termweave.terminology.scoring.FoundTerm;
import org.termweave.terminology.scoring.MatchModel;
import org.termweave.text.Internal;
import org.termweave.uima.cas.PackedWords;

/** Explains an indexed text: how it was read, why each rule matched, and what moved each score. */
@Internal
public final class Explainer {
  /**
   * A match with the parts of its score.
   *
   * @param dropped why the match is dropped; empty if it is kept
   */
  public record Scored(
      FoundTerm match, double score, String dropped, List<MatchModel.Reason> reasons) {}

  private final String document;
  private final Grammars.Compiled grammar;
  private final AnalysedText text;
  private final double minScore;
  private final boolean allSenses;

  /** Reads a CAS that the {@code index} aggregate has processed with this grammar and settings. */
  public Explainer(JCas cas, Grammars.Compiled grammar, IndexSettings settings) {
    this.document = cas.getDocumentText();
    this.grammar = grammar;
    this.text = PackedWords.text(cas, grammar.grammar());
    minScore = requireNonNullElse(settings.minScore(), grammar.scoring().matches().minScore());
    allSenses = settings.allSenses();
  }

  /** Every match, also those that a low score or a longer match removes. */
  public List<Scored> scores() {
    List<FoundTerm> matches = new ArrayList<>();
    for (TermMatch match : new Detector(grammar.grammar()).detect(text, false, false)) {
      TermEntry entry = match.rule().entry();
      matches.add(
          new FoundTerm(
              text.begin(match.first()),
              text.end(match.last()),
              entry.id(),
              entry.label(),
              entry.preferred(),
              Variation.label(match.variation()),
              match.relation().label(),
              match.metarule()));
    }
    matches.sort(FoundTerm.BY_SPAN);
    MatchModel model = grammar.scoring().matches();
    double[] scores = model.scores(document, matches, allSenses);
    List<List<MatchModel.Reason>> reasons = model.reasons(document, matches);
    List<Scored> scored = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      scored.add(
          new Scored(matches.get(i), Math.max(0, scores[i]), dropped(scores[i]), reasons.get(i)));
    }
    return scored;
  }

  private String dropped(double score) {
    if (score == MatchModel.OTHER_SENSE) {
      return "as another sense; --all-senses keeps it";
    }
    return score < minScore ? "for its score" : "";
  }

  /**
   * The whole account, as {@code explain} prints it.
   *
   * @param features whether to list every feature of every reading
   */
  public String report(boolean features) {
    StringBuilder out =
        new StringBuilder(Explanation.of(grammar.grammar(), text, document, features));
    List<Scored> scores = scores();
    out.append(scores.isEmpty() ? "" : "\nScores (the parts are log-odds, and add up)\n");
    for (Scored one : scores) {
      FoundTerm match = one.match;
      out.append(
          String.format(
              Locale.ROOT,
              "  %.3f  '%s' as %s%s%s\n",
              one.score,
              document.substring(match.begin(), match.end()).replaceAll("\\s+", " "),
              match.term(),
              match.id().equals(match.term()) ? "" : " [" + match.id() + "]",
              one.dropped.isEmpty() ? "" : ": dropped, " + one.dropped));
      for (MatchModel.Reason reason : one.reasons) {
        String weight =
            Double.isInfinite(reason.weight())
                ? "never"
                : String.format(Locale.ROOT, "%+.2f", reason.weight());
        out.append("    ").append(weight).append("  ").append(reason.cause()).append('\n');
      }
    }
    return out.toString();
  }
}
