package org.termweave.text;

/**
 * Matching waits on memory more than on anything else. A short loop that only reads what the next
 * loop needs lets the processor fetch many objects at once, where the next would wait for each.
 */
public final class Prefetch {
  /** How many items to fetch ahead: few enough to stay in the cache until they are used. */
  public static final int BATCH = 256;

  @SuppressWarnings({"UnusedVariable", "FieldCanBeLocal"})
  private static int sink;

  private Prefetch() {}

  /** Takes the sum of what such a loop has read, so that the compiler cannot drop the loop. */
  public static void keep(int sum) {
    // A store each time would make threads fight over this field.
    if (sum == Integer.MIN_VALUE) {
      sink = sum;
    }
  }
}
