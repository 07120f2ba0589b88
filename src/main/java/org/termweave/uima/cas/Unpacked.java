package org.termweave.uima.cas;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.function.Predicate;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.termweave.fastr.engine.AnalysedText;
import org.termweave.fastr.engine.Grammar;
import org.termweave.fastr.engine.RuleParser;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.Words;
import org.termweave.type.internal.Activations;
import org.termweave.type.internal.Readings;

/**
 * What the annotators on one thread have made of a CAS's readings, so that the next one need not
 * unpack them again. The CAS alone counts: this serves only while the CAS holds the same values.
 */
public final class Unpacked {
  // Weak, so that an idle thread keeps neither a document nor a grammar alive.
  private static final ThreadLocal<WeakReference<Unpacked>> LAST = new ThreadLocal<>();

  private final int[] numbers;
  private final String[] forms;
  private final int[] sentences;
  private final Lexicon lexicon;
  private final Words words;
  private @Nullable Grammar grammar;
  private @Nullable AnalysedText text;
  private int[] activations = {};
  private @Nullable RuleParser parser;

  private Unpacked(Readings readings, Lexicon lexicon, Words words) {
    numbers = readings.getWords().toArray();
    forms = readings.getForms().toArray();
    sentences = readings.getSentences().toArray();
    this.lexicon = lexicon;
    this.words = words;
  }

  /** Notes the words that these readings were packed from. */
  static Unpacked remember(Readings readings, Lexicon lexicon, Words words) {
    Unpacked unpacked = new Unpacked(readings, lexicon, words);
    LAST.set(new WeakReference<>(unpacked));
    return unpacked;
  }

  public static Unpacked of(Readings readings, Lexicon lexicon) {
    WeakReference<Unpacked> reference = LAST.get();
    Unpacked last = reference == null ? null : reference.get();
    return last != null && last.isOf(readings, lexicon)
        ? last
        : remember(readings, lexicon, PackedWords.read(readings, lexicon));
  }

  private boolean isOf(Readings readings, Lexicon reader) {
    return lexicon == reader
        && Arrays.equals(numbers, readings.getWords()._getTheArray())
        && Arrays.equals(forms, readings.getForms()._getTheArray())
        && Arrays.equals(sentences, readings.getSentences()._getTheArray());
  }

  public AnalysedText text(Grammar wanted) {
    if (text == null || grammar != wanted) {
      grammar = wanted;
      text = AnalysedText.of(wanted, words);
      parser = null;
    }
    return text;
  }

  /** The parser for the activations of a grammar that still stand. */
  public RuleParser parser(JCas cas, Grammar wanted, Activations found) {
    AnalysedText analysed = text(wanted);
    int[] active = ActiveRules.read(cas, found, wanted, analysed);
    if (parser == null || !Arrays.equals(activations, active)) {
      activations = active;
      parser = new RuleParser(wanted, analysed, active);
    }
    return parser;
  }

  /** After {@link #parser}, a test for the concepts whose activations have been removed. */
  public Predicate<String> switchedOff(Grammar wanted, Activations found) {
    return ActiveRules.switchedOff(found, activations, wanted);
  }
}
