package org.termweave.text;

/** A supported language. What is specific to it lies in its data files. */
public enum Language {
  EN("en"),
  FR("fr");

  private final String code;

  Language(String code) {
    this.code = code;
  }

  /** The ISO 639-1 code. */
  public String code() {
    return code;
  }

  /** The language of a tag such as {@code fr} or {@code en-GB}. */
  public static Language of(String tag) {
    int end = 0;
    while (end < tag.length() && tag.charAt(end) != '-' && tag.charAt(end) != '_') {
      end++;
    }
    String primary = tag.substring(0, end);
    for (Language language : values()) {
      if (language.name().equalsIgnoreCase(primary)) {
        return language;
      }
    }
    throw new InputException("unknown language '" + tag + "': expected en or fr");
  }
}
