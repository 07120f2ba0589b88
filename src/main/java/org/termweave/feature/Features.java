package org.termweave.feature;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The features of a reading: for each path, the atoms that it may be. Instances are shared, and a
 * language has few of them, so the result of a test can be remembered under {@link #id()}.
 */
public final class Features {
  private static final Map<Map<String, Set<String>>, Features> ALL = new ConcurrentHashMap<>();
  private static final AtomicInteger IDS = new AtomicInteger();
  public static final Features NONE = of(Map.of());

  private final int id = IDS.getAndIncrement();
  private final Map<String, Set<String>> values;
  private final Map<Features, Features> overridden = new ConcurrentHashMap<>(4);
  private final String text;

  private Features(Map<String, Set<String>> values) {
    this.values = values;
    StringJoiner all = new StringJoiner(",");
    new TreeMap<>(values)
        .forEach((path, atoms) -> all.add(path + "=" + String.join("|", new TreeSet<>(atoms))));
    text = all.toString();
  }

  public static Features of(Map<String, Set<String>> values) {
    return ALL.computeIfAbsent(Map.copyOf(values), Features::new);
  }

  public static Features of(String path, String atom) {
    return of(Map.of(path, Set.of(atom)));
  }

  public int id() {
    return id;
  }

  public Map<String, Set<String>> values() {
    return values;
  }

  /** Whether the path is stated, and may be this atom. */
  public boolean has(String path, String atom) {
    Set<String> atoms = values.get(path);
    return atoms != null && atoms.contains(atom);
  }

  /** These features, with the other's in the place of those on the same paths. */
  public Features with(Features other) {
    Features known = overridden.get(other);
    if (known == null) {
      Map<String, Set<String>> both = new HashMap<>(values);
      both.putAll(other.values);
      known = of(both);
      overridden.put(other, known);
    }
    return known;
  }

  /** Instances are shared, so identity decides; but the hash of an object is slow to get. */
  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public String toString() {
    return text;
  }
}
