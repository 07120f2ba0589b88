package org.termweave.fastr.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.termweave.fastr.tables.AnchorIndex;
import org.termweave.fastr.tables.GrammarTables;
import org.termweave.fastr.tables.SlotKeys;
import org.termweave.fastr.tables.SlotTable;
import org.termweave.grammar.Metarule;
import org.termweave.grammar.Slot;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.Reading;
import org.termweave.morphology.WordForm;
import org.termweave.packed.PackedLists;
import org.termweave.packed.PackedStrings;
import org.termweave.text.BoundedCache;
import org.termweave.text.InputException;

/** Tells which of a grammar's slots a word form may fill. */
public final class Vocabulary {

  private static final int FEATURES = Metarule.TIES.size();

  private final Lexicon lexicon;
  private final Filters filters;
  private final SlotKeys keys;
  private final SlotTable slots;
  private final AnchorIndex anchors;

  /** The places last met, each at the low bits of its number. Threads may race to set one. */
  private final @Nullable CompiledSlot[] places;

  private final ReadingClasses profiles = new ReadingClasses();

  /** The forms of the words that another grammar has marked as its own. */
  private final BoundedCache<Form> borrowed;

  Vocabulary(Lexicon lexicon, Filters filters, SlotKeys keys, GrammarTables tables) {
    this.lexicon = lexicon;
    this.filters = filters;
    this.keys = keys;
    slots = tables.slots();
    anchors = tables.anchors();
    places = new CompiledSlot[Grammar.cacheSize(slots.size())];
    borrowed = new BoundedCache<>(this::compile);
  }

  CompiledSlot place(int id) {
    CompiledSlot place = places[id & (places.length - 1)];
    if (place == null || place.id != id) {
      SlotTable.Keyed keyed = slots.get(id);
      Slot slot = keyed.slot();
      place =
          new CompiledSlot(
              id, slot, filters.of(slot.categories(), slot.constraint()), keyed.keys());
      places[id & (places.length - 1)] = place;
    }
    return place;
  }

  public int places() {
    return slots.size();
  }

  Form form(WordForm word) {
    Object mark = word.compiled();
    return mark instanceof Form form && form.profiles == profiles ? form : unmarked(word, mark);
  }

  private Form unmarked(WordForm word, @Nullable Object mark) {
    if (mark != null) {
      return borrowed.get(key(word));
    }
    Form form = compile(key(word));
    word.setCompiled(form);
    return form;
  }

  private static String key(WordForm word) {
    return word.givenLemma().isEmpty() ? word.text() : word.text() + '\t' + word.givenLemma();
  }

  /** The readings come from this grammar's lexicon, whichever one first read the word. */
  private Form compile(String key) {
    int tab = key.indexOf('\t');
    String text = tab < 0 ? key : key.substring(0, tab);
    WordForm word = lexicon.form(text, tab < 0 ? "" : key.substring(tab + 1));
    List<Reading> readings = word.readings();
    if (readings.size() > Long.SIZE) {
      throw new InputException(
          "the Word entries give '" + text + "' more than " + Long.SIZE + " readings");
    }
    return new Form(profiles, word, readings, links(word), 0);
  }

  private Form.Links links(WordForm word) {
    List<Reading> readings = word.readings();
    IntList ties = new IntList();
    IntList filled = new IntList();
    for (int r = 0, previous = 0; r < readings.size(); r++) {
      int start = ties.size();
      if (r > 0 && readings.get(r).lemma().equals(readings.get(r - 1).lemma())) {
        for (int at = previous; at < start; at += 2) {
          ties.add(ties.get(at) + 1);
          ties.add(ties.get(at + 1));
        }
      } else {
        link(word, r, ties, filled);
      }
      previous = start;
    }
    if (filled.size() == 0) {
      return Form.Links.NONE;
    }
    int[] values = ties.toArray();
    int[] own = filled.toArray();
    return new Form.Links(values, own, fills(readings, values, own), Activator.wakes(anchors, own));
  }

  /** Adds the keys of one reading, and the places that they lead to. */
  private void link(WordForm word, int reading, IntList ties, IntList filled) {
    String lemma = word.readings().get(reading).lemma();
    int own = slots.key(keys.standard(lemma));
    for (int feature = 0; feature < FEATURES; feature++) {
      List<String> values = keys.linked(word, feature, lemma);
      for (int i = 0; i < values.size(); i++) {
        int key = values.get(i).equals(lemma) ? own : slots.key(keys.standard(values.get(i)));
        if (key != PackedStrings.ABSENT) {
          ties.add(Form.tie(feature, reading));
          ties.add(key);
          for (PackedLists.Cursor keyed = slots.places(key); keyed.hasNext(); ) {
            filled.addIfAbsent(keyed.next());
          }
        }
      }
    }
  }

  private long[] fills(List<Reading> readings, int[] values, int[] filled) {
    long[] fills = new long[Form.FILL * filled.length];
    for (int i = 0; i < filled.length; i++) {
      CompiledSlot place = place(filled[i]);
      for (int r = 0; r < readings.size(); r++) {
        if (Form.hasKey(values, Form.tie(0, r), place.keys[0])) {
          fills[Form.FILL * i + Form.WITH_LEMMA] |= 1L << r;
          fills[Form.FILL * i + Form.WITH_SPELLING] |=
              place.slot.lemmas().contains(readings.get(r).lemma()) ? 1L << r : 0;
        }
      }
    }
    return fills;
  }
}
