package org.termweave.lexter;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/** What a corpus taught about one language. Filled once, then only read. */
final class Lessons implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A word of some category with the preposition of its complement. */
  record Complement(Category category, String word, String preposition) implements Serializable {
    static Complement of(Word word, Word preposition) {
      return new Complement(word.category, word.ownKey, preposition.base);
    }
  }

  final Map<Complement, Integer> complements = new HashMap<>();

  /** The keys of the groups that were seen free of ambiguity, and how often. */
  final Map<String, Integer> groups = new HashMap<>();

  boolean takes(Word word, Word preposition) {
    if (complements.isEmpty()) {
      return false;
    }
    if (!word.category.isModifier()) {
      return complements.containsKey(Complement.of(word, preposition));
    }
    // Taggers make "muni" a participle after "est", where it is learned, and an adjective
    // elsewhere.
    return complements.containsKey(
            new Complement(Category.ADJECTIVE, word.ownKey, preposition.base))
        || complements.containsKey(
            new Complement(Category.PAST_PARTICIPLE, word.ownKey, preposition.base));
  }

  int seen(String key) {
    return groups.getOrDefault(key, 0);
  }
}
