package org.termweave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The papers' examples, and text as people type it. Each row is a document; the terms are one list.
 */
class CaseTablesTest {
  private static final Pattern CODE_POINT = Pattern.compile("\\\\u\\{(\\p{XDigit}+)}");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "published-variants.tsv, .*, en, classic, 91",
    "published-variants.tsv, .*both, en, default, 68",
    "everyday-text.tsv, en.*, en, default, 27",
    "everyday-text.tsv, fr.*, fr, default, 8",
    "other-prose.tsv, [^\t]*\ten\t.*, en, default, 76",
    "other-prose.tsv, [^\t]*\tfr\t.*, fr, default, 24",
    "idiomatic-prose.tsv, [^\t]*\ten\t.*, en, default, 31",
    "idiomatic-prose.tsv, [^\t]*\tfr\t.*, fr, default, 16",
    "idiomatic-prose.tsv, [^\t]*\tes\t.*, es, default, 8",
    "idiomatic-prose.tsv, [^\t]*\tde\t.*, de, default, 7",
    "ordinary-prose.tsv, [^\t]*\ten\t.*, en, default, 134",
    "ordinary-prose.tsv, [^\t]*\tfr\t.*, fr, default, 85"
  })
  void everyRowHolds(String table, String filter, String language, String metarules, int count)
      throws IOException {
    List<String[]> rows =
        Files.readAllLines(Path.of("test-data/variants", table)).stream()
            .skip(1)
            .filter(line -> line.matches(filter))
            .map(line -> line.split("\t", -1))
            // The tables of prose start with one more column, the kind.
            .map(row -> table.contains("prose") ? Arrays.copyOfRange(row, 1, row.length) : row)
            .toList();
    assertThat(rows).hasSize(count);
    Path texts = Files.createDirectory(folder.resolve("texts"));
    for (int i = 0; i < rows.size(); i++) {
      Files.writeString(texts.resolve(i + ".txt"), unescape(rows.get(i)[2]));
    }
    String terms =
        rows.stream()
            .map(row -> row[1] + "\t" + row[1] + "\n")
            .distinct()
            .collect(Collectors.joining());
    Path list = Files.writeString(folder.resolve("terms.tsv"), "id\tterm\n" + terms);
    List<String> found =
        Invocation.of(
                "index",
                "--lang",
                language,
                "--metarules",
                metarules,
                "--overlap",
                "all",
                "--terms",
                list,
                texts)
            .rows("document", "id", "variation", "relation");
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      String[] row = rows.get(i);
      String key = i + ".txt|" + row[1] + "|";
      List<String> kinds =
          found.stream()
              .filter(match -> match.startsWith(key))
              .flatMap(match -> Stream.of(match.substring(key.length()).split("[+|]")))
              .toList();
      boolean accepted = row[4].equals("any") ? !kinds.isEmpty() : kinds.contains(row[4]);
      boolean holds =
          switch (row[3]) {
            case "rejected" -> kinds.isEmpty();
            case "not-same" -> !kinds.contains("same");
            default -> accepted;
          };
      if (!holds) {
        faults.add(String.join(" | ", row) + " gave " + kinds);
      }
    }
    assertThat(faults).isEmpty();
  }

  private static String unescape(String text) {
    return CODE_POINT
        .matcher(text.replace("\\n", "\n").replace("\\r", "\r"))
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
