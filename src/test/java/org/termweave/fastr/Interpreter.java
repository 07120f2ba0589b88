package org.termweave.fastr;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.termweave.fastr.Engine.Found;
import org.termweave.fastr.Engine.Token;
import org.termweave.fastr.Rewriting.Part;
import org.termweave.fastr.Unifier.Leaf;
import org.termweave.feature.Equation;
import org.termweave.grammar.Metarule;
import org.termweave.grammar.Node;
import org.termweave.grammar.TermRule;
import org.termweave.grammar.Variation;

/**
 * FASTR as the papers describe it, with no anchors, shapes, filters or caches: every metarule is
 * applied to every rule, and each transformed rule is parsed top-down at every word.
 */
final class Interpreter {
  private final Engine engine;
  private final TermRule rule;
  private final List<Token> sentence;

  private Interpreter(Engine engine, TermRule rule, List<Token> sentence) {
    this.engine = engine;
    this.rule = rule;
    this.sentence = sentence;
  }

  /** Every account of every span, the refused ones included. */
  static List<Found> find(Engine engine, String text) {
    List<Found> all = new ArrayList<>();
    for (List<Token> sentence : engine.sentences(text)) {
      engine.rules.forEach(rule -> all.addAll(new Interpreter(engine, rule, sentence).find()));
    }
    return all;
  }

  private List<Found> find() {
    List<Found> occurrences = parse(null, Rewriting.identity(rule));
    List<Found> all = new ArrayList<>(occurrences);
    for (Metarule metarule : engine.metarules) {
      if (!applies(metarule)) {
        continue;
      }
      for (Rewriting rewriting : Rewriting.of(metarule, rule)) {
        for (Found found : parse(metarule, rewriting)) {
          // An exact metarule judges occurrences. The others use no word of an occurrence.
          if (metarule.variation() == Variation.EXACT
              ? occurrences.stream().anyMatch(one -> one.words().equals(found.words()))
              : occurrences.stream().noneMatch(one -> shareAWord(one, found))) {
            all.add(found);
          }
        }
      }
    }
    return all.stream()
        .filter(
            found ->
                !found.accepted()
                    || ((found.variation() & ~engine.variations) == 0
                        && all.stream().noneMatch(other -> refuses(other, found))))
        .toList();
  }

  private boolean applies(Metarule metarule) {
    String label = rule.metaLabel();
    for (Equation equation : metarule.equations()) {
      if (label != null
          && equation.left().path().equals("metaLabel")
          && !requireNonNull(equation.value()).admits(label)) {
        return false;
      }
    }
    int kinds = metarule.variation();
    return !metarule.negative() || kinds == Variation.EXACT || (kinds & engine.variations) != 0;
  }

  private static boolean shareAWord(Found one, Found other) {
    return IntStream.range(0, one.words().size())
        .anyMatch(slot -> one.words().get(slot).equals(other.words().get(slot)));
  }

  private boolean refuses(Found refusal, Found found) {
    if (refusal.accepted() || refusal.first() != found.first() || refusal.last() != found.last()) {
      return false;
    }
    for (int slot = 0; slot < rule.slots().size(); slot++) {
      if (rule.slots().get(slot).content()
          && !refusal.words().get(slot).equals(found.words().get(slot))) {
        return false;
      }
    }
    return found.metarule().isEmpty()
        ? kinds(refusal) == Variation.EXACT
        : (kinds(refusal) & kinds(found)) != 0;
  }

  private int kinds(Found found) {
    return engine.metarules.stream()
        .filter(metarule -> metarule.name().equals(found.metarule()))
        .findFirst()
        .orElseThrow()
        .variation();
  }

  private List<Found> parse(@Nullable Metarule metarule, Rewriting rewriting) {
    Unifier unifier = new Unifier(engine, rule, metarule, rewriting);
    List<Found> found = new ArrayList<>();
    List<Part> row = rewriting.row();
    int first = (int) row.stream().takeWhile(part -> part.slot() < 0).count();
    // The context before the term is read leftwards, which is where a ~ node there looks.
    List<Part> before = directed(row.subList(0, first), -1);
    for (int word = 0; word < sentence.size(); word++) {
      int start = word;
      new Walk(unifier, 1)
          .parts(
              row.subList(first, row.size()),
              start,
              List.of(),
              (end, right) ->
                  new Walk(unifier, -1)
                      .parts(
                          before,
                          start - 1,
                          right,
                          (begin, leaves) -> {
                            if (unifier.unifies(leaves)) {
                              found.add(found(unifier, leaves));
                            }
                          }));
    }
    return found;
  }

