package org.termweave.release;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What docs/development.md promises of the sources, beyond the order of their imports. */
class LayoutOfSourcesTest {
  private static final int MOST_FILES = 25;

  /** A description of one line, with the annotations, is shorter. */
  private static final int SHORTEST_DESCRIPTION = 250;

  private static final String PACKAGE_INFO = "package-info.java";
  private static final Pattern COMMENT = Pattern.compile("(?ms)^\\s*/\\*.*?\\*/|^\\s*//.*?$");
  private static final Pattern ALLOWED =
      Pattern.compile("@LanguageCapability\\([^)]*\\)|String DEFAULT = \"en\"");
  private static final Pattern LANGUAGE =
      Pattern.compile(
          "(?i:english|french|german|spanish)|[\"'`](en|fr|de|es)[\"'`]|-lang (en|fr|de|es)\\b");

  private static List<Path> sources(String ending) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String root : List.of("src/main", "src/spark")) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        files.filter(file -> file.toString().endsWith(ending)).forEach(found::add);
      }
    }
    return found;
  }

  private static List<Path> classes() throws IOException {
    return sources(".java").stream().filter(file -> !file.endsWith(PACKAGE_INFO)).toList();
  }

  @Test
  void packagesAreSmall() throws IOException {
    Map<Path, Long> sizes = classes().stream().collect(groupingBy(Path::getParent, counting()));
    assertThat(sizes.entrySet()).filteredOn(size -> size.getValue() > MOST_FILES).isEmpty();
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    assertThat(classes().stream().map(Path::getFileName)).doesNotHaveDuplicates();
  }

  @Test
  void everyPackageIsDescribed() throws IOException {
    List<Path> bare = new ArrayList<>();
    for (Path folder : classes().stream().map(Path::getParent).distinct().toList()) {
      Path info = Path.of(folder.toString().replace("spark/java", "main/java"), PACKAGE_INFO);
      info = Files.exists(info) ? info : folder.resolve(PACKAGE_INFO);
      if (!Files.exists(info) || Files.size(info) < SHORTEST_DESCRIPTION) {
        bare.add(folder);
      }
    }
    assertThat(bare).isEmpty();
  }

  @Test
  void noCodeNamesALanguage() throws IOException {
    List<String> named = new ArrayList<>();
    for (Path file : Stream.concat(classes().stream(), sources(".js").stream()).toList()) {
      String code = COMMENT.matcher(Files.readString(file)).replaceAll("");
      LANGUAGE
          .matcher(ALLOWED.matcher(code).replaceAll(""))
          .results()
          .forEach(name -> named.add(file.getFileName() + ": " + name.group()));
    }
    assertThat(named).isEmpty();
  }
}
