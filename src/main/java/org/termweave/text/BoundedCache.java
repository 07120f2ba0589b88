package org.termweave.text;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the values of a function for all threads, and forgets them all when it is full. The
 * common words are soon back, and a hit costs no bookkeeping.
 *
 * <p>Every token of a corpus is looked up here, so a key can be a stretch of a longer text, and a
 * short key is compared as two numbers.
 */
public final class BoundedCache<V> {
  private static final int MAX_TABLE = 1 << 19;

  /** A table has so many places for each entry, since each collision means a read from memory. */
  private static final int ROOM = 4;

  /** With more collisions than this, a value is computed again instead of being kept. */
  private static final int MAX_PROBES = 64;

  /** The length of a key that its two numbers do not spell out. */
  private static final int LONG_KEY = -1;

  private static final int LAST_BYTE = Long.SIZE - Byte.SIZE;

  private record Entry<V>(long head, long tail, int length, String key, V value) {}

  private final Function<String, V> function;

  // Readers take no lock: an entry is immutable, and one that they miss is only computed again.
  private volatile @Nullable Entry<V>[] table = newTable(1 << 9);
  private int size;

  public BoundedCache(Function<String, V> function) {
    this.function = function;
  }

  public V get(String key) {
    return get(key, 0, key.length());
  }

  /** The value for a stretch of a text. */
  public V get(String text, int begin, int end) {
    long[] numbers = new long[2];
    int length = spell(text, begin, end, numbers, 0);
    return find(text, begin, end, numbers[0], numbers[1], length);
  }

  private V find(String text, int begin, int end, long head, long tail, int length) {
    int at = slot(head, tail);
    @Nullable Entry<V>[] entries = table;
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      Entry<V> entry = entries[(at + probe) & (entries.length - 1)];
      if (entry == null) {
        break;
      }
      if (entry.head == head
          && entry.tail == tail
          && entry.length == length
          && (length != LONG_KEY
              || (entry.key.length() == end - begin && text.startsWith(entry.key, begin)))) {
        return entry.value;
      }
    }
    String key = text.substring(begin, end);
    V value = function.apply(key);
    add(new Entry<>(head, tail, length, length == LONG_KEY ? key : "", value));
    return value;
  }

  /**
   * The values for some stretches of a text. Each look-up waits for memory, and in short loops of
   * their own the processor lets those waits overlap.
   */
  public void getAll(String text, Spans spans, int from, int to, Object[] values) {
    long[] numbers = new long[2 * (to - from)];
    int[] lengths = new int[to - from];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = spell(text, spans.begin(from + i), spans.end(from + i), numbers, 2 * i);
    }
    @Nullable Entry<V>[] entries = table;
    @Nullable Entry<V>[] first = newTable(lengths.length);
    for (int i = 0; i < lengths.length; i++) {
      first[i] = entries[slot(numbers[2 * i], numbers[2 * i + 1]) & (entries.length - 1)];
    }
    for (int i = 0; i < lengths.length; i++) {
      Entry<V> entry = first[i];
      boolean hit =
          entry != null
              && entry.head == numbers[2 * i]
              && entry.tail == numbers[2 * i + 1]
              && entry.length == lengths[i]
              && lengths[i] != LONG_KEY;
      values[i] =
          entry != null && hit
              ? entry.value
              : find(
                  text,
                  spans.begin(from + i),
                  spans.end(from + i),
                  numbers[2 * i],
                  numbers[2 * i + 1],
                  lengths[i]);
    }
  }

  /** Writes a key's two numbers, and gives its length. */
  private static int spell(String text, int begin, int end, long[] numbers, int at) {
    long head = 0;
    long tail = 0;
    int bits = 0;
    for (int i = begin; i < end; i++) {
      char c = text.charAt(i);
      tail = (tail << Byte.SIZE) ^ (tail >>> LAST_BYTE) ^ (head >>> LAST_BYTE);
      head = (head << Byte.SIZE) ^ c;
      bits |= c;
    }
    numbers[at] = head;
    numbers[at + 1] = tail;
    return bits > 0xff || end - begin > 2 * Long.BYTES ? LONG_KEY : end - begin;
  }

  private synchronized void add(Entry<V> entry) {
    @Nullable Entry<V>[] entries = table;
    if (++size > entries.length / ROOM) {
      @Nullable Entry<V>[] old = entries;
      entries = newTable(Math.min(4 * old.length, MAX_TABLE));
      size = old.length == MAX_TABLE ? 1 : size;
      for (int i = 0; old.length < MAX_TABLE && i < old.length; i++) {
        place(entries, old[i]);
      }
      table = entries;
    }
    place(entries, entry);
  }

  private static <V> void place(@Nullable Entry<V>[] entries, @Nullable Entry<V> entry) {
    for (int probe = 0; entry != null && probe < MAX_PROBES; probe++) {
      int at = (slot(entry.head, entry.tail) + probe) & (entries.length - 1);
      if (entries[at] == null) {
        entries[at] = entry;
        return;
      }
    }
  }

  private static int slot(long head, long tail) {
    long mixed = (head + tail * 0xbf58476d1ce4e5b9L) * 0x9e3779b97f4a7c15L;
    return (int) (((mixed ^ (mixed >>> 32)) * 0x94d049bb133111ebL) >>> 40);
  }

  @SuppressWarnings("unchecked")
  private static <V> @Nullable Entry<V>[] newTable(int length) {
    return (Entry<V>[]) new Entry<?>[length];
  }
}
