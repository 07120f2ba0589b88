package org.termweave;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.uima.UIMAFramework;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;

/** The files that the dist profile builds, used as their users would. */
class PackagesIT {
  private static final String NAME = "termweave-" + System.getProperty("termweave.version");

  @TempDir Path folder;

  private static String built(String ending) {
    return Path.of("target", NAME + ending).toAbsolutePath().toString();
  }

  private static String locationOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  private static List<String> entries(String ending) throws Exception {
    try (ZipFile zip = new ZipFile(built(ending))) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  void pearInstallsAndRuns() throws Exception {
    String classPath =
        String.join(
            File.pathSeparator,
            locationOf(UIMAFramework.class),
            locationOf(Logger.class),
            locationOf(PearHost.class));
    List<String> arguments =
        List.of(
            PearHost.class.getName(),
            built(".pear"),
            folder.resolve("installed pears").toString(),
            "src/test/resources/org/termweave/uima/chain-terms.tsv",
            "Renal and hepatic failure is in the news.",
            "Les énergies éolienne et solaire sont dans les journaux.");
    assertThat(Program.output(folder, Program.java(classPath, arguments)))
        .endsWith("D1 Renal and hepatic failure\nE1 énergies éolienne et solaire\n");
  }

  @Test
  void zipRunsFromAnAccentedFolderInTheCLocale() throws Exception {
    Path home = Files.createDirectory(folder.resolve("mes outils préférés"));
    Program.output(folder, new ProcessBuilder("unzip", "-q", built(".zip"), "-d", home.toString()));
    Path link =
        Files.createSymbolicLink(folder.resolve("tw"), home.resolve(NAME + "/bin/termweave"));
    Files.writeString(home.resolve("termes é.txt"), "énergie solaire\n");
    Files.writeString(
        home.resolve("été.txt"), "Les énergies éolienne et solaire sont dans les journaux.");

    assertThat(run(home, link, "index", "--terms", "termes é.txt", "été.txt"))
        .contains("\nété.txt\t4\t32\ténergie solaire\t");
    assertThat(run(home, link, "extract", NAME + "/test-data/corpus-en").lines())
        .hasSizeGreaterThan(5);
    assertThat(
            run(
                home,
                link,
                "run",
                NAME + "/pipelines/index-cpe.xml",
                "--set",
                "terms=termes é.txt",
                "--set",
                "input=été.txt"))
        .contains("\nété.txt\t4\t32\t");
    assertThat(home.resolve(NAME + "/bin/termweave.cmd")).content().contains("\r\n");
  }

  private String run(Path directory, Path script, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(script.toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().put("LC_ALL", "C");
    return Program.output(folder, builder);
  }

  @Test
  void libraryComesWithDescriptorsSourcesAndJavadoc() throws Exception {
    assertThat(entries(".jar"))
        .contains(
            "org/termweave/pipelines/index.xml",
            "org/termweave/pipelines/extract.xml",
            "org/termweave/desc/Segmenter.xml",
            "org/termweave/type/TypeSystem.xml",
            "META-INF/NOTICE");
    assertThat(entries("-sources.jar")).contains("org/termweave/api/Indexer.java");
    assertThat(entries("-javadoc.jar"))
        .anyMatch(name -> name.endsWith("org/termweave/api/Indexer.html"));
  }
}
