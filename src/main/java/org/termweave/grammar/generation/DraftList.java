package org.termweave.grammar.generation;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.termweave.grammar.Relation;
import org.termweave.grammar.Slot;
import org.termweave.grammar.TermEntry;
import org.termweave.grammar.TermRule;
import org.termweave.grammar.generation.RuleDrafts.Draft;
import org.termweave.packed.PackedInts;

/**
 * Generated rules, kept in columns and made into objects only when read. As objects, the rules of a
 * million labels would keep the garbage collector busier than making them did.
 */
final class DraftList extends AbstractList<TermRule> implements RandomAccess {
  private final List<TermEntry> entries = new ArrayList<>();
  private final List<List<TermRule.Embedded>> phrases = new ArrayList<>();
  private final List<List<TermRule.Link>> links = new ArrayList<>();
  private final List<@Nullable String> metaLabels = new ArrayList<>();
  private final List<Relation> relations = new ArrayList<>();
  private final PackedInts.Builder variations = new PackedInts.Builder();

  /** Where each rule starts in the next two, which hold the words of all rules end to end. */
  private final PackedInts.Builder starts = new PackedInts.Builder().add(0);

  private final List<Slot> slots = new ArrayList<>();
  private final PackedInts.Builder numbers = new PackedInts.Builder();

  /** Keeps a draft's rule, which declares no anchor, and its numbers. */
  void keep(Draft draft) {
    TermRule rule = draft.rule();
    entries.add(rule.entry());
    phrases.add(rule.phrases());
    links.add(rule.links());
    metaLabels.add(rule.metaLabel());
    relations.add(rule.relation());
    variations.add(rule.variation());
    for (int word = 0; word < draft.numbers().length; word++) {
      slots.add(rule.slots().get(word));
      numbers.add(draft.numbers()[word]);
    }
    starts.add(slots.size());
  }

  /** A rule's {@link Draft#numbers}. */
  int[] numbers(int rule) {
    int start = starts.get(rule);
    int[] own = new int[starts.get(rule + 1) - start];
    for (int word = 0; word < own.length; word++) {
      own[word] = numbers.get(start + word);
    }
    return own;
  }

  void embed(int rule, List<TermRule.Embedded> terms) {
    phrases.set(rule, terms);
  }

  @Override
  public TermRule get(int rule) {
    TermEntry entry = entries.get(rule);
    int start = starts.get(rule);
    Slot[] own = new Slot[starts.get(rule + 1) - start];
    for (int word = 0; word < own.length; word++) {
      own[word] = slots.get(start + word);
    }
    return new TermRule(
        entry,
        Arrays.asList(own),
        phrases.get(rule),
        links.get(rule),
        -1,
        metaLabels.get(rule),
        variations.get(rule),
        relations.get(rule));
  }

  @Override
  public int size() {
    return entries.size();
  }
}
