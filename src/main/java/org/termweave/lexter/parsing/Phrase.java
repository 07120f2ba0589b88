package org.termweave.lexter.parsing;

import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.termweave.lexter.corpus.CorpusWord;
import org.termweave.lexter.corpus.KeyRules;
import org.termweave.lexter.corpus.PatternCategory;
import org.termweave.lexter.corpus.TaggedText;
import org.termweave.tagging.Nominative;
import org.termweave.tagging.TaggedWord.Count;

/** A node of a parse: a single word, or a head and an expansion. */
public final class Phrase {
  /** A longer node is parsed but is no candidate, so keys cost no more than linear time. */
  private static final int LONGEST_CANDIDATE = 40;

  private final TaggedText text;
  private final int[] tokens;
  private final int from;
  private final int to;
  private final String rule;
  private final @Nullable Phrase head;
  private final @Nullable Phrase expansion;
  private @Nullable String key;

  /** The word, if the phrase is one. A half of a compound has the place of the whole. */
  private @Nullable CorpusWord own;

  Phrase(
      TaggedText text,
      int[] tokens,
      int from,
      int to,
      String rule,
      @Nullable Phrase head,
      @Nullable Phrase expansion) {
    this.text = text;
    this.tokens = tokens;
    this.from = from;
    this.to = to;
    this.rule = rule;
    this.head = head;
    this.expansion = expansion;
  }

  /** A verb or an adjective that stands outside any noun phrase. */
  public static Phrase alone(TaggedText text, int token, String key) {
    Phrase phrase = new Phrase(text, new int[] {token}, 0, 1, "", null, null);
    phrase.key = key;
    return phrase;
  }

  /** One word, which has a head and an expansion if it is a compound. */
  static Phrase ofWord(TaggedText text, int[] tokens, int at, CorpusWord word) {
    Phrase phrase =
        word.halves.isEmpty()
            ? new Phrase(text, tokens, at, at + 1, "", null, null)
            : new Phrase(
                text,
                tokens,
                at,
                at + 1,
                "compound",
                ofWord(text, tokens, at, word.halves.get(0)),
                ofWord(text, tokens, at, word.halves.get(1)));
    phrase.own = word;
    return phrase;
  }

  public @Nullable Phrase head() {
    return head;
  }

  public @Nullable Phrase expansion() {
    return expansion;
  }

  /** The name of the parsing rule; empty for a single word. */
  public String rule() {
    return rule;
  }

  public int begin() {
    return text.begin(first());
  }

  public int end() {
    return text.end(last());
  }

  public boolean isCandidate() {
    return size() <= LONGEST_CANDIDATE;
  }

  /** What all inflected forms of the phrase share: its words in the singular and in lower case. */
  public String key() {
    if (key == null) {
      key = size() == 1 ? word(0).ownKey : key(text, tokens, from, to);
    }
    return key;
  }

  static String key(TaggedText text, int[] tokens, int from, int to) {
    StringBuilder key = new StringBuilder(12 * (to - from));
    for (int i = from; i < to; i++) {
      key.append(i > from ? " " : "").append(text.words[tokens[i]].key);
    }
    return key.toString();
  }

  /** The categories of the words, such as {@code N A P N}. */
  public String pattern() {
    if (size() == 1 && word(0).category != PatternCategory.PREPOSITION_ARTICLE) {
      return word(0).category.symbol;
    }
    StringJoiner pattern = new StringJoiner(" ");
    for (int i = 0; i < size(); i++) {
      PatternCategory category = word(i).category;
      pattern.add(category == PatternCategory.PREPOSITION_ARTICLE ? "P D" : category.symbol);
    }
    return pattern.toString();
  }

  /** The words as written, on one line. */
  public String form() {
    return join(false);
  }

  /** The words as the dictionary spells them. */
  public String spelling() {
    // The corpus has no plain form of "salarié·e·s agricoles" to keep, so it gets the singular.
    if (word(0).isPlural()
        && text.isInclusive(first())
        && pattern().matches("N( A| Ppa)*")
        && form().indexOf('-') < 0) {
      return key();
    }
    Nominative nominative = Nominative.of(text.language());
    return nominative == null
        ? join(true)
        : nominative.write(IntStream.range(0, size()).mapToObj(i -> word(i).tagged).toList());
  }

  private String join(boolean standard) {
    if (size() == 1) {
      return standard ? word(0).tagged.spelling() : word(0).tagged.form();
    }
    StringBuilder form = new StringBuilder(12 * size());
    for (int i = 0; i < size(); i++) {
      boolean elided =
          i > 0
              && word(i - 1).category != PatternCategory.POSSESSIVE
              && word(i - 1).tagged.form().endsWith("'");
      if (i > 0 && !elided && word(i).category != PatternCategory.POSSESSIVE) {
        form.append(' ');
      }
      form.append(standard ? spelling(i) : word(i).tagged.form());
    }
    return form.toString();
  }

  /** <i>Énergies éolienne et solaire</i> holds <i>énergie solaire</i>, in the singular. */
  private String spelling(int index) {
    CorpusWord word = word(index);
    boolean shared = index == 0 && word.category == PatternCategory.NOUN && word.isPlural();
    return shared && isConjunct() ? word.tagged.lemma() : word.tagged.spelling();
  }

  /** Whether a singular adjective of a coordination follows the first word, and nothing plural. */
  private boolean isConjunct() {
    int after = tokens[from + 1] + 1;
    boolean coordinated =
        tokens[from + 1] > first() + 1
            || (after < text.size() && text.category(after) == PatternCategory.CONJUNCTION);
    for (int i = 2; i < size() && word(i).category.isModifier(); i++) {
      coordinated &= !word(i).isPlural();
    }
    return coordinated
        && word(1).category.isModifier()
        && word(1).tagged.number() == Count.SINGULAR;
  }

  /** Whether each adjective that has nouns before it agrees with one of them. */
  public boolean agrees() {
    if (size() == 1 || !KeyRules.of(text.language()).adjectivesAgree()) {
      return true;
    }
    for (int i = 1; i < size(); i++) {
      if (word(i).category.isModifier() && word(i).tagged.number() != Count.ANY) {
        boolean anyNoun = false;
        boolean agreeing = false;
        for (int k = 0; k < i; k++) {
          boolean noun = word(k).category == PatternCategory.NOUN;
          anyNoun |= noun;
          agreeing |= noun && word(k).tagged.agreesWith(word(i).tagged);
        }
        if (anyNoun && !agreeing && !isConjunct()) {
          return false;
        }
      }
    }
    return true;
  }

  public int size() {
    return to - from;
  }

  public CorpusWord word(int index) {
    return own != null ? own : text.words[tokens[from + index]];
  }

  public int first() {
    return tokens[from];
  }

  public int last() {
    return tokens[to - 1];
  }

  /** Whether the phrase leaves out words, as the second half of a coordination does. */
  public boolean hasGap() {
    return last() - first() >= size();
  }

  public CorpusWord headWord() {
    return head == null || own != null ? word(0) : head.headWord();
  }
}
