package org.termweave.morphology.compound;

import static org.termweave.morphology.compound.SimpleWords.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.termweave.morphology.Dictionary.Entry;
import org.termweave.morphology.compound.Modifier.Kind;
import org.termweave.text.BoundedCache;

/**
 * Finds where a word in lower case falls into parts.
 *
 * <p>A word that the dictionary lacks is cut into the cheapest row of words that it has. Those may
 * be compounds too, but a word of the dictionary is cut only on stronger evidence, and by its
 * lemma, so that all its forms are cut alike.
 */
final class CompoundSplitter {
  /** Longer rows of letters are no words, and the search is quadratic. */
  private static final int LONGEST = 80;

  /** After an unknown part, a shorter head is as likely the end of a name or a foreign word. */
  private static final int SURE_HEAD = 5;

  /** Three parts make at least so many letters, unless they meet by chance. */
  private static final int LONG_WORD = 13;

  private static final int SELDOM_HEAD = 4;
  private static final int NONE = Integer.MAX_VALUE / 2;
  private static final List<String> GENDERS = List.of("Masc", "Fem", "Neut");

  /** What the last part of a word must be. */
  enum Role {
    NOUN,
    ADJECTIVE,
    /** A modifier like the others, as before a hyphen. */
    MODIFIER
  }

  /**
   * A word as a row of the dictionary's words.
   *
   * @param starts where each part but the first starts; a prefix is one with what follows it
   * @param last where the word of the dictionary starts that carries the inflection
   */
  record Row(List<Integer> starts, int last) {}

  private final SimpleWords words;
  private final Modifiers modifiers;
  private final CompoundRules rules;
  private final BoundedCache<List<Integer>> ofKnown = new BoundedCache<>(this::startsOfKnown);

  CompoundSplitter(SimpleWords words, Modifiers modifiers, CompoundRules rules) {
    this.words = words;
    this.modifiers = modifiers;
    this.rules = rules;
  }

  /** The cheapest row of two words or more, if there is one. */
  @Nullable Row search(String word, Role role) {
    int length = word.length();
    if (length > LONGEST || !word.chars().allMatch(Character::isLetter)) {
      return null;
    }
    int[] costs = new int[length];
    int[] from = new int[length];
    int bestCost = NONE;
    int last = 0;
    // Most of the work is in the modifiers, and none reaches past the last place for a head.
    int limit = length - 1;
    while (limit > 0 && headCost(word.substring(limit), role) == NONE) {
      limit--;
    }
    for (int end = 1; end <= limit; end++) {
      costs[end] = NONE;
      int unknown = NONE;
      for (int start = 0; start < end; start++) {
        if (costs[start] < NONE) {
          Modifier part = modifiers.of(word.substring(start, end));
          if (part.kind() == Kind.UNKNOWN) {
            unknown = start == 0 && end >= Modifiers.SHORTEST ? part.cost() : unknown;
          } else if (costs[start] + part.cost() < costs[end]) {
            costs[end] = costs[start] + part.cost();
            from[end] = start;
          }
        }
      }
      if (unknown < costs[end] && role != Role.MODIFIER && length - end >= SURE_HEAD) {
        // An unknown first part may stand only before the head, or before a long word.
        costs[end] = unknown;
        from[end] = 0;
      }
      int cost = costs[end] < NONE ? costs[end] + headCost(word.substring(end), role) : NONE;
      if (cost < bestCost && isSound(word, from, end)) {
        bestCost = cost;
        last = end;
      }
    }
    if (last == 0) {
      return null;
    }
    List<Integer> starts = new ArrayList<>(3);
    for (int at = last; at > 0; at = from[at]) {
      if (modifiers.of(word.substring(from[at], at)).kind() != Kind.PREFIX) {
        starts.add(at);
      }
    }
    Collections.reverse(starts);
    return new Row(starts, last);
  }

  /** Whether the word after an unknown first part is long enough to be trusted. */
  private boolean isSound(String word, int[] from, int last) {
    int first = last;
    int second = word.length();
    while (from[first] > 0) {
      second = first;
      first = from[first];
    }
    return second - first >= SURE_HEAD
        || modifiers.of(word.substring(0, first)).kind() != Kind.UNKNOWN;
  }

  private int headCost(String head, Role role) {
    if (role == Role.MODIFIER) {
      Modifier part = modifiers.of(head);
      return part.kind() == Kind.UNKNOWN || part.kind() == Kind.PREFIX ? NONE : part.cost();
    }
    int cost = NONE;
    for (Entry entry : heads(head, role)) {
      cost = Math.min(cost, words.has(entry, "Seldom") ? SELDOM_HEAD : 0);
    }
    return cost;
  }

  /** The entries by which some letters can end a noun or an adjective. */
  List<Entry> heads(String head, Role role) {
    List<Entry> heads = new ArrayList<>();
    boolean barred = false;
    for (Entry entry : words.entries(head)) {
      String lemma = lower(entry.lemma());
      // A noun that is an adjective at bottom would make a noun of every compound adjective.
      boolean fits =
          role == Role.ADJECTIVE
              ? words.has(entry, "ADJ")
              : words.has(entry, "NOUN") && !words.has(entry, "Adjectival");
      barred |= fits && role == Role.NOUN && rules.noHeads.contains(lemma);
      if (fits && modifiers.isLongEnough(lemma)) {
        heads.add(entry);
      }
    }
    return barred ? List.of() : heads;
  }

