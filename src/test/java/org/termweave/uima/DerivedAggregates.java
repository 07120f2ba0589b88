package org.termweave.uima;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.Constants;
import org.apache.uima.ResourceSpecifierFactory;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.TypeOrFeature;
import org.apache.uima.analysis_engine.metadata.AnalysisEngineMetaData;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.fit.component.NoOpAnnotator;
import org.apache.uima.resource.metadata.Capability;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.Import;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.XMLInputSource;

/** Makes the aggregates that only wrap others, and must offer every parameter of those. */
final class DerivedAggregates {
  private static final ResourceSpecifierFactory FACTORY =
      UIMAFramework.getResourceSpecifierFactory();

  private DerivedAggregates() {}

  static Map<Path, AnalysisEngineDescription> all() throws IOException, UIMAException {
    return Map.of(
        Path.of("pipelines/joined.xml"), joined(),
        Path.of("pipelines/conceptmapper.xml"), conceptMapper(),
        Path.of("src/main/pear/desc/termweave.xml"), pear());
  }

  /** LEXTER goes first, so that FASTR has its tags. */
  private static AnalysisEngineDescription joined() throws IOException, UIMAException {
    return wrap(
        "Termweave extraction and recognition",
        "Tags a document and parses its noun phrases, then finds the terms of a list and their variants.",
        Map.of(),
        "pipelines/extract",
        "pipelines/index");
  }

  private static AnalysisEngineDescription pear() throws IOException, UIMAException {
    return wrap(
        "Termweave",
        "Finds the terms of a list and their variants. Set terms, or replace the sample list in resources/.",
        Map.of("terms", new String[] {"$main_root/resources/terms.tsv"}),
        "pipelines/index");
  }

  private static AnalysisEngineDescription conceptMapper() throws IOException, UIMAException {
    Map<String, Object> defaults = new LinkedHashMap<>();
    defaults.put("tokenType", "uima.tt.TokenAnnotation");
    defaults.put("sentenceType", "uima.tcas.DocumentAnnotation");
    defaults.put("matchType", "org.apache.uima.conceptMapper.DictTerm");
    defaults.put(
        "features",
        new String[] {
          "DictCanon=preferred",
          "matchedText=text",
          "matchedTokens=tokens",
          "enclosingSpan=sentence"
        });
    defaults.put("writeDetails", false);
    AnalysisEngineDescription aggregate =
        wrap(
            "Termweave in place of ConceptMapper",
            "Reads your tokens and sentences, and writes matches to your type. The defaults are ConceptMapper's.",
            defaults,
            "desc/Stemmer",
            "desc/RuleActivator",
            "desc/TermParser",
            "desc/VariantDetector",
            "desc/MatchMapper");

    // An aggregate can declare types only through a delegate. This one is not in the flow.
    AnalysisEngineDescription holder = FACTORY.createAnalysisEngineDescription();
    holder.setFrameworkImplementation(Constants.JAVA_FRAMEWORK_NAME);
    holder.setPrimitive(true);
    holder.setAnnotatorImplementationName(NoOpAnnotator.class.getName());
    TypeSystemDescription types = FACTORY.createTypeSystemDescription();
    types.setImports(byName("type/ConceptMapper"));
    holder.getAnalysisEngineMetaData().setName("Types");
    holder.getAnalysisEngineMetaData().setTypeSystem(types);
    aggregate.getDelegateAnalysisEngineSpecifiersWithImports().put("Types", holder);
    return aggregate;
  }

  private static AnalysisEngineDescription wrap(
      String name, String description, Map<String, Object> defaults, String... delegates)
      throws IOException, UIMAException {
    AnalysisEngineDescription aggregate = FACTORY.createAnalysisEngineDescription();
    aggregate.setFrameworkImplementation(Constants.JAVA_FRAMEWORK_NAME);
    aggregate.setPrimitive(false);
    List<String> keys = new ArrayList<>();
    Map<String, ConfigurationParameter> parameters = new LinkedHashMap<>();
    Map<String, TypeOrFeature> outputs = new LinkedHashMap<>();
    for (String delegate : delegates) {
      String key = delegate.substring(delegate.indexOf('/') + 1);
      keys.add(key);
      aggregate.getDelegateAnalysisEngineSpecifiersWithImports().put(key, byName(delegate));
      AnalysisEngineMetaData inner =
          UIMAFramework.getXMLParser()
              .parseAnalysisEngineDescription(new XMLInputSource(delegate + ".xml"))
              .getAnalysisEngineMetaData();
      for (ConfigurationParameter parameter :
          inner.getConfigurationParameterDeclarations().getConfigurationParameters()) {
        parameter.setOverrides(new String[0]);
        parameters
            .computeIfAbsent(parameter.getName(), unused -> parameter)
            .addOverride(key + "/" + parameter.getName());
      }
      for (Capability capability : inner.getCapabilities()) {
        for (TypeOrFeature output : capability.getOutputs()) {
          output.setAllAnnotatorFeatures(true);
          outputs.put(output.getName(), output);
        }
      }
    }

    AnalysisEngineMetaData metadata = aggregate.getAnalysisEngineMetaData();
    metadata.setName(name);
    metadata.setDescription(description);
    parameters
        .values()
        .forEach(metadata.getConfigurationParameterDeclarations()::addConfigurationParameter);
    defaults.forEach(metadata.getConfigurationParameterSettings()::setParameterValue);
    FixedFlow flow = FACTORY.createFixedFlow();
    flow.setFixedFlow(keys.toArray(String[]::new));
    metadata.setFlowConstraints(flow);
    Capability capability = FACTORY.createCapability();
    capability.setOutputs(outputs.values().toArray(TypeOrFeature[]::new));
    capability.setLanguagesSupported(new String[] {"en", "fr"});
    metadata.setCapabilities(new Capability[] {capability});
    metadata.getOperationalProperties().setMultipleDeploymentAllowed(true);
    return aggregate;
  }

  private static Import byName(String path) {
    Import found = FACTORY.createImport();
    found.setName("org.termweave." + path.replace('/', '.'));
    return found;
  }
}
