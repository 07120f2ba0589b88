package org.termweave.uima;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.termweave.io.file.UserFiles;
import org.termweave.language.Language;
import org.termweave.lexter.Learned;
import org.termweave.lexter.Rules;
import org.termweave.lexter.corpus.TaggedText;
import org.termweave.type.Boundary;
import org.termweave.uima.batch.DataPath;
import org.termweave.uima.cas.BoundaryLayer;
import org.termweave.uima.cas.TaggedTexts;

/** Marks the words that cannot be part of a term. Each boundary names the rule that made it. */
@LanguageCapability({"en", "fr", "de", "es"})
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS"
    },
    outputs = "org.termweave.type.Boundary")
public final class BoundarySplitter extends LanguageAnnotator {
  /** The path or URL of boundary rules to use in place of ours. */
  public static final String PARAM_BOUNDARY_RULES = "boundaryRules";

  @ConfigurationParameter(name = PARAM_BOUNDARY_RULES, mandatory = false)
  private @Nullable String boundaryRules;

  /** The path or URL of what was learned from a corpus. Unset: each document learns from itself. */
  public static final String PARAM_LEARNED = "learned";

  @ConfigurationParameter(name = PARAM_LEARNED, mandatory = false)
  private @Nullable String learnedFile;

  private Rules rules = Rules.standard();
  private @Nullable Learned learned;

  @Override
  void load(@Nullable Language only) {
    rules =
        boundaryRules == null
            ? Rules.standard()
            : Rules.standard()
                .withBoundaries(only, UserFiles.read(DataPath.find(getContext(), boundaryRules)));
    learned =
        learnedFile == null
            ? null
            : Learned.read(UserFiles.read(DataPath.find(getContext(), learnedFile)));
  }

  @Override
  void annotate(JCas cas, Language language) {
    TaggedText text = TaggedTexts.of(cas, "", language);
    BoundaryLayer.missing(
            cas,
            text,
            () ->
                rules.splitter(
                    text, learned == null ? Learned.complementsOf(text, rules) : learned))
        .forEach(Boundary::addToIndexes);
  }
}