  /** Where the parts of a noun of the dictionary start, but the first. It is given as its lemma. */
  private List<Integer> startsOfKnown(String lemma) {
    if (rules.neverSplit.contains(lemma) || isStemOfVerb(lemma) || words.isDerived(lemma)) {
      return List.of();
    }
    List<Entry> whole = lemmaEntries(lemma);
    int best = 0;
    int bestCost = NONE;
    for (int at = 2; at < lemma.length() - 1; at++) {
      String head = lemma.substring(at);
      if (!heads(head, Role.NOUN).isEmpty() && shareGender(whole, lemmaEntries(head))) {
        Modifier first = modifiers.of(lemma.substring(0, at));
        if (isWord(first) && first.cost() < bestCost) {
          best = at;
          bestCost = first.cost();
        }
      }
    }
    if (best > 0) {
      return List.of(best);
    }
    // The dictionary may have Windkraftanlage, and neither Windkraft nor Kraftanlage.
    Row row = lemma.length() < LONG_WORD ? null : search(lemma, Role.NOUN);
    if (row == null || !shareGender(whole, lemmaEntries(lemma.substring(row.last())))) {
      return List.of();
    }
    int from = 0;
    for (int start : row.starts()) {
      String part = lemma.substring(from, start);
      if (!isWord(modifiers.of(part)) && search(part, Role.MODIFIER) == null) {
        return List.of();
      }
      from = start;
    }
    return row.starts();
  }

  /** <i>Verbrauch</i> comes from <i>verbrauchen</i>, and not from <i>Verb</i> and <i>Rauch</i>. */
  private boolean isStemOfVerb(String lemma) {
    return rules.verbLinks.stream()
        .filter(link -> lemma.endsWith(link.form()))
        .flatMap(link -> words.entries(link.applyTo(lemma)).stream())
        .anyMatch(entry -> words.has(entry, "Inf"));
  }

  private static boolean isWord(Modifier part) {
    return part.kind() != Kind.UNKNOWN && part.kind() != Kind.PREFIX && part.kind() != Kind.NAME;
  }

  /** The entries of a noun's usual form. A noun that has no singular may be any plural. */
  private List<Entry> lemmaEntries(String lemma) {
    return words.entries(lemma).stream()
        .filter(words::isPlainNoun)
        .filter(entry -> lower(entry.lemma()).equals(lemma) || words.has(entry, "Plur"))
        .toList();
  }

  /** A compound has its head's gender, which few words that only look like one have. */
  private boolean shareGender(List<Entry> whole, List<Entry> head) {
    for (Entry one : whole) {
      for (Entry other : head) {
        String gender = gender(one);
        // A plural that has no singular has no gender either.
        if (gender.isEmpty()
            ? words.has(other, "Plur")
            : gender.equals(gender(other)) && lower(one.lemma()).endsWith(lower(other.lemma()))) {
          return true;
        }
      }
    }
    return false;
  }

  private String gender(Entry entry) {
    return words.marks(entry).stream().filter(GENDERS::contains).findFirst().orElse("");
  }

  /** Where each of the smallest parts of a noun or a modifier starts, but the first. */
  List<Integer> cuts(String word, Role role) {
    List<Integer> cuts = new ArrayList<>(3);
    addCuts(word, 0, role, cuts);
    return cuts;
  }

  private void addCuts(String word, int offset, Role role, List<Integer> cuts) {
    int from = 0;
    for (int start : starts(word, role)) {
      addCuts(word.substring(from, start), offset + from, Role.MODIFIER, cuts);
      cuts.add(offset + start);
      from = start;
    }
    if (from > 0) {
      addCuts(word.substring(from), offset + from, role, cuts);
    }
  }

  /** Where the largest parts start, but the first. */
  List<Integer> starts(String word, Role role) {
    String lemma = null;
    if (role == Role.MODIFIER) {
      Modifier whole = modifiers.of(word);
      if (whole.kind() != Kind.UNKNOWN && whole.kind() != Kind.NOUN) {
        return List.of();
      }
      lemma = whole.kind() == Kind.NOUN ? whole.lemmas().get(0) : null;
    } else {
      List<Entry> entries = words.entries(word);
      lemma =
          entries.stream().filter(words::isPlainNoun).map(Entry::lemma).findFirst().orElse(null);
      if (lemma == null && !entries.isEmpty()) {
        return List.of();
      }
    }
    if (lemma == null) {
      Row row = search(word, role);
      return row == null || isKeptWhole(word, row) ? List.of() : row.starts();
    }
    List<Integer> starts = new ArrayList<>(2);
    for (int start : ofKnown.get(lower(lemma))) {
      // The word may be spelled otherwise than its lemma.
      String before = words.folded(lower(lemma).substring(0, start));
      for (int at = 1; at < word.length() && at <= before.length(); at++) {
        if (words.folded(word.substring(0, at)).equals(before)) {
          starts.add(at);
        }
      }
    }
    return starts;
  }

  private boolean isKeptWhole(String word, Row row) {
    String start = word.substring(0, row.last());
    return rules.neverSplit.contains(word)
        || heads(word.substring(row.last()), Role.NOUN).stream()
            .anyMatch(head -> rules.neverSplit.contains(start + lower(head.lemma())));
  }
}
