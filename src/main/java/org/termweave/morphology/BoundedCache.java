package org.termweave.morphology;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers the values of a function for all threads, and forgets them all when it is full. The
 * common words are soon back, and a hit costs no bookkeeping.
 */
public final class BoundedCache<V> {
  private static final int CAPACITY = 150_000;

  private final Map<String, V> values = new ConcurrentHashMap<>(1 << 12);
  private final Function<String, V> function;

  public BoundedCache(Function<String, V> function) {
    this.function = function;
  }

  public V get(String key) {
    V value = values.get(key);
    return value != null ? value : compute(key);
  }

  private V compute(String key) {
    V value = function.apply(key);
    if (values.size() >= CAPACITY) {
      values.clear();
    }
    values.put(key, value);
    return value;
  }
}
