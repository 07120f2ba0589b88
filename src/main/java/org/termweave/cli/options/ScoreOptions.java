package org.termweave.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.termweave.compile.IndexSettings;
import org.termweave.text.InputException;
import picocli.CommandLine.Option;

/** What scores the matches, and which scores are enough. */
public final class ScoreOptions {
  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description = "What 'learn' has learned from your corrections or your catalogue.")
  public @Nullable String profile;

  @Option(
      names = "--min-score",
      paramLabel = "SCORE",
      description = "Drop the matches under this score, from 0 to 1. Default: the profile's, or 0.")
  private @Nullable Double minScore;

  @Option(
      names = "--all-senses",
      description = "Keep a lone word even where a thesaurus's links point to another sense.")
  private boolean allSenses;

  /** Adds these options to some settings. */
  public IndexSettings.Builder addTo(IndexSettings.Builder settings) {
    if (minScore != null && !(minScore >= 0 && minScore <= 1)) {
      throw new InputException("--min-score: expected a number from 0 to 1, found " + minScore);
    }
    return settings.profile(profile).minScore(minScore).allSenses(allSenses);
  }

  /** The score that the user asks for, or 0. */
  public double minScore() {
    return minScore == null ? 0 : minScore;
  }

  /** Some input files and the profile, none of which an output may replace. */
  public List<Path> filesWith(List<Path> others) {
    List<Path> own = TermOptions.paths(Stream.ofNullable(profile).toList());
    return Stream.concat(others.stream(), own.stream()).toList();
  }
}
