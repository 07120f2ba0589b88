package org.termweave.grammar.generation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.termweave.grammar.Conventions;
import org.termweave.grammar.Relation;
import org.termweave.grammar.Slot;
import org.termweave.grammar.TermEntry;
import org.termweave.grammar.TermRule;
import org.termweave.grammar.Variation;
import org.termweave.morphology.Category;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.WordForm;

/** Makes the rules of one label, whatever rules the other labels have. Thread-safe. */
final class RuleDrafts {
  /** The metaLabel of the rules that take no metarule. */
  private static final String FROZEN = "none";

  static final int MAX_WORDS = 200;

  /**
   * A rule, which is kept unless its concept already has one for the same words.
   *
   * @param numbers for each word, the number of its slot before any restriction
   * @param identity a hash of the concept and the words
   * @param words the label in the order of running text, if other spellings are to be made of it
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Draft(TermRule rule, int[] numbers, long identity, @Nullable List<WordForm> words) {}

  private final Lexicon lexicon;
  private final Synonyms synonyms;
  private final SlotTagger tagger;
  private final boolean headFirst;
  private final Concord concord;

  /** By the file of each list: one list's habits and neighbours say nothing of another's labels. */
  private final Map<String, Restrictions> restrictions = new HashMap<>();

  private final Respellings respellings;

  RuleDrafts(List<TermEntry> entries, Lexicon lexicon, Synonyms synonyms) {
    this.lexicon = lexicon;
    this.synonyms = synonyms;
    entries.stream()
        .collect(Collectors.groupingBy(TermEntry::file))
        .forEach(
            (file, own) ->
                restrictions.put(file, new Restrictions(lexicon, new ListStyle(own, lexicon))));
    tagger = new SlotTagger(lexicon.language());
    concord = new Concord(lexicon.language());
    respellings = new Respellings(lexicon);
    headFirst = Conventions.of(lexicon.language()).headFirst;
  }

  /** The rules for a label as it stands, and in the order of running text; none if it is unfit. */
  List<Draft> of(TermEntry entry) {
    List<Draft> drafts = of(entry, RuleGenerator.words(entry.label(), lexicon));
    String straight = LabelSyntax.withBracketFirst(entry.label(), lexicon);
    if (straight != null && !drafts.isEmpty()) {
      drafts = new ArrayList<>(drafts);
      drafts.addAll(of(entry, RuleGenerator.words(straight, lexicon)));
    }
    return drafts;
  }

  /** The rules for a label without its qualifier; none if the list has those words as a term. */
  List<Draft> unqualified(TermEntry entry, LongSet terms) {
    String label = LabelSyntax.unqualified(entry.label());
    if (label == null || LabelSyntax.withBracketFirst(entry.label(), lexicon) != null) {
      return List.of();
    }
    List<WordForm> words = RuleGenerator.words(label, lexicon);
    return fit(words) && !terms.contains(hash(exact(entry, words).numbers))
        ? of(entry, words)
        : List.of();
  }

  /** The rules for the other spellings of a label, and for its synonyms. */
  List<Draft> others(Draft plain) {
    List<WordForm> words = plain.words;
    if (words == null) {
      return List.of();
    }
    TermEntry entry = plain.rule.entry();
    List<Draft> drafts = new ArrayList<>(0);
    for (Respellings.Respelled other : respellings.of(words, entry.label())) {
      drafts.add(respelled(entry, other));
    }
    // A synonym on top of another change is right only half of the time, so these are frozen.
    for (Synonyms.Substituted other : synonyms.of(words)) {
      drafts.add(draft(entry, other.label(), Variation.SYNONYM.bit(), other.relation(), FROZEN));
    }
    return drafts;
  }

