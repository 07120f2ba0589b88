package org.termweave.fastr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Writes random rules and metarules over a few ambiguous English words. */
public final class RandomGrammar {
  public static final String WORDS =
      """
      Word 'tumor': <cat> = N <inflection> = 1 <syn> = ('growth',N) <kind body> = part.
      Word 'growth': <cat> = N <inflection> = 1 <kind body> = process.
      Word 'cell': <cat> = N <inflection> = 1 <kind body> = part | process.
      """;

  /** The words that sentences add to those of the rules. */
  static final List<String> FILLERS =
      List.of("and", "or", ",", "of", "in", "the", "a", "cells", "renal", "left", "growth", "2");

  /** A category and a lemma, then words that may stand for it. */
  private static final List<String> ENTRIES =
      List.of(
          "N cell cell cells cellular",
          "N kidney kidney kidneys renal",
          "N tumor tumor tumors tumour growth",
          "N growth growth growths tumor",
          "A renal renal renal kidney",
          "X left left left leaves",
          "V express expressed expressing expression",
          "P of of of in",
          "D the the the a");

  private static final int CONTENT_ENTRIES = 7;
  private static final List<String> CONDITIONS =
      List.of(
          "number> = plural",
          "number> ! plural",
          "cat> = N | A",
          "cat> ! P | Dd",
          "lemma> ! 'cell' | 'of'",
          "lemma> = 'and' | 'the' | 'cell' | 'renal'",
          "closed> = no",
          "modifier> = yes",
          "root> ! 'tumor'",
          "form> ! 'cells'",
          "kind body> = part");
  private static final List<String> SHARED = List.of("number", "number", "kind", "closed");
  private static final List<String> TIES =
      List.of("root lemma", "lemma root", "root root", "base lemma", "syn syn");

  private final Random random;
  private final List<String> nodes = new ArrayList<>();
  private final StringBuilder equations = new StringBuilder();

  /** For each rule written so far, the words that may stand for each of its slots. */
  final List<List<List<String>>> terms = new ArrayList<>();

  public RandomGrammar(Random random) {
    this.random = random;
  }

  public String rule(String label) {
    start();
    List<List<String>> term = new ArrayList<>();
    List<String> row = new ArrayList<>();
    for (int left = oneIn(2) ? 2 : 1 + random.nextInt(4); left > 0; left--) {
      String word = word(term, row.isEmpty() ? CONTENT_ENTRIES : ENTRIES.size());
      if (!row.isEmpty() && oneIn(10)) {
        word =
            oneIn(2)
                ? word + "?"
                : "("
                    + node("X")
                    + " = "
                    + word
                    + " + "
                    + word(new ArrayList<>(), CONTENT_ENTRIES)
                    + ")";
      }
      row.add(word);
    }
    if (row.size() > 2 && oneIn(2)) {
      int from = random.nextInt(row.size() - 1);
      row.set(from, "(" + node("N") + " -> " + row.get(from) + " " + row.remove(from + 1) + ")");
    }
    equations.append(oneIn(5) ? " <" + pick(nodes) + " number> ! plural" : "");
    equations.append(oneIn(6) ? share(nodes) : "");
    equations.append(oneIn(3) ? " <N1 lexicalization> = '" + pick(nodes) + "'" : "");
    equations.append(oneIn(4) ? "" : " <N1 metaLabel> = '" + (oneIn(5) ? "YY" : "XX") + "'");
    terms.add(term);
    return "Rule N1 -> "
        + String.join(" ", row)
        + ": <N1 label> = '"
        + label
        + "'"
        + equations
        + ".\n";
  }

  private String word(List<List<String>> term, int choices) {
    List<String> entry = List.of(ENTRIES.get(random.nextInt(choices)).split(" "));
    String node = node(entry.get(0));
    term.add(entry.subList(2, entry.size()));
    if (term.size() == 1 || !oneIn(12)) {
      equations.append(
          " <" + node + " lemma> = '" + entry.get(1) + "'" + (oneIn(8) ? " | 'cell'" : ""));
    }
    return node;
  }

