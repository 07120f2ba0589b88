package org.termweave.feature;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an atomic value.
 *
 * @param allowed the atoms that it may be, or null for any
 * @param forbidden the atoms that it may not be; empty when {@code allowed} is given
 */
public record Value(@Nullable Set<String> allowed, Set<String> forbidden) {

  public static Value oneOf(Collection<String> atoms) {
    return new Value(Set.copyOf(atoms), Set.of());
  }

  public static Value noneOf(Collection<String> atoms) {
    return new Value(null, Set.copyOf(atoms));
  }

  /** The value that says all that both say, or null if they clash. */
  public @Nullable Value unify(Value other) {
    if (allowed != null) {
      List<String> left = new ArrayList<>(allowed);
      left.removeIf(atom -> !other.admits(atom));
      return left.isEmpty() ? null : oneOf(left);
    }
    if (other.allowed != null) {
      return other.unify(this);
    }
    Set<String> both = new HashSet<>(forbidden);
    both.addAll(other.forbidden);
    return noneOf(both);
  }

  public boolean admits(String atom) {
    return allowed == null ? !forbidden.contains(atom) : allowed.contains(atom);
  }

  public boolean admitsAny(Collection<String> atoms) {
    for (String atom : atoms) {
      if (admits(atom)) {
        return true;
      }
    }
    return false;
  }
}
