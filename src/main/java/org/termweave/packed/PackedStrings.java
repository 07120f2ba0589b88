package org.termweave.packed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Numbered strings, of which those that were numbered once can be found again. Thread-safe. */
public final class PackedStrings {
  public static final int ABSENT = -1;

  // The fields of a bucket: a string's hash code, and its number plus one, so that 0 is empty.
  private static final int HASH = 0;
  private static final int NUMBER = 1;
  private static final int BUCKET = 2;

  private final PackedInts starts;
  private final ByteBuffer bytes;
  private final PackedInts buckets;

  private PackedStrings(PackedInts starts, ByteBuffer bytes, PackedInts buckets) {
    this.starts = starts;
    this.bytes = bytes;
    this.buckets = buckets;
  }

  public static PackedStrings read(PackedReader in) {
    return new PackedStrings(PackedInts.read(in), in.section(), PackedInts.read(in));
  }

  public int size() {
    return starts.size() - 1;
  }

  public String get(int number) {
    int start = starts.get(number);
    byte[] text = new byte[starts.get(number + 1) - start];
    bytes.get(start, text);
    return new String(text, UTF_8);
  }

  /** The number that {@link Builder#number} gave a string, or {@link #ABSENT}. */
  public int find(String text) {
    int hash = text.hashCode();
    for (int at = first(hash, buckets.size()); ; at = (at + BUCKET) & (buckets.size() - 1)) {
      int number = buckets.get(at + NUMBER) - 1;
      if (number == ABSENT || (buckets.get(at + HASH) == hash && is(number, text))) {
        return number;
      }
    }
  }

  private boolean is(int number, String text) {
    int start = starts.get(number);
    int length = starts.get(number + 1) - start;
    if (length != text.length()) {
      return length > text.length() && get(number).equals(text);
    }
    // Only ASCII has as many bytes as characters, and any other byte is negative.
    for (int i = 0; i < length; i++) {
      if (bytes.get(start + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  public void writeTo(PackedWriter out) {
    starts.writeTo(out);
    out.section(bytes.duplicate());
    buckets.writeTo(out);
  }

  private static int first(int hash, int size) {
    int mixed = hash * 0x9e3779b9;
    return ((mixed ^ (mixed >>> 15)) * BUCKET) & (size - 1);
  }

  /** Gathers the strings. */
  public static final class Builder {
    private final PackedInts.Builder starts = new PackedInts.Builder().add(0);
    private final Map<String, Integer> numbers = new HashMap<>();
    private final PackedInts.Builder hashed = new PackedInts.Builder();
    private byte[] bytes = new byte[256];
    private int length;

    /** Adds a string that is never looked for, even if it is there already. */
    public int add(String text) {
      byte[] encoded = text.getBytes(UTF_8);
      int needed = Math.addExact(length, encoded.length);
      if (needed > bytes.length) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(Integer.MAX_VALUE - 8, needed * 3L / 2));
      }
      System.arraycopy(encoded, 0, bytes, length, encoded.length);
      length = needed;
      return starts.add(length).size() - 2;
    }

    /** A string's number, which is the next one if the string is new. */
    public int number(String text) {
      Integer known = numbers.get(text);
      if (known != null) {
        return known;
      }
      int number = add(text);
      numbers.put(text, number);
      hashed.add(text.hashCode()).add(number + 1);
      return number;
    }

    public int size() {
      return starts.size() - 1;
    }

    public PackedStrings build() {
      // At most two buckets in three are taken.
      int[] buckets = new int[Integer.highestOneBit(3 * numbers.size() + 1) * BUCKET];
      for (int i = 0; i < hashed.size(); i += BUCKET) {
        int at = first(hashed.get(i + HASH), buckets.length);
        while (buckets[at + NUMBER] != 0) {
          at = (at + BUCKET) & (buckets.length - 1);
        }
        buckets[at + HASH] = hashed.get(i + HASH);
        buckets[at + NUMBER] = hashed.get(i + NUMBER);
      }
      return new PackedStrings(
          starts.build(), ByteBuffer.wrap(bytes, 0, length), PackedInts.of(buckets));
    }
  }
}
