package org.termweave.morphology;

import java.util.List;
import org.termweave.text.Language;
import org.termweave.text.SourceText;

/**
 * What WordNet says of an English lemma. The table is sorted lines, searched where they lie, so
 * that there is nothing to parse at the start.
 *
 * @param listed the categories in which WordNet has the lemma
 * @param unusual the categories that it seldom has in WordNet's tagged texts
 * @param bases the nouns that it relates to, as an adjective in its first sense
 * @param roots the nouns and verbs that it is derived from
 */
record WordFacts(int listed, int unusual, List<String> bases, List<String> roots) {
  static final String RESOURCE = "org/termweave/lang/en/wordnet.tsv";
  static final WordFacts NONE = new WordFacts(0, 0, List.of(), List.of());

  private static final class Table {
    static final String LINES = SourceText.of(Language.EN, "wordnet.tsv").text();
  }

  static WordFacts of(Language language, String lemma) {
    if (language != Language.EN) {
      return NONE;
    }
    String lines = Table.LINES;
    int low = 0;
    int high = lines.length();
    while (low < high) {
      int start = lines.lastIndexOf('\n', ((low + high) >>> 1) - 1) + 1;
      int i = 0;
      while (i < lemma.length()
          && lemma.charAt(i) == lines.charAt(start + i)
          && lemma.charAt(i) != '\t') {
        i++;
      }
      int order = (i < lemma.length() ? lemma.charAt(i) : '\t') - lines.charAt(start + i);
      if (order == 0) {
        String[] fields =
            lines.substring(start + i + 1, lines.indexOf('\n', start)).split("\t", -1);
        return new WordFacts(
            Integer.parseInt(fields[0]),
            Integer.parseInt(fields[1]),
            words(fields[2]),
            words(fields[3]));
      }
      if (order < 0) {
        high = start;
      } else {
        low = lines.indexOf('\n', start) + 1;
      }
    }
    return NONE;
  }

  /** Whether the tagged texts use the lemma often enough to tell, and as a noun among others. */
  boolean countedAsNoun() {
    return unusual != 0 && !Category.NOUN.in(unusual);
  }

  private static List<String> words(String field) {
    return field.isEmpty() ? List.of() : List.of(field.split(" "));
  }
}
