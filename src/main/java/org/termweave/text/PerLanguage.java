package org.termweave.text;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/** One value for each language, made on first use and then shared by all threads. */
public final class PerLanguage<T> {
  private final AtomicReferenceArray<T> values =
      new AtomicReferenceArray<>(Language.values().length);
  private final Function<Language, T> loader;

  public PerLanguage(Function<Language, T> loader) {
    this.loader = loader;
  }

  @SuppressWarnings("EnumOrdinal")
  public T get(Language language) {
    int slot = language.ordinal();
    T value = values.get(slot);
    if (value == null) {
      synchronized (this) {
        value = values.get(slot);
        if (value == null) {
          value = loader.apply(language);
          values.set(slot, value);
        }
      }
    }
    return value;
  }
}
