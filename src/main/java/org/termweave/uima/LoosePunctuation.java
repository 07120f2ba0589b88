package org.termweave.uima;

import org.termweave.morphology.WordSplitter;
import org.termweave.morphology.Words;
import org.termweave.text.Characters;
import org.termweave.text.Language;
import org.termweave.text.Spans;
import org.termweave.text.Tokenizer;

/**
 * Metarules need each punctuation mark as a word. Other tokenizers drop the marks, as
 * ConceptMapper's does, or leave them on a word, as OpenNLP's does in <i>with PWS.</i>
 */
final class LoosePunctuation {
  private static final String OPENING = "([\"“«";
  private static final String CLOSING = ".,;:!?)]\"”»";

  private LoosePunctuation() {}

  /** Adds the marks between two tokens. Words there were left out on purpose, and stay out. */
  static void addGap(
      WordSplitter splitter, Language language, String text, int begin, int end, Words words) {
    boolean marked = false;
    for (int i = begin; i < end; i++) {
      char c = text.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        return;
      }
      marked |= !Characters.isSpace(c);
    }
    if (marked) {
      addSplit(splitter, language, text, begin, end, 0, words);
    }
  }

  /** Adds a token, with the marks at its ends set apart where our tokenizer would do so. */
  static void addToken(
      WordSplitter splitter,
      Language language,
      String text,
      int begin,
      int end,
      int flags,
      Words words) {
    if (end - begin > 1
        && (CLOSING.indexOf(text.charAt(end - 1)) >= 0
            || OPENING.indexOf(text.charAt(begin)) >= 0)) {
      addSplit(splitter, language, text, begin, end, flags, words);
    } else {
      splitter.add(text, begin, end, flags, words);
    }
  }

  private static void addSplit(
      WordSplitter splitter,
      Language language,
      String text,
      int begin,
      int end,
      int flags,
      Words words) {
    Spans parts = Tokenizer.of(language).tokens(text, begin, end);
    for (int i = 0; i < parts.size(); i++) {
      // The tag of a word with a mark on it is a guess.
      splitter.add(text, parts.begin(i), parts.end(i), parts.size() == 1 ? flags : 0, words);
    }
  }
}
