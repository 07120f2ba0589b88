package org.termweave.fastr.engine;

import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;
import org.termweave.grammar.Node;

/**
 * Tells which guards, the negative metarules for exact matches, are worth trying on a match. Most
 * need something of its first word, its last, or the word on either side. Each form remembers the
 * guards that it allows in each of those roles, so that nearly every match is cleared by four
 * look-ups.
 */
final class GuardSieve {
  // The roles of a word.
  static final int FIRST = 0;
  static final int LAST = 1;
  static final int BEFORE = 2;
  private static final int AFTER = 3;
  private static final int ROLES = 4;

  /** The bit that all guards from this number on share, and that no word clears. */
  private static final int SHARED = Long.SIZE - 2;

  /** Set in every answer, so that 0 can mean "not yet known". */
  private static final long KNOWN = 1L << (Long.SIZE - 1);

  /** For each role and guard, what the word must be able to start; the end if anything will do. */
  private final Step[][] demands;

  /** For each role, the guards that ask something of the word's lemma or its spelling. */
  private final long[] lexical = new long[ROLES];

  /** For each profile and role, the guards that some form of that profile may allow. */
  private volatile AtomicLongArray byProfile = new AtomicLongArray(0);

  private final long shared;
  private final long atStart;
  private final long atEnd;

  GuardSieve(List<Transformation> guards) {
    demands = new Step[ROLES][Math.min(guards.size(), SHARED)];
    for (int i = 0; i < demands[FIRST].length; i++) {
      Transformation guard = guards.get(i);
      List<Node> source = guard.metarule.source().children();
      demands[FIRST][i] = ofTerm(guard, source.get(0));
      demands[LAST][i] = ofTerm(guard, source.get(source.size() - 1));
      List<Transformation.Item> items = guard.items;
      // With a gap inside, the outer ones need not be next to the term.
      boolean plain =
          items.stream()
              .skip(1)
              .limit(Math.max(0, items.size() - 2))
              .noneMatch(Transformation.Gap.class::isInstance);
      demands[BEFORE][i] =
          plain && items.get(0) instanceof Transformation.Gap gap ? gap.backwards() : Step.END;
      demands[AFTER][i] =
          plain && items.get(items.size() - 1) instanceof Transformation.Gap gap
              ? gap.forwards()
              : Step.END;
      for (int role = 0; role < ROLES; role++) {
        lexical[role] |= isLexical(demands[role][i]) ? bit(i) : 0;
      }
    }
    shared = guards.size() > SHARED ? 1L << SHARED : 0;
    atStart = allowed(BEFORE, null, false);
    atEnd = allowed(AFTER, null, false);
  }

  /** The bit of the guard with this number. */
  static long bit(int guard) {
    return 1L << Math.min(guard, SHARED);
  }

  /** The bits of the guards that may fit the words from one to another, both included. */
  long candidates(AnalysedText text, int sentence, int first, int last) {
    long left = ~KNOWN & remembered(FIRST, text.form(first)) & remembered(LAST, text.form(last));
    if (left != 0) {
      left &=
          first == text.sentenceStart(sentence)
              ? atStart
              : remembered(BEFORE, text.form(first - 1));
    }
    if (left != 0) {
      left &=
          last + 1 == text.sentenceEnd(sentence) ? atEnd : remembered(AFTER, text.form(last + 1));
    }
    return left;
  }

  private long remembered(int role, Form form) {
    long answer = form.guards(role);
    if (answer == 0) {
      answer = allowed(role, form);
      form.setGuards(role, answer);
    }
    return answer;
  }

  /** A new form is tried only on the guards that its profile leaves open. */
  private long allowed(int role, Form form) {
    AtomicLongArray known = byProfile;
    int at = ROLES * form.profile + role;
    if (at >= known.length()) {
      // What was known is soon worked out again.
      known = new AtomicLongArray(4 * at + ROLES);
      byProfile = known;
    }
    if (known.get(at) == 0) {
      known.set(at, allowed(role, form, true));
    }
    long allowed = known.get(at);
    for (long open = allowed & lexical[role]; open != 0; open &= open - 1) {
      int guard = Long.numberOfTrailingZeros(open);
      allowed &= mayStart(demands[role][guard], form, false) ? -1 : ~bit(guard);
    }
    return allowed;
  }

  private long allowed(int role, @Nullable Form form, boolean anyLemma) {
    long allowed = KNOWN | shared;
    for (int i = 0; i < demands[role].length; i++) {
      allowed |= mayStart(demands[role][i], form, anyLemma) ? bit(i) : 0;
    }
    return allowed;
  }

  /** With {@code anyLemma}, whether any form that has this one's profile may start the step. */
  private static boolean mayStart(Step step, @Nullable Form form, boolean anyLemma) {
    Step next = step.next();
    Step otherwise = step.otherwise();
    Filter filter = step.filter();
    if (next == null || filter == null) {
      return next == null
          || mayStart(next, form, anyLemma)
          || (otherwise != null && mayStart(otherwise, form, anyLemma));
    }
    boolean open = anyLemma && filter.isLexical();
    boolean admits = form != null && (open ? filter.general : filter).admits(form);
    return step.absent() ? (open || !admits) && mayStart(next, form, anyLemma) : admits;
  }

  /** Whether {@link #mayStart} may meet a filter that a profile does not settle. */
  private static boolean isLexical(@Nullable Step step) {
    if (step == null) {
      return false;
    }
    Filter filter = step.filter();
    return filter == null
        ? isLexical(step.next()) || isLexical(step.otherwise())
        : filter.isLexical() || (step.absent() && isLexical(step.next()));
  }

  /** What an outer node of the source asks, if it is sure to stand for the term's outer word. */
  private static Step ofTerm(Transformation guard, Node node) {
    boolean word = !guard.structural || guard.metarule.source().children().size() == 1;
    Node leaf = node instanceof Node.Repeat repeat && repeat.min() > 0 ? repeat.node() : node;
    return word && leaf instanceof Node.Leaf
        ? new Step(guard.ofWord.get(leaf.name()), false, List.of(), Step.END, null, 0)
        : Step.END;
  }
}
