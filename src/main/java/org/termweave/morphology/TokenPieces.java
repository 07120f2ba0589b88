package org.termweave.morphology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.termweave.language.Language;
import org.termweave.morphology.compound.CompoundDictionary;
import org.termweave.morphology.compound.CompoundParts;
import org.termweave.text.BoundedCache;
import org.termweave.text.Characters;
import org.termweave.text.Superscripts;
import org.termweave.text.TextNormalizer;

/** Cuts one token into words, as far as that can be done without its neighbours. Thread-safe. */
final class TokenPieces {
  private static final Pattern DOTTED = Pattern.compile("(\\p{Lu}\\p{L}?\\.)+\\p{Lu}\\p{Ll}?");
  private static final Pattern YEAR = Pattern.compile("[12][0-9]{3}");

  /** A word of a token, with offsets from the token's start. */
  record Piece(WordForm form, int from, int to, int flags, List<List<String>> phrases) {
    Piece inCompound() {
      return new Piece(form, from, to, Words.COMPOUND, phrases);
    }
  }

  private final Language language;
  private final @Nullable CompoundDictionary compounds;
  private final String possessive;
  private final FunctionWords functionWords;
  private final BoundedCache<WordForm> forms;

  TokenPieces(Language language, FunctionWords functionWords, BoundedCache<WordForm> forms) {
    this.language = language;
    compounds = CompoundDictionary.of(language);
    possessive = language.manifest().get("possessive").orElse("");
    this.functionWords = functionWords;
    this.forms = forms;
  }

  static boolean isDash(char c) {
    return c == '-' || (c >= '\u2010' && c <= '\u2013');
  }

  /** A token's {@link Piece}s; or its form alone, as for most, if there is no more to say. */
  Object of(String token) {
    int end = token.isEmpty() ? 0 : Superscripts.footnoteStart(token, 0, token.length());
    String written = token.substring(0, end);
    String plain = language.tokenizer().inclusiveForms().plain(written);
    Piece[] pieces = split(plain);
    if (pieces.length > 0 && !plain.equals(written)) {
      Piece last = pieces[pieces.length - 1];
      pieces[pieces.length - 1] = new Piece(last.form, last.from, end, 0, last.phrases);
    }
    if (compounds == null && pieces.length > 1 && isCompoundNoun(plain)) {
      Arrays.setAll(pieces, i -> pieces[i].inCompound());
    }
    boolean whole =
        pieces.length == 1
            && pieces[0].to - pieces[0].from == token.length()
            && pieces[0].flags == 0
            && pieces[0].phrases.isEmpty();
    return whole ? pieces[0].form : pieces;
  }

  private boolean isCompoundNoun(String token) {
    String lower = Lemmas.lower(TextNormalizer.normalize(token));
    return lower.indexOf('-') > 0
        && Dictionary.of(language).contains(lower)
        && Category.NOUN.in(forms.get(lower).categories());
  }

  private Piece[] split(String token) {
    List<Piece> pieces = new ArrayList<>(1);
    int from = 0;
    for (int i = 0; i <= token.length(); i++) {
      char c = i < token.length() ? token.charAt(i) : '_';
      boolean elision =
          Characters.isApostrophe(c)
              && i + 1 < token.length()
              && isFunctionWord(token.substring(from, i) + "'");
      // ISO 9001:2015 is the standard 9001, and its year.
      boolean sign =
          c == '/'
              || (c == ':'
                  && i - from > 2
                  && YEAR.matcher(token).region(i + 1, token.length()).matches());
      if (c == '_'
          || sign
          || elision
          || (isDash(c) && !mendedAt(token, from, i))
          || (c == ' ' && from == i)) {
        add(token, from, elision ? i + 1 : i, pieces);
        if (sign) {
          add(token, i, i + 1, pieces);
        }
        from = i + 1;
      } else if (from == i && Characters.isSpace(c)) {
        from++;
      } else if (c == ' '
          && !isDash(token.charAt(i - 1))
          && Characters.isWordPart(token.charAt(i - 1))) {
        add(token, from, i, pieces);
        from = i + 1;
      }
    }
    if (pieces.isEmpty() && !token.isEmpty() && isDash(token.charAt(0))) {
      pieces.add(piece("-", 0, token.length()));
    }
    return pieces.toArray(new Piece[0]);
  }

  private boolean isFunctionWord(String text) {
    return functionWords.entry(Lemmas.lower(text)) != null;
  }

  /** Whether the hyphen at {@code at} only breaks a word at a line end. */
  private boolean mendedAt(String token, int from, int at) {
    int next = at + 1;
    while (next < token.length() && Characters.isSpace(token.charAt(next))) {
      next++;
    }
    int to = next;
    while (to < token.length() && !isDash(token.charAt(to))) {
      to++;
    }
    return next > at + 1
        && to > next
        && at > from
        && mend(token.substring(from, to)).indexOf('-') < 0;
  }

  private String mend(String text) {
    String word = TextNormalizer.normalize(text);
    while (word.contains(TextNormalizer.LINE_END_HYPHEN)) {
      word = Dictionary.of(language).rejoin(word);
    }
    return word;
  }

  private void add(String token, int from, int end, List<Piece> pieces) {
    int to = end;
    int mark = to - possessive.length();
    if (!possessive.isEmpty()
        && mark >= from
        && Characters.isApostrophe(token.charAt(mark))
        && token.substring(mark + 1, to).toLowerCase(Locale.ROOT).equals(possessive.substring(1))) {
      to = mark;
    }
    String word = mend(token.substring(from, to)).strip();
    if (word.length() > 1 && word.endsWith(".") && Character.isLetter(word.charAt(0))) {
      word = word.substring(0, word.length() - 1);
    }
    if (word.indexOf('.') > 0 && DOTTED.matcher(word).matches()) {
      word = word.replace(".", "");
    }
    List<String> contraction = functionWords.contraction(Lemmas.lower(word));
    if (compounds != null && contraction.isEmpty() && !word.isEmpty()) {
      for (CompoundParts.Part part : CompoundParts.of(compounds, word, token, from, to)) {
        Piece piece = piece(part.text(), part.from(), part.to());
        pieces.add(new Piece(piece.form, piece.from, piece.to, part.flags(), piece.phrases));
      }
      return;
    }
    // In capitals, DES and AU may as well be acronyms, but headings are the commoner case.
    for (String part : contraction.isEmpty() ? List.of(word) : contraction) {
      if (!part.isEmpty()) {
        pieces.add(piece(part, from, to));
      }
    }
  }

  private Piece piece(String word, int from, int to) {
    WordForm form = forms.get(word);
    return new Piece(form, from, to, 0, functionWords.phrasesEndingIn(form.lower()));
  }
}