  private List<Draft> of(TermEntry entry, List<WordForm> written) {
    List<WordForm> words = LabelSyntax.withoutDoublet(written);
    if (!fit(words)) {
      return List.of();
    }
    List<List<WordForm>> orders =
        entry.label().indexOf(',') < 0
            ? List.of()
            : LabelSyntax.uninverted(words, lexicon.language());
    if (orders.isEmpty()) {
      return List.of(exact(entry, words));
    }
    List<Draft> drafts = new ArrayList<>(1 + orders.size());
    drafts.add(draft(entry, words, Variation.EXACT, Relation.SAME, FROZEN));
    orders.forEach(order -> drafts.add(exact(entry, order)));
    return drafts;
  }

  private static boolean fit(List<WordForm> words) {
    for (WordForm word : words) {
      if (!word.isClosed(Category.PUNCTUATION.bit())) {
        return words.size() <= MAX_WORDS;
      }
    }
    return false;
  }

  private Draft exact(TermEntry entry, List<WordForm> words) {
    return draft(entry, words, Variation.EXACT, Relation.SAME, TermRule.USUAL_META_LABEL);
  }

  private Draft respelled(TermEntry entry, Respellings.Respelled other) {
    int half = other.half();
    String metaLabel = half < 0 ? TermRule.USUAL_META_LABEL : FROZEN;
    Draft draft = draft(entry, other.words(), Variation.SPELLING.bit(), Relation.SAME, metaLabel);
    if (half < 0) {
      return draft;
    }
    List<Slot> slots = new ArrayList<>(draft.rule.slots());
    Slot first = slots.get(half);
    // The first half keeps the number that it has in the solid word.
    if (other.words().get(half).likeliest(Category.NOUN.bit()).has("number", "singular")) {
      first = Restrictions.with(first, "number", "singular", "none");
    }
    slots.set(
        half,
        tagger.shared(
            other.hyphen() ? Restrictions.with(first, "hyphen", "after", "both") : first));
    return new Draft(draft.rule.withSlots(slots), draft.numbers, draft.identity, null);
  }

  @SuppressWarnings("ReferenceEquality")
  private Draft draft(
      TermEntry entry, List<WordForm> words, int variation, Relation relation, String metaLabel) {
    int size = words.size();
    Restrictions ofList = Objects.requireNonNull(restrictions.get(entry.file()));
    boolean shouted = (ofList.style.shouted || size > 1) && ListStyle.inCapitals(entry.label());
    Slot[] slots = new Slot[size];
    int[] numbers = new int[size];
    for (int i = 0; i < size; i++) {
      SlotTagger.Tagged tagged = tagger.tag(words.get(i), position(words, i), shouted);
      slots[i] = tagged.slot();
      numbers[i] = tagged.number();
    }
    Slot last = slots[size - 1];
    ofList.apply(entry, words, slots);
    slots[size - 1] = slots[size - 1] == last ? last : tagger.shared(slots[size - 1]);
    // A concept with both "good" and "goods" needs the rule that asks less.
    long identity =
        LongSet.append(hash(numbers), size > 1 ? 0 : slots[0].constraint().values().hashCode());
    for (int i = 0; i < entry.id().length(); i++) {
      identity = LongSet.append(identity, entry.id().charAt(i));
    }
    TermRule rule =
        new TermRule(
            entry,
            List.of(slots),
            List.of(),
            concord.links(words, slots),
            -1,
            metaLabel,
            variation,
            relation);
    boolean plain = variation == Variation.EXACT && !metaLabel.equals(FROZEN);
    return new Draft(rule, numbers, identity, plain ? words : null);
  }

  private SlotTagger.Position position(List<WordForm> words, int i) {
    if (i == 0) {
      return words.size() == 1 ? SlotTagger.Position.ALONE : SlotTagger.Position.FIRST;
    }
    if (headFirst && !words.get(i - 1).closed() && !words.get(i).closed()) {
      return SlotTagger.Position.AFTER_WORD;
    }
    return i == words.size() - 1 ? SlotTagger.Position.LAST : SlotTagger.Position.INSIDE;
  }

  static long hash(int[] numbers) {
    long hash = 0;
    for (int number : numbers) {
      hash = LongSet.append(hash, number);
    }
    return hash;
  }
}
