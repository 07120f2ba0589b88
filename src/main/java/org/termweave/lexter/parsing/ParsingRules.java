package org.termweave.lexter.parsing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.termweave.lexter.corpus.PatternCategory;
import org.termweave.lexter.corpus.RuleLine;
import org.termweave.text.BoundedCache;
import org.termweave.text.SourceText;

/**
 * A file of parsing rules. The first rule whose pattern covers the whole phrase applies, and its
 * first choice whose condition holds gives the head and the expansion.
 *
 * <pre>
 * class NAME  category...      one word of these categories
 * class NAME+ category...      one or more; as few as the pattern allows
 * rule NAME N1 P2 N3 A4        each part is a category or a class, and a number
 *   N1 / N3 A4 if seen N3 A4   head / expansion, then a condition
 *   N1 P2 N3 / A4              the last choice has none
 * </pre>
 *
 * Conditions are {@code clash PART PART}, {@code takes PART PART}, {@code seen PARTS} and {@code
 * seen PARTS more than PARTS}.
 */
public final class ParsingRules {
  enum Test {
    ALWAYS,
    CLASH,
    TAKES,
    SEEN
  }

  /** Parts are given by their places in the pattern. */
  record Choice(
      List<Integer> head,
      List<Integer> expansion,
      Test test,
      List<Integer> parts,
      List<Integer> rival) {}

  record Part(int categories, boolean repeats) {}

  record Rule(String name, List<String> labels, List<Part> pattern, List<Choice> choices) {}

  /** A rule, and the unit at which each part of its pattern starts, then the number of units. */
  @SuppressWarnings("ArrayRecordComponent")
  record Cover(Rule rule, int[] starts) {}

  private final Map<String, Part> classes = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private final BoundedCache<Optional<Cover>> covers = new BoundedCache<>(this::search);

  public ParsingRules(SourceText source) {
    RuleLine previous = null;
    for (RuleLine line : RuleLine.read(source)) {
      String keyword = line.fields().get(0);
      if (keyword.equals("class")) {
        String name = line.field(1, "a name");
        int categories =
            line.from(2, "categories").stream()
                .mapToInt(c -> line.category(c).bit())
                .reduce(0, (a, b) -> a | b);
        classes.put(name.replace("+", ""), new Part(categories, name.endsWith("+")));
      } else if (keyword.equals("rule")) {
        checkComplete(previous);
        List<String> labels = line.from(2, "a name and a pattern");
        if (labels.stream().distinct().count() < labels.size()) {
          throw line.error("two parts have the same name: number them, as in N1 P2 N3");
        }
        rules.add(
            new Rule(
                line.fields().get(1),
                labels,
                labels.stream().map(label -> part(line, label)).toList(),
                new ArrayList<>()));
        previous = line;
      } else if (previous != null && line.fields().contains("/")) {
        Rule rule = rules.get(rules.size() - 1);
        if (rule.choices().stream().anyMatch(choice -> choice.test() == Test.ALWAYS)) {
          throw line.error("this can never be chosen: the line above has no condition");
        }
        rule.choices().add(choice(line, rule));
        previous = line;
      } else {
        throw line.error(
            "expected class, rule, or a rule's 'head / expansion', but found '" + keyword + "'");
      }
    }
    checkComplete(previous);
  }

  /** The first rule for a sequence of categories. A corpus has few such sequences. */
  @Nullable Cover cover(List<PatternCategory> units) {
    StringBuilder key = new StringBuilder(units.size());
    units.forEach(unit -> key.append(unit.letter()));
    return covers.get(key.toString()).orElse(null);
  }

  private Optional<Cover> search(String key) {
    List<PatternCategory> units = key.chars().mapToObj(PatternCategory::withLetter).toList();
    for (Rule rule : rules) {
      int[] starts = new int[rule.pattern().size() + 1];
      if (covers(rule.pattern(), 0, units, 0, starts)) {
        return Optional.of(new Cover(rule, starts));
      }
    }
    return Optional.empty();
  }

  private static boolean covers(
      List<Part> pattern, int place, List<PatternCategory> units, int unit, int[] starts) {
    starts[place] = unit;
    if (place == pattern.size()) {
      return unit == units.size();
    }
    Part part = pattern.get(place);
    int limit = part.repeats() ? units.size() : Math.min(units.size(), unit + 1);
    for (int i = unit; i < limit && (part.categories() & units.get(i).bit()) != 0; i++) {
      if (covers(pattern, place + 1, units, i + 1, starts)) {
        return true;
      }
    }
    return false;
  }

  private void checkComplete(@Nullable RuleLine last) {
    if (last != null) {
      Rule rule = rules.get(rules.size() - 1);
      if (rule.choices().isEmpty()
          || rule.choices().get(rule.choices().size() - 1).test() != Test.ALWAYS) {
        throw last.error(
            "rule " + rule.name() + " must end with a 'head / expansion' that has no condition");
      }
    }
  }

  private Part part(RuleLine line, String label) {
    String name = label.replaceFirst("[0-9]+$", "");
    Part part = classes.get(name);
    return part != null ? part : new Part(line.category(name).bit(), false);
  }

  private static Choice choice(RuleLine line, Rule rule) {
    List<String> fields = line.fields();
    int slash = fields.indexOf("/");
    int condition = fields.contains("if") ? fields.indexOf("if") : fields.size();
    if (condition < slash) {
      throw line.error("expected 'head / expansion' before 'if'");
    }
    List<Integer> head = places(line, rule, fields.subList(0, slash));
    List<Integer> expansion = places(line, rule, fields.subList(slash + 1, condition));
    if (!isRun(head) || !isRun(expansion) || head.stream().anyMatch(expansion::contains)) {
      throw line.error("the head and the expansion must each be parts in a row, and share none");
    }
    if (condition == fields.size()) {
      return new Choice(head, expansion, Test.ALWAYS, List.of(), List.of());
    }
    String test = line.field(condition + 1, "a condition");
    List<String> rest = line.from(condition + 2, "parts");
    int more = Collections.indexOfSubList(rest, List.of("more", "than"));
    if (test.equals("seen")) {
      return more < 0
          ? new Choice(head, expansion, Test.SEEN, places(line, rule, rest), List.of())
          : new Choice(
              head,
              expansion,
              Test.SEEN,
              places(line, rule, rest.subList(0, more)),
              places(line, rule, rest.subList(more + 2, rest.size())));
    }
    if (!(test.equals("clash") || test.equals("takes")) || rest.size() != 2) {
      throw line.error(
          "expected 'seen' and parts, or 'clash' or 'takes' and two parts, but found '"
              + test
              + " "
              + String.join(" ", rest)
              + "'");
    }
    return new Choice(
        head,
        expansion,
        test.equals("clash") ? Test.CLASH : Test.TAKES,
        places(line, rule, rest),
        List.of());
  }

  private static boolean isRun(List<Integer> places) {
    return IntStream.range(0, places.size()).allMatch(i -> places.get(i) == places.get(0) + i);
  }

  private static List<Integer> places(RuleLine line, Rule rule, List<String> labels) {
    if (labels.isEmpty() || !rule.labels().containsAll(labels)) {
      throw line.error(
          "expected parts of "
              + String.join(" ", rule.labels())
              + ", but found '"
              + String.join(" ", labels)
              + "'");
    }
    return labels.stream().map(rule.labels()::indexOf).toList();
  }
}
