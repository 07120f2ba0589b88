package org.termweave.fastr.engine;

import java.util.Arrays;

/** A growing row of numbers. */
public final class IntList {
  private static final int KEPT = 1 << 12;

  private int[] values = new int[16];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  void addIfAbsent(int value) {
    for (int i = 0; i < size; i++) {
      if (values[i] == value) {
        return;
      }
    }
    add(value);
  }

  public int get(int index) {
    return values[index];
  }

  public int size() {
    return size;
  }

  /** The numbers, which leave the row empty for its next use. */
  int[] drain() {
    int[] all = toArray();
    size = 0;
    values = values.length > KEPT ? new int[KEPT] : values;
    return all;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
