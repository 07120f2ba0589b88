package org.termweave.fastr.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.termweave.feature.Constraint;
import org.termweave.feature.Value;
import org.termweave.grammar.Metarule;
import org.termweave.grammar.Slot;
import org.termweave.packed.PackedInts;
import org.termweave.packed.PackedLists;
import org.termweave.packed.PackedReader;
import org.termweave.packed.PackedStrings;
import org.termweave.packed.PackedWriter;

/** A grammar's distinct slots, numbered as places, and the keys that lead to them. Thread-safe. */
public final class SlotTable {
  private static final int FEATURES = Metarule.TIES.size();

  /**
   * A slot with its keys.
   *
   * @param keys for each feature of {@link Metarule#TIES}, the numbers of its values
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Keyed(Slot slot, int[][] keys) {}

  /** The lemmas, and the paths and atoms of constraints. */
  private final PackedStrings words;

  /** For each path: its name, 1 if its atoms are allowed and 0 if forbidden, and the atoms. */
  private final PackedLists constraints;

  /** For each place: its categories, its constraint, its lemmas, and the keys of each feature. */
  private final PackedLists slots;

  private final PackedStrings keys;
  private final PackedLists placesByKey;

  /** The first constraints, which are the commonest, once read. Threads may race to set one. */
  private final @Nullable Constraint[] unpacked = new Constraint[256];

  private SlotTable(
      PackedStrings words,
      PackedLists constraints,
      PackedLists slots,
      PackedStrings keys,
      PackedLists placesByKey) {
    this.words = words;
    this.constraints = constraints;
    this.slots = slots;
    this.keys = keys;
    this.placesByKey = placesByKey;
  }

  static SlotTable read(PackedReader in) {
    return new SlotTable(
        PackedStrings.read(in),
        PackedLists.read(in),
        PackedLists.read(in),
        PackedStrings.read(in),
        PackedLists.read(in));
  }

  void writeTo(PackedWriter out) {
    words.writeTo(out);
    constraints.writeTo(out);
    slots.writeTo(out);
    keys.writeTo(out);
    placesByKey.writeTo(out);
  }

  public int size() {
    return slots.size();
  }

  /** The number of a key, or {@link PackedStrings#ABSENT} if no slot has it. */
  public int key(String value) {
    return keys.find(value);
  }

  /** The places that have a key, for any feature. */
  public PackedLists.Cursor places(int key) {
    return placesByKey.record(key);
  }

  public Keyed get(int place) {
    PackedLists.Cursor record = slots.record(place);
    int categories = record.next();
    Constraint constraint = constraint(record.next());
    Slot slot = new Slot(categories, words(record.nextCounted()), constraint);
    int[][] values = new int[FEATURES][];
    for (int feature = 0; feature < FEATURES; feature++) {
      values[feature] = record.nextCounted();
    }
    return new Keyed(slot, values);
  }

  private Constraint constraint(int number) {
    Constraint constraint = number < unpacked.length ? unpacked[number] : null;
    if (constraint == null) {
      constraint = unpack(number);
      if (number < unpacked.length) {
        unpacked[number] = constraint;
      }
    }
    return constraint;
  }

  private Constraint unpack(int number) {
    Map<String, Value> values = new HashMap<>();
    for (PackedLists.Cursor record = constraints.record(number); record.hasNext(); ) {
      String path = words.get(record.next());
      boolean allowed = record.next() == 1;
      List<String> atoms = words(record.nextCounted());
      values.put(path, allowed ? Value.oneOf(atoms) : Value.noneOf(atoms));
    }
    return values.isEmpty() ? Constraint.NONE : new Constraint(Map.copyOf(values));
  }

  private List<String> words(int[] numbers) {
    String[] found = new String[numbers.length];
    for (int i = 0; i < found.length; i++) {
      found[i] = words.get(numbers[i]);
    }
    return List.of(found);
  }

  /** Numbers slots as they come. */
  static final class Builder {
    private final SlotKeys keysOf;
    private final Map<Slot, Integer> places = new HashMap<>();
    private final List<Slot> byPlace = new ArrayList<>();
    private int[] uses = new int[64];
    private final Map<Constraint, Integer> knownConstraints = new HashMap<>();
    private final PackedStrings.Builder words = new PackedStrings.Builder();
    private final PackedLists.Builder constraints = new PackedLists.Builder();
    private final PackedLists.Builder slots = new PackedLists.Builder();
    private final PackedStrings.Builder keys = new PackedStrings.Builder();

    /** A key and a place that has it, pair after pair. */
    private final PackedInts.Builder keyed = new PackedInts.Builder();

    Builder(SlotKeys keysOf) {
      this.keysOf = keysOf;
    }

    int place(Slot slot) {
      Integer known = places.get(slot);
      int place = known != null ? known : add(slot);
      uses[place]++;
      return place;
    }

    /** For each place, how often it was asked for. */
    int[] uses() {
      return Arrays.copyOf(uses, size());
    }

    private int add(Slot slot) {
      int place = byPlace.size();
      places.put(slot, place);
      byPlace.add(slot);
      uses = place < uses.length ? uses : Arrays.copyOf(uses, 2 * place);
      slots
          .add(slot.categories())
          .add(knownConstraints.computeIfAbsent(slot.constraint(), this::addConstraint));
      slots.add(slot.lemmas().size());
      for (String lemma : slot.lemmas()) {
        slots.add(words.add(lemma));
      }
      int first = keyed.size();
      for (int feature = 0; feature < FEATURES; feature++) {
        List<String> values = keysOf.of(slot, feature);
        slots.add(values.size());
        for (String value : values) {
          int key = keys.number(value);
          slots.add(key);
          if (!isKeyed(first, key)) {
            keyed.add(key).add(place);
          }
        }
      }
      slots.end();
      return place;
    }

    Slot slot(int place) {
      return byPlace.get(place);
    }

    int size() {
      return byPlace.size();
    }

    private boolean isKeyed(int from, int key) {
      for (int pair = from; pair < keyed.size(); pair += 2) {
        if (keyed.get(pair) == key) {
          return true;
        }
      }
      return false;
    }

    /** Sorted, so that the same terms give the same bytes. */
    private int addConstraint(Constraint constraint) {
      new TreeMap<>(constraint.values())
          .forEach(
              (path, value) -> {
                Set<String> allowed = value.allowed();
                constraints.add(words.number(path)).add(allowed == null ? 0 : 1);
                constraints.addCounted(
                    (allowed == null ? value.forbidden() : allowed)
                        .stream().sorted().mapToInt(words::number).toArray());
              });
      return constraints.end();
    }

    SlotTable build() {
      return new SlotTable(
          words.build(),
          constraints.build(),
          slots.build(),
          keys.build(),
          PackedLists.grouped(keyed, keys.size()));
    }
  }
}
