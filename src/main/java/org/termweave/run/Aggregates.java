package org.termweave.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.resource.metadata.ConfigurationParameterSettings;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.termweave.compile.IndexSettings;
import org.termweave.language.Language;
import org.termweave.text.InputException;
import org.termweave.text.Internal;

/** Loads the aggregates in the jar. */
@Internal
public final class Aggregates {
  /** Finds terms and their variants. */
  public static final String INDEX = "org.termweave.pipelines.index";

  /**
   * An annotator to add to an aggregate.
   *
   * @param before the key of the delegate that it comes before, or null to come last
   */
  public record Stage(AnalysisEngineDescription annotator, @Nullable String before) {}

  private Aggregates() {}

  /** The {@code index} aggregate with more stages. Those at one place keep their order. */
  public static AnalysisEngineDescription index(IndexSettings settings, List<Stage> stages) {
    AnalysisEngineDescription aggregate = index(settings);
    FixedFlow flow = (FixedFlow) aggregate.getAnalysisEngineMetaData().getFlowConstraints();
    List<String> own = List.of(flow.getFixedFlow());
    List<String> keys = new ArrayList<>(own);
    for (Stage stage : stages) {
      if (stage.before != null && !own.contains(stage.before)) {
        throw new InputException(
            "no annotator '" + stage.before + "': expected one of " + String.join(", ", own));
      }
      String key = "stage" + (keys.size() - own.size() + 1);
      aggregate.getDelegateAnalysisEngineSpecifiersWithImports().put(key, stage.annotator);
      keys.add(stage.before == null ? keys.size() : keys.indexOf(stage.before), key);
    }
    flow.setFixedFlow(keys.toArray(String[]::new));
    return aggregate;
  }

  /** The {@code index} aggregate. This is the one place where settings become parameters. */
  public static AnalysisEngineDescription index(IndexSettings settings) {
    Language language = settings.language();
    Map<String, @Nullable Object> parameters = new HashMap<>();
    parameters.put("terms", settings.locations());
    parameters.put("termOptions", settings.termOptions());
    parameters.put("language", language == null ? null : language.code());
    parameters.put("declensions", settings.declensions());
    parameters.put("metarules", settings.metarules());
    parameters.put("variations", settings.variations());
    parameters.put("synonyms", settings.synonyms());
    parameters.put("exclude", settings.exclude());
    parameters.put("profile", settings.profile());
    Double minScore = settings.minScore();
    parameters.put("minScore", minScore == null ? null : minScore.floatValue());
    parameters.put("allSenses", settings.allSenses());
    parameters.put("overlap", settings.overlap());
    parameters.put("writeRejected", settings.writeRejected());
    parameters.put("writeDetails", settings.writeDetails());
    parameters.put("writeTokens", settings.writeTokens());
    parameters.values().removeIf(Objects::isNull);
    return named(INDEX, parameters);
  }

  /**
   * An aggregate with some of its parameters set.
   *
   * @param name its import name, such as {@link #INDEX}
   * @param parameters a collection stands for an array of strings
   */
  public static AnalysisEngineDescription named(String name, Map<String, ?> parameters) {
    URL url = Aggregates.class.getResource("/" + name.replace('.', '/') + ".xml");
    if (url == null) {
      throw new IllegalStateException(name + " is not on the class path");
    }
    try {
      AnalysisEngineDescription description =
          UIMAFramework.getXMLParser().parseAnalysisEngineDescription(new XMLInputSource(url));
      ConfigurationParameterSettings settings =
          description.getAnalysisEngineMetaData().getConfigurationParameterSettings();
      parameters.forEach(
          (parameter, value) ->
              settings.setParameterValue(
                  parameter,
                  value instanceof Collection<?> values
                      ? values.stream().map(String::valueOf).toArray(String[]::new)
                      : value));
      return description;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InvalidXMLException e) {
      throw new IllegalStateException(name + " is not a valid descriptor", e);
    }
  }

  /**
   * The user's fault that UIMA wrapped in this exception, or else an {@code IllegalStateException}.
   */
  public static RuntimeException unwrap(Throwable failure) {
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException fault) {
        return fault;
      }
      root = cause;
    }
    if (root instanceof OutOfMemoryError memory) {
      throw memory;
    }
    return new IllegalStateException(root.toString(), failure);
  }
}