  private Found found(Unifier unifier, List<Leaf> leaves) {
    List<Integer> words = new ArrayList<>(Collections.nCopies(rule.slots().size(), -1));
    List<Leaf> own = leaves.stream().filter(leaf -> leaf.slot() >= 0).toList();
    own.forEach(leaf -> words.set(leaf.slot(), leaf.token().number()));
    int variation = rule.variation();
    if (own.stream().anyMatch(leaf -> leaf.token().cut())) {
      variation &= ~Variation.SPELLING.bit();
    }
    for (Leaf leaf : own) {
      if (unifier.fills(leaf.token(), leaf.slot(), false)
          && !unifier.fills(leaf.token(), leaf.slot(), true)) {
        variation |= Variation.SPELLING.bit();
      }
    }
    IntSummaryStatistics span =
        own.stream().mapToInt(leaf -> leaf.token().number()).summaryStatistics();
    Metarule by = unifier.metarule();
    return new Found(
        rule.entry().id(),
        span.getMin(),
        span.getMax(),
        words,
        by == null ? variation : variation | by.variation(),
        by == null ? rule.relation() : rule.relation().and(by.relation()),
        by == null ? "" : by.name(),
        by == null || !by.negative());
  }

  private static <T> List<T> directed(List<T> list, int direction) {
    List<T> copy = new ArrayList<>(list);
    if (direction < 0) {
      Collections.reverse(copy);
    }
    return copy;
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  /** Rewrites nodes into words in one direction, and hands each way on with the next position. */
  private final class Walk {
    private final Unifier unifier;
    private final int direction;

    Walk(Unifier unifier, int direction) {
      this.unifier = unifier;
      this.direction = direction;
    }

    void parts(List<Part> parts, int at, List<Leaf> done, BiConsumer<Integer, List<Leaf>> then) {
      if (parts.isEmpty()) {
        then.accept(at, done);
        return;
      }
      Part part = parts.get(0);
      BiConsumer<Integer, List<Leaf>> rest =
          (next, leaves) -> parts(parts.subList(1, parts.size()), next, leaves, then);
      if (part.slot() < 0) {
        node(part.node(), List.of(), at, done, rest);
      } else if (inSentence(at)) {
        List<String> names = part.tie() == null ? List.of() : List.of(part.node().name());
        Leaf leaf = new Leaf(sentence.get(at), names, part.slot(), part.tie());
        if (unifier.mayStand(leaf)) {
          rest.accept(at + direction, plus(done, leaf));
        }
      }
    }

    private void node(
        Node node,
        List<String> above,
        int at,
        List<Leaf> done,
        BiConsumer<Integer, List<Leaf>> then) {
      List<String> names = node.name().isEmpty() ? above : plus(above, node.name());
      if (node instanceof Node.Leaf) {
        if (fits(unifier, names, at)) {
          then.accept(at + direction, plus(done, new Leaf(sentence.get(at), names, -1, null)));
        }
      } else if (node instanceof Node.Absent absent) {
        if (!fits(unifier.unshared(), plus(names, absent.leaf().name()), at)) {
          then.accept(at, done);
        }
      } else if (node instanceof Node.Choice) {
        node.children().forEach(option -> node(option, names, at, done, then));
      } else if (node instanceof Node.Repeat repeat) {
        for (int count = repeat.min(); count <= repeat.max(); count++) {
          nodes(Collections.nCopies(count, repeat.node()), names, at, done, then);
        }
      } else {
        nodes(directed(node.children(), direction), names, at, done, then);
      }
    }

    private void nodes(
        List<Node> nodes,
        List<String> above,
        int at,
        List<Leaf> done,
        BiConsumer<Integer, List<Leaf>> then) {
      if (nodes.isEmpty()) {
        then.accept(at, done);
      } else {
        node(
            nodes.get(0),
            above,
            at,
            done,
            (next, leaves) -> nodes(nodes.subList(1, nodes.size()), above, next, leaves, then));
      }
    }

    private boolean fits(Unifier by, List<String> names, int at) {
      return inSentence(at) && by.unifies(List.of(new Leaf(sentence.get(at), names, -1, null)));
    }

    private boolean inSentence(int at) {
      return at >= 0 && at < sentence.size();
    }
  }
}
