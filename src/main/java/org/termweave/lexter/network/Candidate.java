package org.termweave.lexter.network;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.termweave.language.Language;
import org.termweave.tagging.Pos;
import org.termweave.tagging.TaggedWord.Gender;

/**
 * A candidate term of a corpus.
 *
 * @param key its words in the singular, in lower case and without hyphens, the same in any corpus;
 *     a verb's ends in {@code /v}
 * @param term a form that occurs and so agrees, singular if possible; the lemma of a verb or an
 *     adjective
 * @param score by the ranking that was asked for
 * @param likely whether the default score reaches the threshold, whatever the ranking
 * @param productivity the number of candidates of which this is the head or the expansion
 * @param head the head's term; empty for a single word, as are the next three
 * @param pos {@code NOUN}, {@code ADJ}, {@code VERB}, {@code ADV} or {@code NUM}
 * @param gender that of a noun, or of a phrase's head noun
 * @param forms the forms seen, commonest first
 * @param expansionForm the expansion as the term has it: <i>manuelle</i> in <i>vanne manuelle</i>
 * @param acronym the one that the corpus gives this candidate; or empty
 * @param longForm what this candidate is the acronym of, as its term if it is a candidate; or empty
 */
public record Candidate(
    Language language,
    String key,
    String term,
    double score,
    boolean likely,
    int frequency,
    int documents,
    int productivity,
    String head,
    String headKey,
    String expansion,
    String expansionKey,
    String pattern,
    Pos pos,
    Gender gender,
    List<String> forms,
    String expansionForm,
    CandidateKind kind,
    String acronym,
    String longForm,
    Example example)
    implements Serializable {

  public static final Comparator<Candidate> BEST_FIRST =
      (one, other) -> {
        int order = Double.compare(-one.score, -other.score);
        order = order != 0 ? order : Integer.compare(other.frequency, one.frequency);
        order = order != 0 ? order : one.key.compareTo(other.key);
        return order != 0 ? order : one.language.compareTo(other.language);
      };

  /** This candidate with another score. */
  public Candidate scored(double newScore, boolean newLikely) {
    return new Candidate(
        language,
        key,
        term,
        newScore,
        newLikely,
        frequency,
        documents,
        productivity,
        head,
        headKey,
        expansion,
        expansionKey,
        pattern,
        pos,
        gender,
        forms,
        expansionForm,
        kind,
        acronym,
        longForm,
        example);
  }

  /** The number of words in the term, as a reader counts them: a hyphen parts none. */
  public int words() {
    return 1 + (int) term.chars().filter(c -> c == ' ').count();
  }
}
