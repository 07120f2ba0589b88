package org.termweave.morphology;

import java.util.List;

/** The categories of words, under the names that the FASTR papers give them. */
public enum Category {
  NOUN("N", "Np"),
  ADJECTIVE("A", "ADJ"),
  VERB("V"),
  ADVERB("Av", "ADV"),
  NUMBER("Nb", "NUM"),
  LETTER("L"),
  SYMBOL("Sy"),
  PREPOSITION("P", "PREP"),
  CONJUNCTION("C", "CONJ"),
  SUBORDINATOR("Pc"),
  PUNCTUATION("Pu", "PUNC"),
  PRONOUN("Pr", "PRON"),
  DEFINITE("Dd"),
  // The ANLP paper misprints Di as Dl.
  INDEFINITE("Di", "Dl"),
  POSSESSIVE("Dp"),
  QUANTIFIER("Dq");

  /** The set of all categories. Sets of categories are bits of an int. */
  public static final int ANY = (1 << values().length) - 1;

  /** What {@code D} stands for. */
  public static final int DETERMINERS =
      DEFINITE.bit() | INDEFINITE.bit() | POSSESSIVE.bit() | QUANTIFIER.bit();

  /** The categories that a variant may leave out. */
  public static final int FUNCTIONAL =
      DETERMINERS | PREPOSITION.bit() | CONJUNCTION.bit() | PUNCTUATION.bit();

  /** The names, for messages. */
  public static final String NAMES =
      "N, A, V, Av, Nb, L, Sy, P, C, Pc, Pu, Pr, D, Dd, Di, Dp, Dq or X";

  private static final List<Category> ALL = List.of(values());

  private final String symbol;
  private final String alias;

  Category(String symbol) {
    this(symbol, symbol);
  }

  Category(String symbol, String alias) {
    this.symbol = symbol;
    this.alias = alias;
  }

  public String symbol() {
    return symbol;
  }

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  public int bit() {
    return 1 << ordinal();
  }

  public boolean in(int set) {
    return (set & bit()) != 0;
  }

  /** The categories that a name stands for; none if the name is unknown. */
  public static int named(String name) {
    for (Category category : ALL) {
      if (category.symbol.equals(name) || category.alias.equals(name)) {
        return category.bit();
      }
    }
    return name.equals("X") ? ANY : name.equals("D") ? DETERMINERS : 0;
  }

  public static List<Category> members(int set) {
    return ALL.stream().filter(category -> category.in(set)).toList();
  }

  /** The first member of a set that is not empty. */
  public static Category first(int set) {
    return ALL.get(Integer.numberOfTrailingZeros(set));
  }

  /** The narrowest name that covers a set. */
  public static String nameOf(int set) {
    return Integer.bitCount(set) == 1 ? first(set).symbol : (set & ~DETERMINERS) == 0 ? "D" : "X";
  }
}
