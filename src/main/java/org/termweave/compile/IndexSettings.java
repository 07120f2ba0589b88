package org.termweave.compile;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.termweave.language.Language;

/**
 * What to look for, and what to write of it: the parameters of the {@code index} aggregate. Use the
 * {@link #builder}, so that a new setting touches no caller. Its defaults write the matches alone.
 *
 * @param terms the paths or URLs of term lists and rule files
 * @param termSet terms in memory, which come after those
 * @param termOptions how to read the lists, each as {@code name=value}
 * @param language that of every document; null detects each one's
 * @param declensions a file of cases and classes
 * @param metarules the name or the location of a metagrammar
 * @param variations the kinds of variant to look for; none stands for the usual ones
 * @param synonyms a file of words that may stand for a word of a term
 * @param exclude a file of labels and ids never to report
 * @param profile a file that {@code learn} wrote
 * @param minScore the score under which a match is dropped; null leaves it to the profile
 * @param allSenses whether to keep a lone word that likely has another sense
 * @param overlap {@code longest} or {@code all}
 * @param writeRejected whether to keep what a negative metarule refused
 * @param writeDetails whether to write lemmas, stems, activations and a variant's words
 * @param writeTokens whether to write sentences and tokens as annotations
 */
public record IndexSettings(
    List<String> terms,
    @Nullable TermSet termSet,
    List<String> termOptions,
    @Nullable Language language,
    @Nullable String declensions,
    String metarules,
    List<String> variations,
    @Nullable String synonyms,
    @Nullable String exclude,
    @Nullable String profile,
    @Nullable Double minScore,
    boolean allSenses,
    String overlap,
    boolean writeRejected,
    boolean writeDetails,
    boolean writeTokens)
    implements Serializable {
  public IndexSettings {
    terms = List.copyOf(terms);
    termOptions = List.copyOf(termOptions);
    variations = List.copyOf(variations);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from these settings. */
  public Builder toBuilder() {
    return builder()
        .terms(terms)
        .termSet(termSet)
        .termOptions(termOptions)
        .language(language)
        .declensions(declensions)
        .metarules(metarules)
        .variations(variations)
        .synonyms(synonyms)
        .exclude(exclude)
        .profile(profile)
        .minScore(minScore)
        .allSenses(allSenses)
        .overlap(overlap)
        .writeRejected(writeRejected)
        .writeDetails(writeDetails)
        .writeTokens(writeTokens);
  }

  /** The values that may name a file. */
  public List<String> files() {
    Stream<String> others =
        Stream.of(metarules, synonyms, exclude, declensions, profile).filter(Objects::nonNull);
    return Stream.concat(terms.stream(), others).toList();
  }

  /** These settings with each of the {@link #files} replaced, as by a copy on another machine. */
  public IndexSettings withFiles(UnaryOperator<String> move) {
    return toBuilder()
        .terms(terms.stream().map(move).toList())
        .metarules(move.apply(metarules))
        .synonyms(synonyms == null ? null : move.apply(synonyms))
        .exclude(exclude == null ? null : move.apply(exclude))
        .declensions(declensions == null ? null : move.apply(declensions))
        .profile(profile == null ? null : move.apply(profile))
        .build();
  }

  /** The value of the {@code terms} parameter: the files, and then the terms in memory. */
  public List<String> locations() {
    return termSet == null
        ? terms
        : Stream.concat(terms.stream(), Stream.of(termSet.location())).toList();
  }

  /** Has a method for each component of the record. */
  public static final class Builder {
    private List<String> terms = List.of();
    private @Nullable TermSet termSet;
    private List<String> termOptions = List.of();
    private @Nullable Language language;
    private @Nullable String declensions;
    private String metarules = "default";
    private List<String> variations = List.of();
    private @Nullable String synonyms;
    private @Nullable String exclude;
    private @Nullable String profile;
    private @Nullable Double minScore;
    private boolean allSenses;
    private String overlap = "longest";
    private boolean writeRejected;
    private boolean writeDetails;
    private boolean writeTokens;

    private Builder() {}

    public Builder terms(List<String> value) {
      terms = value;
      return this;
    }

    public Builder termSet(@Nullable TermSet value) {
      termSet = value;
      return this;
    }

    public Builder termOptions(List<String> value) {
      termOptions = value;
      return this;
    }

    public Builder language(@Nullable Language value) {
      language = value;
      return this;
    }

    public Builder declensions(@Nullable String value) {
      declensions = value;
      return this;
    }

    public Builder metarules(String value) {
      metarules = value;
      return this;
    }

    public Builder variations(List<String> value) {
      variations = value;
      return this;
    }

    public Builder synonyms(@Nullable String value) {
      synonyms = value;
      return this;
    }

    public Builder exclude(@Nullable String value) {
      exclude = value;
      return this;
    }

    public Builder profile(@Nullable String value) {
      profile = value;
      return this;
    }

    public Builder minScore(@Nullable Double value) {
      minScore = value;
      return this;
    }

    public Builder allSenses(boolean value) {
      allSenses = value;
      return this;
    }

    public Builder overlap(String value) {
      overlap = value;
      return this;
    }

    public Builder writeRejected(boolean value) {
      writeRejected = value;
      return this;
    }

    public Builder writeDetails(boolean value) {
      writeDetails = value;
      return this;
    }

    public Builder writeTokens(boolean value) {
      writeTokens = value;
      return this;
    }

    public IndexSettings build() {
      return new IndexSettings(
          terms,
          termSet,
          termOptions,
          language,
          declensions,
          metarules,
          variations,
          synonyms,
          exclude,
          profile,
          minScore,
          allSenses,
          overlap,
          writeRejected,
          writeDetails,
          writeTokens);
    }
  }
}
