package org.termweave.uima;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.termweave.compile.Grammars;
import org.termweave.fastr.Detector;
import org.termweave.fastr.engine.AnalysedText;
import org.termweave.fastr.engine.Grammar;
import org.termweave.fastr.engine.RuleParser;
import org.termweave.fastr.engine.TermMatch;
import org.termweave.type.TermOccurrence;
import org.termweave.type.internal.Activations;
import org.termweave.uima.cas.OwnMatches;
import org.termweave.uima.cas.Unpacked;

/**
 * Writes the variants of the activated terms. It also removes the occurrences that a longer match
 * hides, or that an acronym's definition overrides.
 */
@ResourceMetaData(name = "Termweave VariantDetector")
@LanguageCapability({"en", "fr", "de", "es"})
@TypeCapability(
    inputs = {
      "org.termweave.type.TermOccurrence",
      "org.termweave.type.internal.Readings",
      "org.termweave.type.internal.Activations"
    },
    outputs = {
      "org.termweave.type.TermVariant",
      "org.termweave.type.RejectedVariant",
      "org.termweave.type.TermWord"
    })
public final class VariantDetector extends GrammarAnnotator {
  /** longest drops a match that lies inside a longer match of relation same; all keeps it. */
  public static final String PARAM_OVERLAP = "overlap";

  @ConfigurationParameter(name = PARAM_OVERLAP, mandatory = false, defaultValue = "longest")
  private String overlap = "longest";

  /** Whether to write a RejectedVariant for what a negative metarule refuses. */
  public static final String PARAM_WRITE_REJECTED = "writeRejected";

  @ConfigurationParameter(name = PARAM_WRITE_REJECTED, mandatory = false, defaultValue = "true")
  private boolean writeRejected = true;

  /** Whether to link each variant to the words of the text that stand for the term's words. */
  public static final String PARAM_WRITE_DETAILS = "writeDetails";

  @ConfigurationParameter(name = PARAM_WRITE_DETAILS, mandatory = false, defaultValue = "true")
  private boolean writeDetails = true;

  private boolean longest;
  private boolean warned;
  private final Map<Grammar, Detector> detectors = new HashMap<>();

  @Override
  void checkParameters() {
    longest = isLongest(overlap);
  }

  @Override
  void process(JCas cas, Grammars.Compiled grammar) {
    Unpacked words = words(cas, grammar);
    Activations activations = activations(cas, grammar);
    if (activations.getVaried()) {
      return;
    }
    RuleParser parser = words.parser(cas, grammar.grammar(), activations);
    AnalysedText text = parser.text();
    OwnMatches own = matches(cas, grammar);
    List<TermOccurrence> before = own.list();
    Set<OwnMatches.Mention> standing = new HashSet<>(2 * before.size());
    before.forEach(match -> standing.add(OwnMatches.Mention.of(match)));
    boolean parsed = activations.getParsed();
    if (!parsed && !warned) {
      warned = true;
      getLogger()
          .warn(
              "VariantDetector writes only variants: for the terms as they stand, add the TermParser before it");
    }
    Detector.Result result =
        detectors
            .computeIfAbsent(grammar.grammar(), Detector::new)
            .detect(
                parser,
                false,
                writeRejected,
                match -> !parsed || standing.contains(OwnMatches.Mention.of(text, match)));
    if (!result.withdrawn().isEmpty()) {
      Set<OwnMatches.Mention> overridden = new HashSet<>();
      result.withdrawn().forEach(match -> overridden.add(OwnMatches.Mention.of(text, match)));
      before.removeIf(match -> !overridden.contains(OwnMatches.Mention.of(match)));
      own.remove(before);
    }
    List<TermMatch> variants = new ArrayList<>(result.matches());
    // An acronym is matched through its long form, and not through an activation of its own.
    Predicate<String> off = words.switchedOff(grammar.grammar(), activations);
    variants.removeIf(match -> match.exact() || off.test(match.concept()));
    write(cas, grammar, text, variants, writeDetails);
    if (longest) {
      own.keepLongest();
    }
    activations.setVaried(true);
  }

  @Override
  public void destroy() {
    detectors.clear();
    super.destroy();
  }
}
