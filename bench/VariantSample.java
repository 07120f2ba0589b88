import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Draws variants to label, from the output of {@code index --lines}: 20 of each kind, and the rest
 * of 220 from all the variants. The 20 synonyms depend on the user's file; the other 200 do not.
 *
 * <pre>
 * java bench/VariantSample.java MATCHES.tsv TEXT_FOLDER SEED
 * </pre>
 */
public final class VariantSample {
  private static final int SIZE = 220;
  private static final int PER_KIND = 20;
  private static final int CONTEXT = 45;
  private static final List<String> KINDS =
      List.of(
          "synonym",
          "acronym",
          "spelling",
          "permutation",
          "coordination",
          "insertion",
          "derivation");

  private VariantSample() {}

  public static void main(String[] args) throws IOException {
    List<List<String>> table =
        Files.readAllLines(Path.of(args[0])).stream()
            .map(line -> List.of(line.split("\t", -1)))
            .toList();
    List<String> header = table.get(0);
    int variation = header.indexOf("variation");
    List<List<String>> variants = new ArrayList<>(table.subList(1, table.size()));
    variants.removeIf(row -> row.get(variation).equals("exact"));
    Collections.shuffle(variants, new Random(Long.parseLong(args[2])));
    Map<List<String>, String> drawn = new LinkedHashMap<>();
    for (String kind : KINDS) {
      variants.stream()
          .filter(row -> row.get(variation).contains(kind) && !drawn.containsKey(row))
          .limit(PER_KIND)
          .toList()
          .forEach(row -> drawn.put(row, kind));
    }
    variants.removeIf(row -> row.get(variation).contains("synonym"));
    for (int i = 0; i < variants.size() && drawn.size() < SIZE; i++) {
      drawn.putIfAbsent(variants.get(i), "any");
    }
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    out.println("drawn\tvariation\trelation\tterm\tcontext");
    for (Map.Entry<List<String>, String> entry : drawn.entrySet()) {
      List<String> row = entry.getKey();
      out.println(
          String.join(
              "\t",
              entry.getValue(),
              row.get(variation),
              row.get(header.indexOf("relation")),
              row.get(header.indexOf("term")),
              context(
                  line(Path.of(args[1]), row.get(header.indexOf("document"))),
                  Integer.parseInt(row.get(header.indexOf("begin"))),
                  Integer.parseInt(row.get(header.indexOf("end"))))));
    }
  }

  /** The text of a document, whose name is that of a file and the number of a line. */
  private static String line(Path folder, String document) throws IOException {
    int mark = document.lastIndexOf(':');
    return Files.readAllLines(folder.resolve(document.substring(0, mark)))
        .get(Integer.parseInt(document.substring(mark + 1)) - 1);
  }

  private static String context(String text, int begin, int end) {
    return (text.substring(Math.max(0, begin - CONTEXT), begin)
            + "["
            + text.substring(begin, end)
            + "]"
            + text.substring(end, Math.min(text.length(), end + CONTEXT)))
        .replace('\t', ' ');
  }
}
