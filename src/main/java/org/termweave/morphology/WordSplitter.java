package org.termweave.morphology;

import static org.termweave.morphology.TokenPieces.isDash;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.termweave.language.Language;
import org.termweave.morphology.TokenPieces.Piece;
import org.termweave.text.BoundedCache;
import org.termweave.text.Characters;
import org.termweave.text.Spans;

/**
 * Turns tokens into the words that rules match, whichever tokenizer made them.
 *
 * <p>Hyphens, underscores and the possessive <i>'s</i> part words and leave none of their own, so
 * <i>blood-cell</i> is <i>blood cell</i>. <i>Du</i> is two words with the same offsets, and <i>as
 * well as</i> is one. Quotation marks, marks of emphasis, ® and the numbers of footnotes leave no
 * word either, and <i>U.S.</i> is <i>US</i>.
 */
public final class WordSplitter {
  /** The tokens that are looked up together. */
  private static final int BATCH = 256;

  /** How far back a prefix may wait for its stem: <i>pre-, peri-, and postoperative</i>. */
  private static final int SUSPENSION = 3;

  private static final String QUOTES = "\"“”„«»‹›'‘’`";
  private static final String SIGNS = "®™©℠†‡";

  private static final int CONJUNCTION = Category.CONJUNCTION.bit();

  private final Language language;

  private final String plural;

  private final List<String> prefixes;
  private final BoundedCache<WordForm> forms;

  /** What {@link TokenPieces} made of each token. */
  private final BoundedCache<Object> tokens;

  WordSplitter(
      Language language,
      FunctionWords functionWords,
      List<String> prefixes,
      BoundedCache<WordForm> forms) {
    this.language = language;

    plural = language.manifest().get("plural").orElse("");
    tokens = new BoundedCache<>(new TokenPieces(language, functionWords, forms)::of);
    this.prefixes = prefixes;
    this.forms = forms;
  }

  /** Adds the words of a label or of one sentence, and ends the sentence. */
  public void addAll(String text, Words words) {
    Spans spans = language.tokenizer().tokens(text);
    for (int i = 0; i < spans.size(); i++) {
      add(text, spans.begin(i), spans.end(i), 0, words);
    }
    words.endSentence();
  }

  /** Adds the words of one token. */
  public void add(String text, int begin, int end, int flags, Words words) {
    add(tokens.get(text, begin, end), text, begin, end, flags, words);
  }

  /**
   * Adds the words of all the tokens of a text.
   *
   * @param flags for each token
   * @param opensSentence the tokens that start a sentence
   * @return for each token, the index after its last word
   */
  public int[] addAll(String text, Spans spans, int[] flags, BitSet opensSentence, Words words) {
    int[] ends = new int[spans.size()];
    Object[] known = new Object[Math.min(spans.size(), BATCH)];
    @Nullable WordForm[] whole = new WordForm[known.length];
    for (int i = 0; i < spans.size(); i++) {
      if (i % BATCH == 0) {
        int size = Math.min(spans.size() - i, BATCH);
        tokens.getAll(text, spans, i, i + size, known);
        // Each test waits for memory, and in a short loop of their own those waits overlap.
        for (int token = 0; token < size; token++) {
          whole[token] = known[token] instanceof WordForm form ? form : null;
        }
      }
      if (opensSentence.get(i)) {
        words.endSentence();
      }
      WordForm form = whole[i % BATCH];
      if (form != null && Characters.isWordPart(text.charAt(spans.begin(i)))) {
        addWord(form, text, spans.begin(i), spans.end(i), flags[i], words);
      } else {
        add(known[i % BATCH], text, spans.begin(i), spans.end(i), flags[i], words);
      }
      ends[i] = words.size();
    }
    words.endSentence();
    return ends;
  }

  private void add(Object known, String text, int begin, int end, int flags, Words words) {
    if (!Characters.isWordPart(text.charAt(begin))
        && ((end - begin == 1 && joins(text, begin)) || decorates(text, begin, end))) {
      return;
    }
    if (known instanceof WordForm form) {
      addWord(form, text, begin, end, flags, words);
      return;
    }
    for (Piece piece : (Piece[]) known) {
      addWord(
          piece.form(),
          text,
          begin + piece.from(),
          begin + piece.to(),
          flags | piece.flags(),
          words);
      if (!piece.phrases().isEmpty()) {
        mergePhrase(piece.phrases(), words);
      }
    }
  }

