package org.termweave.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term rule without alternatives: a row of words, some of which form embedded terms.
 *
 * @param phrases the embedded terms, each before those inside it; they do not cross
 * @param links the equations between two words
 * @param anchor the slot that activates the rule, or -1 to have one chosen
 * @param metaLabel only metarules that admit this label apply; null admits all
 * @param variation how the rule itself differs from the label, as a set of {@link Variation}s
 */
public record TermRule(
    TermEntry entry,
    List<Slot> slots,
    List<Embedded> phrases,
    List<Link> links,
    int anchor,
    @Nullable String metaLabel,
    int variation,
    Relation relation) {

  /** The label of generated rules, and of the papers' rules. */
  public static final String USUAL_META_LABEL = "XX";

  /** The slots from {@code from} up to {@code to}, as one constituent. */
  public record Embedded(int from, int to, int categories) {
    // Written out, since the generated pair is slow until the JVM has warmed up.
    @Override
    public int hashCode() {
      return 31 * (31 * from + to) + categories;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Embedded phrase
          && from == phrase.from
          && to == phrase.to
          && categories == phrase.categories;
    }
  }

  /** Two paths, each from a slot, that share their value. */
  public record Link(int slot, String path, int otherSlot, String otherPath) {}

  /** A rule for a plain row of words. */
  public static TermRule of(TermEntry entry, List<Slot> slots, int variation, Relation relation) {
    return new TermRule(
        entry, slots, List.of(), List.of(), -1, USUAL_META_LABEL, variation, relation);
  }

  public TermRule anchoredOn(int slot) {
    return new TermRule(entry, slots, phrases, links, slot, metaLabel, variation, relation);
  }

  public TermRule withSlots(List<Slot> others) {
    return new TermRule(
        entry, List.copyOf(others), phrases, links, anchor, metaLabel, variation, relation);
  }
}
