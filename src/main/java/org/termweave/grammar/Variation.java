package org.termweave.grammar;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.termweave.text.InputException;

/** The kinds of variation. A set of kinds is the bits of an int, and the empty set is exact. */
public enum Variation {
  COORDINATION,
  INSERTION,
  PERMUTATION,
  DERIVATION,
  SPELLING,
  ACRONYM,
  SYNONYM,
  ELISION;

  public static final int EXACT = 0;
  public static final int ALL = (1 << values().length) - 1;
  public static final int DEFAULT = ALL & ~ELISION.bit();
  public static final String NAMES = label(ALL).replace("+", ", ");

  private static final List<String> LABELS =
      IntStream.rangeClosed(0, ALL).mapToObj(Variation::join).toList();
  private static final Map<String, Integer> SETS =
      IntStream.rangeClosed(0, ALL).boxed().collect(Collectors.toMap(LABELS::get, set -> set));

  @SuppressWarnings("EnumOrdinal") // Files and annotations hold the names, never the bits.
  public int bit() {
    return 1 << ordinal();
  }

  public boolean in(int set) {
    return (set & bit()) != 0;
  }

  /** {@code exact}, or the kinds joined by {@code +}. */
  public static String label(int set) {
    return set == ALL ? join(set) : LABELS.get(set);
  }

  /** The set that a label stands for, or -1. */
  public static int named(String label) {
    Integer known = SETS.get(label);
    if (known != null) {
      return known;
    }
    int set = EXACT;
    for (String name : label.split("\\+", -1)) {
      int kind = LABELS.indexOf(name.strip().toLowerCase(Locale.ROOT));
      if (kind < 0) {
        return -1;
      }
      set |= kind;
    }
    return set;
  }

  /**
   * The kinds that a user asks for: names of kinds, {@code default}, {@code all} or {@code none}.
   */
  public static int chosen(List<String> choices) {
    int set = EXACT;
    for (String choice : String.join(",", choices).split(",", -1)) {
      int kinds =
          switch (choice.strip().toLowerCase(Locale.ROOT)) {
            case "all" -> ALL;
            case "default" -> DEFAULT;
            case "none" -> EXACT;
            default -> named(choice);
          };
      if (kinds < 0) {
        throw new InputException(
            "unknown variation '" + choice + "': expected default, all, none, or some of " + NAMES);
      }
      set |= kinds;
    }
    return set;
  }

  private static String join(int set) {
    StringJoiner kinds = new StringJoiner("+").setEmptyValue("exact");
    for (Variation kind : values()) {
      if (kind.in(set)) {
        kinds.add(kind.name().toLowerCase(Locale.ROOT));
      }
    }
    return kinds.toString();
  }
}
