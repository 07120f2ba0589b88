package org.termweave.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing list of stretches of a text, as UTF-16 offsets, with no object for each. */
public final class Spans {
  private int[] offsets;
  private int size;

  public Spans(int expected) {
    offsets = new int[2 * Math.max(expected, 4)];
  }

  public void add(int begin, int end) {
    if (2 * size == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * offsets.length);
    }
    offsets[2 * size] = begin;
    offsets[2 * size + 1] = end;
    size++;
  }

  public int size() {
    return size;
  }

  public int begin(int index) {
    return offsets[2 * index];
  }

  public int end(int index) {
    return offsets[2 * index + 1];
  }

  /** The begin and the end of each span in turn. */
  public int[] offsets() {
    return Arrays.copyOf(offsets, 2 * size);
  }

  /** What each span covers. */
  public List<String> texts(String text) {
    List<String> texts = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      texts.add(text.substring(begin(i), end(i)));
    }
    return texts;
  }
}
