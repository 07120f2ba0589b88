package org.termweave.feature;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.termweave.feature.Equation.Reference;

/**
 * Reads the equations of an entry, and the full stop after them.
 *
 * <pre>
 * equation = path ("=" | "!") atom {"|" atom}  |  path "=" path
 * path     = "&lt;" [node] feature {feature} "&gt;"
 * atom     = name | quoted | "(" quoted "," category ")"
 * </pre>
 *
 * Several values given to one path are alternatives, as in metarule (12) of the ANLP paper.
 */
public final class EquationReader {
  private static final int MAX_STEPS = 32;
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "lex", "lexicalization",
          "lexicalisation", "lexicalization",
          "lab", "label",
          "lem", "lemma",
          "metalabel", "metaLabel");

  /** Sees each equation with its first token, and throws if it makes no sense. */
  public interface Check {
    void accept(Equation equation, Scanner.Token start);
  }

  private EquationReader() {}

  /**
   * Reads up to the end of the entry.
   *
   * @param nodes the names that a path may start with; empty where paths name no node
   */
  public static List<Equation> read(Scanner in, Set<String> nodes, Check check) {
    List<Equation> equations = new ArrayList<>();
    Map<Reference, Integer> given = new HashMap<>();
    while (!in.skip(".")) {
      if (!in.sees("<")) {
        throw in.expected("an equation or the '.' that ends the entry");
      }
      Scanner.Token start = in.peek();
      Equation equation = equation(in, nodes);
      check.accept(equation, start);
      Integer earlier =
          equation instanceof Equation.Is
              ? given.putIfAbsent(equation.left(), equations.size())
              : null;
      if (earlier == null) {
        equations.add(equation);
      } else {
        Set<String> atoms = new LinkedHashSet<>(((Equation.Is) equations.get(earlier)).atoms());
        atoms.addAll(((Equation.Is) equation).atoms());
        equations.set(earlier, new Equation.Is(equation.left(), List.copyOf(atoms)));
      }
    }
    return List.copyOf(equations);
  }

  /** A node's name without the underscore and the spaces that printed subscripts leave. */
  public static String nodeName(String written) {
    return written.replace("_", "").strip();
  }

  private static Equation equation(Scanner in, Set<String> nodes) {
    Reference left = reference(in, nodes);
    if (in.skip("!")) {
      in.skip("=");
      return new Equation.IsNot(left, atoms(in));
    }
    if (!in.skip("=")) {
      throw in.expected("'=' or '!'");
    }
    return in.sees("<")
        ? new Equation.Shares(left, reference(in, nodes))
        : new Equation.Is(left, atoms(in));
  }

  private static Reference reference(Scanner in, Set<String> nodes) {
    in.expect("<");
    String node = "";
    if (!nodes.isEmpty()) {
      node = nodeName(in.peek().text());
      if (!in.sees(Scanner.Kind.NAME) || !nodes.contains(node)) {
        throw in.expected("one of the nodes " + String.join(", ", nodes));
      }
      in.take();
    }
    List<String> steps = new ArrayList<>();
    do {
      String step = in.name(steps.isEmpty() ? "a feature" : "a feature or '>'");
      steps.add(SPELLINGS.getOrDefault(step, step));
      if (steps.size() > MAX_STEPS) {
        throw in.error(in.peek(), "a path may have " + MAX_STEPS + " steps at most");
      }
    } while (!in.skip(">"));
    return new Reference(node, String.join(" ", steps));
  }

  private static List<String> atoms(Scanner in) {
    List<String> atoms = new ArrayList<>();
    do {
      boolean pair = in.skip("(");
      atoms.add(in.atom("a value"));
      if (pair) {
        in.expect(",");
        in.atom("a category");
        in.expect(")");
      }
    } while (in.skip("|"));
    return List.copyOf(atoms);
  }
}
