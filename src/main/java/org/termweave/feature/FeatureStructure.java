package org.termweave.feature;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A graph of features whose paths may share values. Unification is destructive: after a method has
 * returned false, the structure is of no more use. A path is its steps joined by spaces.
 */
public final class FeatureStructure {
  private final Map<String, FeatureStructure> arcs = new HashMap<>(4);
  private @Nullable Value value;
  private @Nullable FeatureStructure forward;

  /** Unifies the value at a path with an atomic one. */
  public boolean unify(String path, Value atom) {
    FeatureStructure node = at(path);
    return node != null && node.narrow(atom);
  }

  /** Makes a path of this structure and a path of another, or of itself, lead to one value. */
  public boolean share(String path, FeatureStructure other, String otherPath) {
    FeatureStructure left = at(path);
    FeatureStructure right = other.at(otherPath);
    return left != null && right != null && left.merge(right);
  }

  private @Nullable FeatureStructure at(String path) {
    FeatureStructure node = resolved();
    for (int from = 0; from < path.length(); ) {
      if (node.value != null) {
        return null;
      }
      int space = path.indexOf(' ', from);
      int to = space < 0 ? path.length() : space;
      node = node.arcs.computeIfAbsent(path.substring(from, to), step -> new FeatureStructure());
      node = node.resolved();
      from = to + 1;
    }
    return node;
  }

  private boolean narrow(Value atom) {
    value = value == null ? atom : value.unify(atom);
    return value != null && arcs.isEmpty();
  }

  private boolean merge(FeatureStructure other) {
    FeatureStructure kept = resolved();
    FeatureStructure gone = other.resolved();
    if (kept == gone) {
      return true;
    }
    gone.forward = kept;
    if (gone.value != null) {
      return kept.narrow(gone.value);
    }
    for (Map.Entry<String, FeatureStructure> arc : List.copyOf(gone.arcs.entrySet())) {
      FeatureStructure mine = kept.at(arc.getKey());
      if (mine == null || !mine.merge(arc.getValue())) {
        return false;
      }
    }
    return true;
  }

  private FeatureStructure resolved() {
    FeatureStructure node = this;
    while (node.forward != null) {
      node = node.forward;
    }
    return node;
  }
}
