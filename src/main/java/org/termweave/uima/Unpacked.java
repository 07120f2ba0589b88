package org.termweave.uima;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.termweave.fastr.Grammar;
import org.termweave.fastr.Parser;
import org.termweave.fastr.Text;
import org.termweave.morphology.Words;
import org.termweave.type.internal.Activations;
import org.termweave.type.internal.Readings;

/**
 * What the annotators on one thread have made of a CAS's readings, so that the next one need not
 * unpack them again. The CAS alone counts: all of this is made anew when it is not at hand.
 */
final class Unpacked {
  // Weak, so that an idle thread keeps neither a document nor a grammar alive.
  private static final ThreadLocal<WeakReference<Unpacked>> LAST = new ThreadLocal<>();

  private final Readings readings;
  private final Words words;
  private @Nullable Grammar grammar;
  private @Nullable Text text;
  private @Nullable Activations activations;
  private @Nullable Parser parser;

  private Unpacked(Readings readings, Words words) {
    this.readings = readings;
    this.words = words;
  }

  /** Notes the words that these readings were packed from. */
  static Unpacked remember(Readings readings, Words words) {
    Unpacked unpacked = new Unpacked(readings, words);
    LAST.set(new WeakReference<>(unpacked));
    return unpacked;
  }

  @SuppressWarnings("ReferenceEquality")
  static Unpacked of(Readings readings, Grammar grammar) {
    WeakReference<Unpacked> reference = LAST.get();
    Unpacked last = reference == null ? null : reference.get();
    return last != null && last.readings == readings
        ? last
        : remember(readings, PackedWords.read(readings, grammar.lexicon()));
  }

  Text text(Grammar wanted) {
    if (text == null || grammar != wanted) {
      grammar = wanted;
      text = Text.of(wanted, words);
    }
    return text;
  }

  /** The parser for some activations of a grammar. */
  @SuppressWarnings("ReferenceEquality")
  Parser parser(Grammar wanted, Activations found) {
    if (parser == null || activations != found) {
      activations = found;
      parser = new Parser(wanted, text(wanted), found.getRules()._getTheArray());
    }
    return parser;
  }
}