  private void addWord(WordForm form, String text, int from, int to, int flags, Words words) {
    int all = flags;
    int before = visible(text, from - 1, -1);
    if (before > 0 && isDash(text.charAt(before))) {
      all |=
          Characters.isSpace(text.charAt(Math.max(0, visible(text, before - 1, -1))))
              ? 0
              : Words.HYPHEN_BEFORE;
    }
    int after = visible(text, to, 1);
    all |= after < text.length() && isDash(text.charAt(after)) ? Words.HYPHEN_AFTER : 0;
    if (!(words.size() - words.sentenceStart() > 1
        && words.form(words.size() - 1).isClosed(CONJUNCTION)
        && cut(form, from, to, all, words))) {
      words.add(form, from, to, all);
    }
  }

  /**
   * Whether a token of one character is a hyphen on a word, or the apostrophe of <i>Graves'</i>.
   */
  private boolean joins(String text, int at) {
    char c = text.charAt(at);
    if (at == 0 || !(isDash(c) || Characters.isApostrophe(c))) {
      return false;
    }
    char before = text.charAt(at - 1);
    return isDash(c)
        ? !Characters.isSpace(before)
        : plural.endsWith(String.valueOf(Character.toLowerCase(before)));
  }

  /** The first offset in a direction that holds no soft hyphen or joiner. */
  private static int visible(String text, int from, int direction) {
    int at = from;
    while (at >= 0 && at < text.length() && Characters.isInvisible(text.charAt(at))) {
      at += direction;
    }
    return at;
  }

  /** Whether a token only quotes, stresses or annotates the words around it. */
  private static boolean decorates(String text, int begin, int end) {
    char c = text.charAt(begin);
    char before = begin > 0 ? text.charAt(begin - 1) : ' ';
    char after = end < text.length() ? text.charAt(end) : ' ';
    if (c == '*') {
      return Characters.isWordPart(before) != Characters.isWordPart(after);
    }
    if (QUOTES.indexOf(c) < 0 || end - begin > 1) {
      return SIGNS.indexOf(c) >= 0;
    }
    // After a digit it is a prime or an inch; and two quotations side by side are two things.
    boolean opensAnother =
        before == ' ' && begin > 1 && QUOTES.indexOf(text.charAt(begin - 2)) >= 0;
    return !opensAnother
        && !(Character.isDigit(before) && (c == '"' || Characters.isApostrophe(c)));
  }

  /**
   * After <i>pre- and</i>, adds <i>postoperative</i> as two words, so that the stem serves both.
   */
  private boolean cut(WordForm form, int from, int to, int flags, Words words) {
    int at = words.size() - 2;
    while (at > words.sentenceStart()
        && at > words.size() - SUSPENSION
        && words.form(at).closed()) {
      at--;
    }
    WordForm waiting = words.form(at);
    boolean suspended = (words.flags(at) & Words.HYPHEN_AFTER) != 0 || !waiting.known();
    if (!suspended || to - from != form.text().length() || !prefixes.contains(waiting.lower())) {
      return false;
    }
    int length = 0;
    for (String prefix : prefixes) {
      if (prefix.length() > length
          && prefix.length() + 3 < to - from
          && form.lower().startsWith(prefix)) {
        length = prefix.length();
      }
    }
    if (length > 0) {
      words.add(
          forms.get(form.text().substring(0, length)),
          from,
          from + length,
          Words.CUT | Words.HYPHEN_AFTER);
      words.add(
          forms.get(form.text().substring(length)),
          from + length,
          to,
          flags | Words.CUT | Words.HYPHEN_BEFORE);
    }
    return length > 0;
  }

  private void mergePhrase(List<List<String>> phrases, Words words) {
    for (List<String> phrase : phrases) {
      int first = words.size() - phrase.size();
      int same = 0;
      while (first >= words.sentenceStart()
          && same < phrase.size()
          && words.form(first + same).lower().equals(phrase.get(same))) {
        same++;
      }
      if (same == phrase.size()) {
        int end = words.end(words.size() - 1);
        words.truncate(first);
        words.add(forms.get(String.join(" ", phrase)), words.begin(first), end, 0);
        return;
      }
    }
  }
}
