package org.termweave.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.util.XMLInputSource;
import org.apache.uima.util.XMLizable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DescriptorsTest {
  private static final String COMPONENTS = "org.termweave.uima.Descriptors#components";
  private static final String REMEDY = "TERMWEAVE_REGENERATE=1 mvn test -Dtest=DescriptorsTest";

  @BeforeAll
  static void regenerateIfAsked() throws Exception {
    if (System.getenv("TERMWEAVE_REGENERATE") != null) {
      Files.createDirectories(Path.of("desc"));
      for (Class<?> component : Descriptors.components()) {
        Files.writeString(file(component), xml(Descriptors.of(component)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(COMPONENTS)
  void descriptorIsUpToDate(Class<?> component) throws Exception {
    assertThat(file(component)).as("run %s", REMEDY).exists();
    assertThat(canonical(Files.readString(file(component))))
        .as("%s is stale; run %s", file(component), REMEDY)
        .isEqualTo(canonical(xml(Descriptors.of(component))));
  }

  @ParameterizedTest
  @MethodSource(COMPONENTS)
  void componentIsDescribed(Class<?> component) throws Exception {
    var metadata = (ProcessingResourceMetaData) Descriptors.of(component).getMetaData();
    assertThat(metadata.getDescription()).as("the class's Javadoc").isNotBlank();
    assertThat(metadata.getCapabilities()).as("@TypeCapability").isNotEmpty();
    assertThat(metadata.getConfigurationParameterDeclarations().getConfigurationParameters())
        .allSatisfy(
            parameter ->
                assertThat(parameter.getDescription())
                    .as("Javadoc on the PARAM_ constant of %s", parameter.getName())
                    .isNotBlank());
  }

  @Test
  void everyDescriptorHasAComponent() throws Exception {
    try (Stream<Path> files = Files.list(Path.of("desc"))) {
      assertThat(files)
          .containsExactlyInAnyOrderElementsOf(
              Descriptors.components().stream().map(DescriptorsTest::file).toList());
    }
  }

  private static Path file(Class<?> component) {
    return Path.of("desc", component.getSimpleName() + ".xml");
  }

  private static String xml(XMLizable descriptor) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    descriptor.toXML(bytes);
    return bytes
        .toString(UTF_8)
        .replaceAll("\\s*\\n", "\n")
        .replaceFirst("\\?>\\s*", "?>\n<!-- Generated from the class by DescriptorsTest. -->\n");
  }

  /** JDKs differ in how they indent XML. */
  private static String canonical(String xml) throws Exception {
    var source = new XMLInputSource(new ByteArrayInputStream(xml.getBytes(UTF_8)), null);
    return xml(UIMAFramework.getXMLParser().parse(source));
  }
}
