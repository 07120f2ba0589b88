package org.termweave;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.FeatureDescription;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;
import org.termweave.api.Indexer;
import org.termweave.text.Internal;

/** The names that users' code, descriptors and stored CASes rely on. Add to them; change none. */
class PublicSurfaceTest {
  private static final Path PINNED = Path.of("src/test/resources/org/termweave");

  @Test
  void typesAreThePinnedOnes() throws Exception {
    List<String> lines = new ArrayList<>();
    for (TypeDescription type : types()) {
      lines.add(shortened(type.getName() + " < " + type.getSupertypeName()));
      for (FeatureDescription feature : type.getFeatures()) {
        String range =
            feature.getElementType() == null
                ? feature.getRangeTypeName()
                : feature.getElementType() + "[]";
        lines.add(shortened(type.getName() + ":" + feature.getName() + " " + range));
      }
    }
    assertThat(lines).containsExactlyInAnyOrderElementsOf(pinned("types.txt"));
  }

  @Test
  void parametersAreThePinnedOnes() throws Exception {
    List<String> lines = new ArrayList<>();
    for (File file : descriptors()) {
      lines.add(
          parameters(file)
              .map(p -> " " + p.getName() + ":" + p.getType() + (p.isMultiValued() ? "[]" : ""))
              .sorted()
              .collect(joining("", file.getName(), "")));
    }
    assertThat(lines).containsExactlyInAnyOrderElementsOf(pinned("parameters.txt"));
  }

  @Test
  void docsNameEveryTypeFeatureAndParameter() throws Exception {
    List<String> names = new ArrayList<>();
    for (TypeDescription type : types()) {
      names.add(shortened(type.getName()));
      Stream.of(type.getFeatures()).forEach(feature -> names.add(feature.getName()));
    }
    for (File file : descriptors()) {
      parameters(file).forEach(parameter -> names.add(parameter.getName()));
    }
    String page = Files.readString(Path.of("docs/uima.md"));
    assertThat(names).filteredOn(name -> !page.contains("`" + name + "`")).isEmpty();
  }

  @Test
  void everyPublicClassIsListedOrMarkedInternal() throws Exception {
    String page = Files.readString(Path.of("docs/public-surface.md"));
    var built = Indexer.class.getProtectionDomain().getCodeSource().getLocation();
    assertThat(new ClassFileImporter().importUrl(built))
        .filteredOn(PublicSurfaceTest::isPromised)
        .map(JavaClass::getSimpleName)
        .contains("Indexer", "Segmenter", "TermOccurrence")
        .filteredOn(name -> !page.contains("`" + name + "`"))
        .isEmpty();
  }

  private static boolean isPromised(JavaClass type) {
    return type.isTopLevelClass()
        && type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isAnnotatedWith(Internal.class)
        && !type.getPackage().isAnnotatedWith(Internal.class)
        && !type.getPackageName().endsWith(".internal");
  }

  private static List<TypeDescription> types() throws Exception {
    var system =
        UIMAFramework.getXMLParser()
            .parseTypeSystemDescription(new XMLInputSource("typesystem/TypeSystem.xml"));
    system.resolveImports();
    return Stream.of(system.getTypes())
        .filter(type -> type.getName().matches("org\\.termweave\\.type\\.\\w+"))
        .toList();
  }

  private static List<File> descriptors() {
    return Stream.of("desc", "pipelines")
        .flatMap(folder -> Stream.of(new File(folder).listFiles()))
        .filter(file -> !file.getName().endsWith("-cpe.xml"))
        .toList();
  }

  private static Stream<ConfigurationParameter> parameters(File file) throws Exception {
    var parsed =
        (ResourceCreationSpecifier) UIMAFramework.getXMLParser().parse(new XMLInputSource(file));
    return Stream.of(
        parsed.getMetaData().getConfigurationParameterDeclarations().getConfigurationParameters());
  }

  private static String shortened(String line) {
    return line.replaceAll("org\\.termweave\\.type\\.|uima\\.t?cas\\.", "");
  }

  private static List<String> pinned(String file) throws Exception {
    return Files.readAllLines(PINNED.resolve(file));
  }
}
