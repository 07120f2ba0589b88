package org.termweave.terminology.scoring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.termweave.grammar.TermEntry;

/** The concepts of a term list, and the links between them. Thread-safe. */
public final class ConceptGraph {
  /** A thesaurus with fewer linked concepts than this was most likely made for one field. */
  private static final int BROAD = 1000;

  private final Supplier<List<TermEntry>> entries;
  private final Function<String, @Nullable TermEntry> concepts;
  private final Function<String, List<String>> neighbours;
  private final boolean broad;

  /**
   * Takes what answers {@link #entries}, {@link #concept} and {@link #neighbours}.
   *
   * @param linked the concepts that have neighbours, once each; only the first are read
   */
  public ConceptGraph(
      Supplier<List<TermEntry>> entries,
      Function<String, @Nullable TermEntry> concepts,
      Function<String, List<String>> neighbours,
      Stream<?> linked) {
    broad = linked.limit(BROAD).count() == BROAD;
    this.entries = entries;
    this.concepts = concepts;
    this.neighbours = neighbours;
  }

  /** The concepts of labels that are at hand. */
  public static ConceptGraph of(
      List<TermEntry> entries, Function<String, List<String>> neighbours) {
    Stream<String> linked =
        entries.stream().map(TermEntry::id).filter(id -> !neighbours.apply(id).isEmpty());
    return new ConceptGraph(
        () -> entries, new FirstLabels(entries)::of, neighbours, linked.distinct());
  }

  /** The same without links. */
  public static ConceptGraph of(List<TermEntry> entries) {
    return new ConceptGraph(
        () -> entries, new FirstLabels(entries)::of, id -> List.of(), Stream.empty());
  }

  /** Whether at least {@link #BROAD} concepts have neighbours. */
  boolean isBroad() {
    return broad;
  }

  /**
   * Every label of the list. For a compiled vocabulary this is costly, unlike the other methods.
   */
  public List<TermEntry> entries() {
    return entries.get();
  }

  /** The ids of a concept's broader, narrower and related concepts. */
  public List<String> neighbours(String id) {
    return neighbours.apply(id);
  }

  /** A concept's first label; null if the list has no such id. */
  public @Nullable TermEntry concept(String id) {
    return concepts.apply(id);
  }

  /** Indexed on demand, since plain indexing has no use for them. */
  private static final class FirstLabels {
    private final List<TermEntry> entries;
    private volatile @Nullable Map<String, TermEntry> byId;

    FirstLabels(List<TermEntry> entries) {
      this.entries = entries;
    }

    @Nullable TermEntry of(String id) {
      Map<String, TermEntry> known = byId;
      if (known == null) {
        known = new HashMap<>();
        for (TermEntry entry : entries) {
          known.putIfAbsent(entry.id(), entry);
        }
        byId = known;
      }
      return known.get(id);
    }
  }
}
