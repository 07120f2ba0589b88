package org.termweave.uima.cas;

import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.termweave.text.Spans;
import org.termweave.type.internal.Segments;

/** Keeps a document's tokens and sentences in the CAS as two arrays of offsets. */
public final class PackedSegments {
  // The numbers that describe a token or a sentence.
  public static final int BEGIN = 0;
  public static final int END = 1;
  public static final int FIELDS = 2;

  private PackedSegments() {}

  public static void write(JCas cas, Spans tokens, Spans sentences) {
    Segments segments = new Segments(cas);
    segments.setTokens(PackedWords.integers(cas, tokens.offsets()));
    segments.setSentences(PackedWords.integers(cas, sentences.offsets()));
    segments.addToIndexes();
  }

  public static @Nullable Segments find(JCas cas) {
    var all = cas.<Segments>getIndexedFSs(cas.getCasType(Segments.type)).iterator();
    return all.hasNext() ? all.next() : null;
  }
}