  public String metarule(String name) {
    start();
    List<String> source = new ArrayList<>();
    List<String> target = new ArrayList<>();
    boolean guard = oneIn(8);
    boolean counting = oneIn(2);
    for (int left = oneIn(2) ? 2 : 1 + random.nextInt(3); left > 0; left--) {
      if (!source.isEmpty() && oneIn(8)) {
        source.add(node(pick(List.of("P", "D"))) + (counting ? "?" : ""));
      }
      String node = node(pick(oneIn(4) ? List.of("N", "N", "A") : List.of("X")));
      String repeat = counting && !source.isEmpty() ? pick(List.of("", "?", "{0,}", "{1,}")) : "";
      source.add(node + repeat);
      if (repeat.isEmpty() && !guard && oneIn(8)) {
        List<String> features = List.of(pick(TIES).split(" "));
        String other = node("X");
        equations.append(
            " <%s %s> = <%s %s>".formatted(other, features.get(0), node, features.get(1)));
        node = other;
      }
      target.add(node);
    }
    if (!counting && source.size() > 2 && oneIn(2)) {
      source.set(0, "(" + node("X") + " -> " + source.get(0) + " " + source.remove(1) + ")");
    }
    if (!guard && oneIn(3)) {
      Collections.shuffle(target, random);
    }
    for (int left = oneIn(2) ? 1 : random.nextInt(3); left > 0; left--) {
      boolean inside = !guard && target.size() > 1 && !oneIn(4);
      target.add(
          inside ? 1 + random.nextInt(target.size() - 1) : oneIn(2) ? 0 : target.size(), added(0));
    }
    List<String> free = new ArrayList<>(nodes);
    free.add("X1");
    Collections.shuffle(free, random);
    free.stream()
        .limit(random.nextInt(3))
        .forEach(node -> equations.append(" <" + node + " " + pick(CONDITIONS)));
    equations.append(oneIn(4) ? share(free) : "");
    equations.append(oneIn(2) ? " <X1 metaLabel> = 'XX'" : "");
    equations.append(guard || oneIn(4) ? " <X1 status> = rejected" : "");
    equations.append(oneIn(3) ? " <X1 relation> = related" : "");
    String kind = pick(List.of("insertion", "insertion", "permutation", "insertion | derivation"));
    return "Metarule %s(X1 -> %s) = X1 -> %s: <X1 variation> = %s%s.\n"
        .formatted(
            name,
            String.join(" ", source),
            String.join(" ", target),
            guard ? "exact" : kind,
            equations);
  }

  private String added(int depth) {
    String category = oneIn(3) ? pick(List.of("N", "A", "C", "P", "D", "Pu")) : "X";
    return switch (random.nextInt(depth > 1 ? 5 : 9)) {
      case 0, 1 -> node(category);
      case 2 -> "~" + node(category);
      case 3, 4 -> node(category) + pick(List.of("?", "{1,2}", "{0,3}"));
      case 5, 6 ->
          "(" + added(depth + 1) + " " + added(depth + 1) + ")" + pick(List.of("", "?", "{0,2}"));
      default -> "(" + node("X") + " = " + added(depth + 1) + " + " + added(depth + 1) + ")";
    };
  }

  /** A sentence made of terms that are shuffled, spread out or cut short. */
  static String sentence(
      Random random, List<List<List<String>>> terms, List<String> fillers, int count) {
    StringJoiner sentence = new StringJoiner(" ");
    for (int left = count; left > 0; left--) {
      List<List<String>> term = new ArrayList<>(terms.get(random.nextInt(terms.size())));
      if (random.nextInt(3) == 0) {
        Collections.rotate(term, 1 + random.nextInt(2));
      }
      for (List<String> forms : term) {
        if (random.nextInt(12) > 0) {
          sentence.add(forms.get(random.nextBoolean() ? 0 : random.nextInt(forms.size())));
        }
        for (int more = random.nextInt(-1, 3); more > 0; more--) {
          sentence.add(fillers.get(random.nextInt(fillers.size())));
        }
      }
    }
    return sentence.toString();
  }

  private String share(List<String> among) {
    String path = pick(SHARED);
    return " <" + pick(among) + " " + path + "> = <" + pick(among) + " " + path + ">";
  }

  private void start() {
    nodes.clear();
    equations.setLength(0);
  }

  private String node(String category) {
    nodes.add(category + (nodes.size() + 2));
    return nodes.get(nodes.size() - 1);
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
