package org.termweave.morphology.forms;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import org.termweave.language.Language;
import org.termweave.text.SourceText;

/** Where a dictionary's forms are kept. Thread-safe. */
public sealed interface FormTable permits Automaton, PlainFormTable {
  /** The rank of a form that the table lacks. */
  int UNKNOWN = -1;

  boolean contains(String form);

  /** The lengths at which the start of a word is a form. */
  default BitSet starts(String word) {
    BitSet lengths = new BitSet();
    for (int length = 1; length <= word.length(); length++) {
      lengths.set(length, contains(word.substring(0, length)));
    }
    return lengths;
  }

  /** What {@code entry} makes of the lemma and the tag of each reading. */
  <T> List<T> lookup(String form, BiFunction<String, String, T> entry);

  /** The form's frequency rank, or {@link #UNKNOWN}. */
  int rank(String form);

  /** The forms that are the word with any accents or ligatures added. */
  List<String> accented(String word, Accents accents);

  static FormTable empty() {
    return new PlainFormTable(new SourceText("", ""));
  }

  /** Reads the file that a manifest entry names. */
  static FormTable read(Language language, String key, String file) {
    try (InputStream in = language.open(key, file)) {
      return file.endsWith(".dict")
          ? new Automaton(language, key, file, in)
          : new PlainFormTable(SourceText.ofUtf8(file, in.readAllBytes()));
    } catch (IOException e) {
      throw language.manifest().fault(key, file + " cannot be read: " + e.getMessage());
    }
  }
}
