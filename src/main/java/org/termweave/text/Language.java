package org.termweave.text;

import java.util.Locale;

/** A supported language. What is specific to it lies in its data files. */
public enum Language {
  EN,
  FR;

  /** The ISO 639-1 code. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The language of a tag such as {@code fr} or {@code en-GB}. */
  public static Language of(String tag) {
    String primary = tag.split("[-_]", 2)[0];
    for (Language language : values()) {
      if (language.name().equalsIgnoreCase(primary)) {
        return language;
      }
    }
    throw new InputException("unknown language '" + tag + "': expected en or fr");
  }
}
