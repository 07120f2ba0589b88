package org.termweave.text;

import java.util.ArrayList;
import java.util.List;

/** The ANLP paper's lexicographic tree of reversed suffixes. */
public final class SuffixTrie<T> {
  private final List<T> values = new ArrayList<>();
  private final List<SuffixTrie<T>> children = new ArrayList<>();
  private String letters = "";

  public void add(String suffix, T value) {
    SuffixTrie<T> node = this;
    for (int i = suffix.length() - 1; i >= 0; i--) {
      if (node.letters.indexOf(suffix.charAt(i)) < 0) {
        node.letters += suffix.charAt(i);
        node.children.add(new SuffixTrie<>());
      }
      node = node.children.get(node.letters.indexOf(suffix.charAt(i)));
    }
    node.values.add(value);
  }

  /** The values of all the suffixes that end a word, from the shortest suffix. */
  public List<T> endingsOf(String word) {
    List<T> found = new ArrayList<>(values);
    SuffixTrie<T> node = this;
    for (int i = word.length() - 1; i >= 0; i--) {
      int child = node.letters.indexOf(word.charAt(i));
      if (child < 0) {
        break;
      }
      node = node.children.get(child);
      for (int value = 0; value < node.values.size(); value++) {
        found.add(node.values.get(value));
      }
    }
    return found;
  }
}
