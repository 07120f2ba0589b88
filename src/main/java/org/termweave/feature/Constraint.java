package org.termweave.feature;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The equations that bear on one word alone: a value for each of some paths. */
public record Constraint(Map<String, Value> values) {
  public static final Constraint NONE = new Constraint(Map.of());

  public static Constraint of(String path, Value value) {
    return new Constraint(Map.of(path, value));
  }

  /** The constraint that says all that both say, or null if they clash. */
  public @Nullable Constraint unify(Constraint other) {
    if (values.isEmpty() || other.values.isEmpty()) {
      return values.isEmpty() ? other : this;
    }
    Map<String, Value> both = new HashMap<>(values);
    for (Map.Entry<String, Value> entry : other.values.entrySet()) {
      Value mine = values.get(entry.getKey());
      Value merged = mine == null ? entry.getValue() : mine.unify(entry.getValue());
      if (merged == null) {
        return null;
      }
      both.put(entry.getKey(), merged);
    }
    return new Constraint(Map.copyOf(both));
  }

  /** Whether the features unify with this. A path that they do not state unifies with anything. */
  public boolean admits(Features features) {
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      Set<String> atoms = features.values().get(entry.getKey());
      if (atoms != null && !entry.getValue().admitsAny(atoms)) {
        return false;
      }
    }
    return true;
  }
}
