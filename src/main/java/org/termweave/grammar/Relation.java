package org.termweave.grammar;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How the meaning of a match stands to its term's, from the closest. */
public enum Relation {
  SAME,
  NARROWER,
  RELATED;

  private final String label = name().toLowerCase(Locale.ROOT);

  public String label() {
    return label;
  }

  public static @Nullable Relation named(String name) {
    return Arrays.stream(values()).filter(r -> r.label.equals(name)).findFirst().orElse(null);
  }

  /** The farther of the two. */
  public Relation and(Relation other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
