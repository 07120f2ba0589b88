package org.termweave.fastr.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.termweave.fastr.tables.AnchorIndex;
import org.termweave.fastr.tables.GrammarTables;
import org.termweave.fastr.tables.RuleLabels;
import org.termweave.fastr.tables.SlotKeys;
import org.termweave.grammar.Metarule;
import org.termweave.grammar.TermEntry;
import org.termweave.grammar.TermRule;
import org.termweave.grammar.Variation;
import org.termweave.morphology.Lexicon;

/** Term rules and metarules, compiled. It never changes, and is safe to share between threads. */
public final class Grammar {
  /** The longest term that takes metarules. Longer ones are sentences, and match as they are. */
  static final int MAX_VARIED = 24;

  private static final int MOST_CACHED = 1 << 18;

  final Lexicon lexicon;
  public final int variations;
  public final Metagrammar metagrammar;
  public final Vocabulary vocabulary;
  final int longestReach;

  final AnchorIndex anchorIndex;
  private final GrammarTables tables;
  private final RuleLabels labels;

  /** The rules last met, each at the low bits of its number. Threads may race to set one. */
  private final @Nullable CompiledRule[] cache;

  private final Map<Shape.Key, Shape> shapes = new ConcurrentHashMap<>();

  /**
   * Compiles a grammar.
   *
   * @param variations the kinds of {@link Variation} to look for
   */
  public Grammar(
      List<TermRule> termRules, List<Metarule> metarules, int variations, Lexicon lexicon) {
    this(
        keysOf -> GrammarTables.of(termRules, keysOf),
        RuleLabels.of(termRules),
        metarules,
        variations,
        lexicon);
  }

  /** Takes the {@link #tables} of a grammar that had the same metarules, variations and lexicon. */
  public Grammar(
      GrammarTables tables,
      RuleLabels labels,
      List<Metarule> metarules,
      int variations,
      Lexicon lexicon) {
    this(keysOf -> tables, labels, metarules, variations, lexicon);
  }

  private Grammar(
      Function<SlotKeys, GrammarTables> source,
      RuleLabels labels,
      List<Metarule> metarules,
      int variations,
      Lexicon lexicon) {
    this.lexicon = lexicon;
    this.variations = variations;
    this.labels = labels;
    metagrammar = new Metagrammar(metarules, variations, lexicon);
    SlotKeys keys =
        new SlotKeys(
            lexicon,
            Variation.SPELLING.in(variations),
            metagrammar.wordFeatures,
            metagrammar.termFeatures);
    tables = source.apply(keys);
    vocabulary = new Vocabulary(lexicon, metagrammar.filters, keys, tables);
    anchorIndex = tables.anchors();
    longestReach = reach(Math.max(1, anchorIndex.longest()));
    cache = new CompiledRule[cacheSize(tables.rules().size())];
  }

  /** A power of two, so that a number's low bits are its place. */
  static int cacheSize(int wanted) {
    return Math.min(MOST_CACHED, Integer.highestOneBit(2 * wanted + 1));
  }

  public GrammarTables tables() {
    return tables;
  }

  public RuleLabels labels() {
    return labels;
  }

  public Lexicon lexicon() {
    return lexicon;
  }

  public int size() {
    return tables.rules().size();
  }

  /** A rule, with the anchor that it was given. */
  public TermRule rule(int number) {
    CompiledRule rule = compiled(number);
    return rule.rule.anchoredOn(rule.anchor);
  }

  /** A rule as the parser uses it. It is made on demand, so two calls may give two objects. */
  public CompiledRule compiled(int number) {
    CompiledRule rule = cache[number & (cache.length - 1)];
    if (rule == null || rule.number != number) {
      int[] ids = tables.rules().places(number);
      CompiledSlot[] places = new CompiledSlot[ids.length];
      for (int i = 0; i < ids.length; i++) {
        places[i] = vocabulary.place(ids[i]);
      }
      TermRule own = tables.rules().get(number, labels.of(number), id -> vocabulary.place(id).slot);
      rule = new CompiledRule(number, own, places, anchorIndex.anchor(number));
      cache[number & (cache.length - 1)] = rule;
    }
    return rule;
  }

  /** The rule of each activation. Looked up together, they wait for memory together. */
  public CompiledRule[] compiled(int[] activations) {
    CompiledRule[] rules = new CompiledRule[activations.length / Activator.FIELDS];
    for (int i = 0; i < rules.length; i++) {
      rules[i] = compiled(activations[Activator.FIELDS * i + Activator.RULE]);
    }
    return rules;
  }

  /** The rules of which a text has a content word, in order. Every rule is looked at. */
  public Stream<CompiledRule> touchedBy(AnalysedText text) {
    BitSet present = new BitSet();
    for (int word = 0; word < text.size(); word++) {
      for (int place : text.form(word).places) {
        present.set(place, vocabulary.place(place).content);
      }
    }
    return IntStream.range(0, size())
        .filter(number -> tables.rules().hasAny(number, present))
        .mapToObj(this::compiled);
  }

  /** Whether a label's concept has no other. */
  public boolean isOnlyLabel(TermEntry entry) {
    return entry.label().equals(entry.preferred()) && !labels.hasOtherLabel(entry.id());
  }

  /** How far from its anchor a rule's other words can be. */
  int reach(CompiledRule rule) {
    return reach(rule.places.length);
  }

  int reach(int length) {
    return length == 1 ? 0 : length - 1 + metagrammar.widening;
  }

  Shape shape(CompiledRule rule) {
    Shape shape = rule.shape;
    if (shape == null) {
      List<Filter> filters = new ArrayList<>(rule.places.length);
      long content = 0;
      for (CompiledSlot place : rule.places) {
        filters.add(place.filter);
        content = content << 1 | (place.content ? 1 : 0);
      }
      List<TermRule.Embedded> phrases = metagrammar.structural ? rule.rule.phrases() : List.of();
      Shape.Key key = new Shape.Key(filters, content, phrases, rule.rule.metaLabel());
      shape = shapes.get(key);
      if (shape == null) {
        shape = shapes.computeIfAbsent(key, same -> new Shape(rule, same, metagrammar));
      }
      rule.shape = shape;
    }
    return shape;
  }
}
