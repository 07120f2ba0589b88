package org.termweave.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.termweave.fastr.engine.Grammar;
import org.termweave.fastr.tables.RuleLabels;
import org.termweave.grammar.TermEntry;
import org.termweave.packed.PackedInts;
import org.termweave.packed.PackedLists;
import org.termweave.packed.PackedReader;
import org.termweave.packed.PackedStrings;
import org.termweave.packed.PackedWriter;
import org.termweave.terminology.scoring.ConceptGraph;

/** The labels, kept columns and links of one language in a compiled vocabulary. Thread-safe. */
final class StoredLabels implements RuleLabels {
  // The bits of a concept's flags.
  private static final int HAS_RULE = 1;
  private static final int HAS_OTHER_LABEL = 2;

  private final PackedStrings ids;
  private final PackedStrings strings;

  /** For each label: its id, text, preferred label, file, line and attributes. */
  private final PackedLists entries;

  private final PackedInts entryOfRule;

  /** For each id, the entry of its first label in the list, or -1. */
  private final PackedInts firstEntry;

  private final PackedInts flags;
  private final PackedLists neighbours;

  StoredLabels(PackedReader in) {
    ids = PackedStrings.read(in);
    strings = PackedStrings.read(in);
    entries = PackedLists.read(in);
    entryOfRule = PackedInts.read(in);
    firstEntry = PackedInts.read(in);
    flags = PackedInts.read(in);
    neighbours = PackedLists.read(in);
  }

  @Override
  public TermEntry of(int rule) {
    return entry(entryOfRule.get(rule));
  }

  @Override
  public boolean has(String id) {
    return hasFlag(id, HAS_RULE);
  }

  @Override
  public boolean hasOtherLabel(String id) {
    return hasFlag(id, HAS_OTHER_LABEL);
  }

  /** A concept's first label; null if the list has no such id. */
  @Nullable TermEntry concept(String id) {
    int number = ids.find(id);
    return number < 0 || firstEntry.get(number) < 0 ? null : entry(firstEntry.get(number));
  }

  List<String> neighbours(String id) {
    int number = neighbours.size() == 0 ? PackedStrings.ABSENT : ids.find(id);
    return number < 0 ? List.of() : rest(neighbours.record(number), ids);
  }

  /** The numbers of the concepts that have neighbours. */
  IntStream linked() {
    return IntStream.range(0, neighbours.size()).filter(id -> neighbours.record(id).hasNext());
  }

  private boolean hasFlag(String id, int flag) {
    int number = ids.find(id);
    return number >= 0 && (flags.get(number) & flag) != 0;
  }

  private TermEntry entry(int number) {
    PackedLists.Cursor record = entries.record(number);
    String id = ids.get(record.next());
    String label = strings.get(record.next());
    String preferred = strings.get(record.next());
    String file = strings.get(record.next());
    int line = record.next();
    return new TermEntry(id, label, preferred, rest(record, strings), file, line);
  }

  private static List<String> rest(PackedLists.Cursor record, PackedStrings table) {
    List<String> values = new ArrayList<>(0);
    while (record.hasNext()) {
      values.add(table.get(record.next()));
    }
    return values;
  }

  /** Writes the tables that the constructor reads. */
  static final class Writer {
    private final PackedStrings.Builder ids = new PackedStrings.Builder();
    private final PackedStrings.Builder strings = new PackedStrings.Builder();
    private final PackedLists.Builder entries = new PackedLists.Builder();

    /**
     * By the number of an id: its first label, that label's entry, and its preferred label's
     * string.
     */
    private final List<TermEntry> firsts = new ArrayList<>();

    private final PackedInts.Builder firstEntries = new PackedInts.Builder();
    private final PackedInts.Builder preferredLabels = new PackedInts.Builder();

    void write(Grammar grammar, ConceptGraph concepts, boolean linked, PackedWriter out) {
      for (TermEntry entry : concepts.entries()) {
        if (ids.number(entry.id()) == firsts.size()) {
          firsts.add(entry);
          preferredLabels.add(strings.add(entry.preferred()));
          firstEntries.add(add(entry));
        }
      }
      int[] entryOfRule = new int[grammar.size()];
      int[] idOfRule = new int[grammar.size()];
      for (int rule = 0; rule < entryOfRule.length; rule++) {
        TermEntry entry = grammar.labels().of(rule);
        int id = ids.number(entry.id());
        idOfRule[rule] = id;
        if (id < firsts.size() && entry.equals(firsts.get(id))) {
          entryOfRule[rule] = firstEntries.get(id);
        } else {
          entryOfRule[rule] =
              rule > 0 && entry.equals(grammar.labels().of(rule - 1))
                  ? entryOfRule[rule - 1]
                  : add(entry);
        }
      }
      PackedInts.Builder links = new PackedInts.Builder();
      for (int id = 0; linked && id < firsts.size(); id++) {
        for (String other : concepts.neighbours(firsts.get(id).id())) {
          links.add(id).add(ids.number(other));
        }
      }
      int[] flags = new int[ids.size()];
      for (int rule = 0; rule < idOfRule.length; rule++) {
        TermEntry entry = grammar.labels().of(rule);
        flags[idOfRule[rule]] |=
            HAS_RULE | (entry.label().equals(entry.preferred()) ? 0 : HAS_OTHER_LABEL);
      }
      int[] firstEntry = new int[ids.size()];
      Arrays.setAll(firstEntry, id -> id < firsts.size() ? firstEntries.get(id) : -1);
      ids.build().writeTo(out);
      strings.build().writeTo(out);
      entries.build().writeTo(out);
      PackedInts.of(entryOfRule).writeTo(out);
      PackedInts.of(firstEntry).writeTo(out);
      PackedInts.of(flags).writeTo(out);
      PackedLists.grouped(links, linked ? ids.size() : 0).writeTo(out);
    }

    private int add(TermEntry entry) {
      int id = ids.number(entry.id());
      boolean usual = id < firsts.size() && entry.preferred().equals(firsts.get(id).preferred());
      int preferred = usual ? preferredLabels.get(id) : strings.add(entry.preferred());
      entries
          .add(id)
          .add(entry.label().equals(entry.preferred()) ? preferred : strings.add(entry.label()));
      entries.add(preferred).add(strings.number(entry.file())).add(entry.line());
      entry.attributes().forEach(attribute -> entries.add(strings.number(attribute)));
      return entries.end();
    }
  }
}
