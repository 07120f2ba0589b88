package org.termweave.morphology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.termweave.feature.Equation;
import org.termweave.feature.EquationReader;
import org.termweave.feature.Features;
import org.termweave.feature.Scanner;
import org.termweave.feature.Scanner.Kind;
import org.termweave.feature.Scanner.Token;
import org.termweave.morphology.Declensions.Numbered;
import org.termweave.morphology.Declensions.Paradigm;
import org.termweave.morphology.Declensions.Suffix;
import org.termweave.text.SourceText;

/**
 * Reads a declension file. The first two kinds of entry are the ANLP paper's.
 *
 * <pre>
 * N[2] &lt;number&gt; = plural.     the features of the second case of nouns
 * N[2] 0 ?1                    the second class of nouns: a suffix for each case, on one line
 * Default &lt;number&gt; = none.    the features that a case does not state
 * Guess N[5] sis               unknown words in -sis may be of this class; on one line
 * Tag 'NNS' N[2].              the cases that a tag of the dictionary stands for
 * </pre>
 */
final class DeclensionReader {
  private final Scanner in;
  private final Declensions into;
  private final Map<Paradigm, Token> starts = new LinkedHashMap<>();

  private DeclensionReader(SourceText source, Declensions into) {
    in = new Scanner(source);
    this.into = into;
  }

  static Declensions read(SourceText source, Declensions into) {
    DeclensionReader reader = new DeclensionReader(source, into);
    while (!reader.in.sees(Kind.END)) {
      reader.entry();
    }
    reader.starts.forEach(reader::checkCases);
    return into;
  }

  private void entry() {
    Token start = in.peek();
    switch (start.text()) {
      case "Default" -> {
        in.take();
        into.defaults = into.defaults.with(features());
      }
      case "Guess" -> guess(in.take());
      case "Tag" -> tag();
      default -> {
        Numbered numbered = numbered();
        if (in.sees("<") || in.sees(".")) {
          into.cases.put(
              numbered, into.cases.getOrDefault(numbered, Features.NONE).with(features()));
        } else {
          paradigm(numbered, start);
        }
      }
    }
  }

  private void paradigm(Numbered numbered, Token start) {
    List<Suffix> suffixes = new ArrayList<>();
    do {
      if (!onLineOf(start)) {
        throw in.error(start, "expected equations, or suffixes on the same line");
      }
      if (in.skip("?")) {
        if (!in.peek().text().matches("[1-9]\\p{L}*")) {
          throw in.expected("the number of an auxiliary stem, from 1 to 9");
        }
        String text = in.take().text();
        suffixes.add(new Suffix(text.charAt(0) - '0', text.substring(1)));
      } else {
        String text = in.atom("a suffix, 0 or ?1");
        suffixes.add(new Suffix(0, text.equals("0") ? "" : text));
      }
    } while (onLineOf(start));
    Paradigm paradigm = new Paradigm(numbered.category(), numbered.number(), List.copyOf(suffixes));
    into.paradigms.put(numbered, paradigm);
    starts.put(paradigm, start);
  }

  private void checkCases(Paradigm paradigm, Token start) {
    int count = paradigm.suffixes().size();
    if (count > 1 && !into.cases.containsKey(new Numbered(paradigm.category(), count))) {
      throw in.error(
          start,
          "expected one suffix for each case, but "
              + paradigm.category().symbol()
              + " has no case "
              + count);
    }
  }

  private void guess(Token start) {
    Paradigm paradigm = into.paradigms.get(numbered());
    if (paradigm == null) {
      throw in.error(start, "expected a class that is defined above");
    }
    if (!onLineOf(start)) {
      into.guesses.add(new Declensions.Guess(paradigm, ""));
    }
    while (onLineOf(start)) {
      into.guesses.add(new Declensions.Guess(paradigm, in.atom("an ending")));
    }
  }

  private void tag() {
    in.take();
    String tag = in.atom("a tag in single quotes");
    List<Numbered> cases = new ArrayList<>();
    while (in.sees(Kind.NAME)) {
      cases.add(numbered());
    }
    Map<String, Set<String>> values = new HashMap<>(features().values());
    String lemma = String.join("", values.getOrDefault("lemma", Set.of()));
    values.remove("lemma");
    into.tags.put(tag, new Declensions.Tag(List.copyOf(cases), Features.of(values), lemma));
  }

  private boolean onLineOf(Token start) {
    return !in.sees(Kind.END) && in.peek().line() == start.line();
  }

  private Numbered numbered() {
    int categories = in.sees(Kind.NAME) ? Category.named(in.peek().text()) : 0;
    if (Integer.bitCount(categories) != 1) {
      throw in.expected("a category such as N, or Default, Guess or Tag");
    }
    in.take();
    in.expect("[");
    int number = in.number("a number");
    in.expect("]");
    return new Numbered(Category.first(categories), number);
  }

  private Features features() {
    Map<String, Set<String>> values = new HashMap<>();
    for (Equation equation : EquationReader.read(in, Set.of(), this::check)) {
      values.put(equation.left().path(), Set.copyOf(((Equation.Is) equation).atoms()));
    }
    return Features.of(values);
  }

  private void check(Equation equation, Token start) {
    if (!(equation instanceof Equation.Is)) {
      throw in.error(start, "expected '=' and a value");
    }
  }
}
