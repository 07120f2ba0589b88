package org.termweave.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** A decoded file, with the name that errors give it. */
public record SourceText(String name, String text) {

  /** One of a language's data files. */
  public static SourceText of(Language language, String file) {
    return new SourceText(name(language, file), new String(bytes(language, file), UTF_8));
  }

  /** One of a language's data files, undecoded. */
  public static byte[] bytes(Language language, String file) {
    String name = name(language, file);
    try (InputStream in = SourceText.class.getResourceAsStream("/org/termweave/" + name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is not on the class path");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String name(Language language, String file) {
    return "lang/" + language.code() + "/" + file;
  }

  /** The stripped lines, without the empty ones and those that start with {@code #}. */
  public List<String> dataLines() {
    return text.lines().map(String::strip).filter(s -> !s.isEmpty() && !s.startsWith("#")).toList();
  }
}
