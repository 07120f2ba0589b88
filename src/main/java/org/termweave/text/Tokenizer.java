package org.termweave.text;

import static org.termweave.text.Characters.isApostrophe;
import static org.termweave.text.Characters.isHyphen;
import static org.termweave.text.Characters.isSpace;
import static org.termweave.text.Characters.isWordPart;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Cuts text into tokens in one linear pass. Thread-safe.
 *
 * <p>One token each: <i>blood-cell</i>, <i>IL-2</i>, <i>CD4+</i>, <i>3.5</i>, <i>e.g.</i>, a URL, a
 * word broken at a line end, <i>pre-</i> in <i>pre- and postoperative</i>, the enclitic <i>'s</i>
 * and the elided <i>l'</i>. A slash and a bracket are tokens of their own.
 */
public final class Tokenizer {
  /** No listed word is longer, so a look-up never copies more. */
  private static final int LONGEST_LISTED = 12;

  private static final int LONGEST_SUSPENDED = 80;

  private final Set<String> abbreviations;
  private final Set<String> numberAbbreviations;
  private final Set<String> elisions;
  private final Set<String> enclitics;
  private final Set<String> conjunctions;
  private final Set<String> beforeHyphen;
  private final Set<String> unsplit;
  private final Set<String> doubledSigns;
  private final boolean hyphenatedEnclitics;
  private final InclusiveForms inclusive;

  /** Takes the word lists of a language's {@code segmentation.txt}. */
  public Tokenizer(WordClasses lists) {
    abbreviations = lists.optional("abbreviations");
    numberAbbreviations = lists.optional("abbreviations before a number");
    elisions = lists.optional("elisions");
    enclitics = lists.optional("enclitics");
    conjunctions = lists.optional("after a suspended hyphen");
    beforeHyphen = lists.optional("before a suspended hyphen");
    unsplit = lists.optional("never split");
    doubledSigns = lists.optional("doubled signs");
    hyphenatedEnclitics = enclitics.stream().anyMatch(word -> word.startsWith("-"));
    inclusive = new InclusiveForms(lists);
  }

  public InclusiveForms inclusiveForms() {
    return inclusive;
  }

  /** The tokens of a short text such as a label, as written. */
  public List<String> words(String text) {
    return tokens(text).texts(text);
  }

  public Spans tokens(String text) {
    return tokens(text, 0, text.length());
  }

  /** The tokens of a stretch of text. */
  public Spans tokens(String text, int begin, int end) {
    Spans tokens = new Spans((end - begin) / 5);
    int i = begin;
    while (i < end) {
      int c = text.codePointAt(i);
      if (isSpace(c)) {
        i += Character.charCount(c);
      } else if (isWordPart(c)) {
        i = addWord(text, i, end, tokens);
      } else if (!beforeHyphen.isEmpty() && opensWord(text, i, end, tokens)) {
        int start = i;
        i = tokens(text, i + 1, Math.min(end, i + LONGEST_SUSPENDED)).end(0);
        tokens.add(start, i);
      } else {
        int next = symbolEnd(text, i, end);
        tokens.add(i, next);
        i = next;
      }
    }
    return tokens;
  }

  /**
   * Whether a hyphen stands for a word's first part, as in <i>Stromerzeugung und -verbrauch</i>.
   */
  private boolean opensWord(String text, int i, int limit, Spans tokens) {
    int last = tokens.size() - 1;
    return last >= 0
        && isHyphen(text.charAt(i))
        && Character.isLetter(at(text, i + 1, limit))
        && isListed(beforeHyphen, text, tokens.begin(last), tokens.end(last));
  }

  private int addWord(String text, int begin, int limit, Spans tokens) {
    int i = begin;
    boolean plain = true;
    while (i < limit) {
      char unit = text.charAt(i);
      if (unit >= 'a' && unit <= 'z') {
        i++;
        continue;
      }
      int c = text.codePointAt(i);
      if (isWordPart(c)) {
        i = Math.min(limit, i + Character.charCount(c));
      } else if (c == ' ') {
        break;
      } else if (isApostrophe(text.charAt(i))
          && isListed(elisions, text, begin, i + 1)
          && !isUnsplit(text, begin, i + 1, limit)) {
        tokens.add(begin, i + 1);
        return i + 1;
      } else {
        int next = bridge(text, begin, i, limit);
        if (next == i) {
          i = suffixEnd(text, begin, i, limit);
          break;
        }
        plain = false;
        i = next;
      }
    }
    int cut = Superscripts.footnoteStart(text, begin, i);
    cut = cut == begin ? i : cut < i || plain ? cut : encliticStart(text, begin, i);
    tokens.add(begin, cut);
    if (cut < i) {
      tokens.add(cut, i);
    }
    return i;
  }

  private boolean isUnsplit(String text, int begin, int from, int limit) {
    int end = from;
    while (end < limit
        && end - begin <= LONGEST_LISTED
        && (isWordPart(text.charAt(end)) || isHyphen(text.charAt(end)))) {
      end++;
    }
    return isListed(unsplit, text, begin, end);
  }

  /** Where the word goes on after the sign at {@code i}, or {@code i} if it stops there. */
  private int bridge(String text, int begin, int i, int limit) {
    char c = text.charAt(i);
    char before = text.charAt(i - 1);
    // Markup inside a word leaves a run of invisible signs.
    int visible = i + 1;
    while (Characters.isInvisible(at(text, visible, limit))) {
      visible++;
    }
    char after = at(text, visible, limit);
    if (isHyphen(c) || Characters.isInvisible(c)) {
      if (isWordPart(after)
          || (Characters.isInvisible(c)
              && (isHyphen(after)
                  || (isApostrophe(after) && bridge(text, begin, visible, limit) > visible)))) {
        return visible;
      }
      return afterLineEnd(text, i, limit);
    }
    if (Superscripts.isSign(c)) {
      return i + 1;
    }
    int ending =
        (Character.isLetter(before) || before == ')') && i - begin > 1 && c != '.'
            ? inclusive.endingEnd(text, i, limit)
            : i;
    if (ending > i) {
      return ending;
    }
    boolean digits = Character.isDigit(before) && Character.isDigit(after);
    boolean joins =
        switch (c) {
          case '.' -> digits || Character.isLowerCase(after) || isInitial(text, begin, i, limit);
          case ',', ':' -> digits;
          case '_', '@' -> isWordPart(after);
          case '&' -> Character.isUpperCase(before) && Character.isUpperCase(after);
          case '+', '\u2032' -> isHyphen(after) && isWordPart(at(text, i + 2, limit));
          case '\'', '\u2019', '\u02bc', '\u2018', '´', '`' ->
              Character.isLetter(after)
                  || (Character.isDigit(before)
                      && isHyphen(after)
                      && isWordPart(at(text, i + 2, limit)));
          default -> false;
        };
    return joins ? i + 1 : i;
  }

  /**
   * Whether the dot at {@code i} stands between two lone letters, as in <i>U.S.</i>, or is that of
   * <i>Ph.D.</i>
   */
  private static boolean isInitial(String text, int begin, int i, int limit) {
    if (i - begin <= 2
        && Character.isUpperCase(text.charAt(begin))
        && Character.isLetter(text.charAt(i - 1))
        && Character.isUpperCase(at(text, i + 1, limit))) {
      boolean longer = i - begin == 1 && Character.isLowerCase(at(text, i + 2, limit));
      char next = at(text, i + (longer ? 3 : 2), limit);
      if (next == '.' || (!isWordPart(next) && Character.isLowerCase(text.charAt(i - 1)))) {
        return true;
      }
    }
    return (i - begin == 1 || text.charAt(i - 2) == '.')
        && Character.isLetter(text.charAt(i - 1))
        && Character.isLetter(at(text, i + 1, limit))
        && !isWordPart(at(text, i + 2, limit));
  }

  private int afterLineEnd(String text, int hyphen, int limit) {
    int next = hyphen + 1;
    while (next < limit && isSpace(text.charAt(next))) {
      next++;
    }
    if (!isWordPart(at(text, next, limit)) || Characters.lineBreaks(text, hyphen, next) != 1) {
      return hyphen;
    }
    int end = next;
    while (end < limit && isWordPart(text.charAt(end))) {
      end++;
    }
    // "pre-/and post" is suspended, but "tum-/or" is a broken word.
    boolean suspended =
        isHyphen(text.charAt(hyphen))
            && isListed(conjunctions, text, next, end)
            && (end - next > 2 || hasHyphenatedWordAt(text, end, limit));
    return suspended ? hyphen : next;
  }

  private static boolean hasHyphenatedWordAt(String text, int space, int limit) {
    int i = space + 1;
    while (isWordPart(at(text, i, limit))) {
      i++;
    }
    return isSpace(at(text, space, limit)) && isHyphen(at(text, i, limit));
  }

  /** The end of the signs that stay on a word: a suspended hyphen, plus signs, a dot, a URL. */
  private int suffixEnd(String text, int begin, int i, int limit) {
    char c = text.charAt(i);
    char after = at(text, i + 1, limit);
    if (isHyphen(c)) {
      return isHyphen(after) || after == '>' ? i : i + 1;
    }
    if (c == '+' && Character.isLetter(text.charAt(begin))) {
      int end = after == '+' ? i + 2 : i + 1;
      char next = at(text, end, limit);
      boolean marker = Character.isDigit(text.charAt(i - 1)) && Character.isUpperCase(next);
      return marker || !isWordPart(next) ? end : i;
    }
    if (c == '#') {
      return i - begin == 1 && Character.isUpperCase(text.charAt(begin)) && !isWordPart(after)
          ? i + 1
          : i;
    }
    if ((c == ':' && text.startsWith("//", i + 1))
        || (c == '/' && text.startsWith("www.", begin))) {
      return urlEnd(text, i, limit);
    }
    return c == '.' && isAbbreviation(text, begin, i, limit) ? i + 1 : i;
  }

  private boolean isAbbreviation(String text, int begin, int dot, int limit) {
    if (dot - begin >= 3
        && (text.charAt(dot - 2) == '.'
            || (dot - begin == 4
                && text.charAt(dot - 3) == '.'
                && Character.isUpperCase(text.charAt(dot - 2))))
        && Character.isLetter(text.charAt(dot - 1))) {
      return true;
    }
    if (dot - begin > LONGEST_LISTED) {
      return false;
    }
    String word = text.substring(begin, dot + 1);
    if (abbreviations.contains(word)) {
      return true;
    }
    // "MS." and "CF." end sentences; only a first capital is ignored.
    String lower = Character.toLowerCase(word.charAt(0)) + word.substring(1);
    char next = at(text, isSpace(at(text, dot + 1, limit)) ? dot + 2 : dot + 1, limit);
    return abbreviations.contains(lower)
        || (Character.isDigit(next) && numberAbbreviations.contains(lower));
  }

  private static int urlEnd(String text, int from, int limit) {
    int end = from;
    while (end < limit && !isSpace(text.charAt(end)) && "<>\"".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    while (end > from + 1 && ".,;:!?)]'»”’".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  private int encliticStart(String text, int begin, int end) {
    int cut = end;
    for (int i = end - 2; i > begin && i >= end - LONGEST_LISTED; i--) {
      char c = text.charAt(i);
      boolean possible =
          isApostrophe(c)
              || isApostrophe(text.charAt(i + 1))
              || (hyphenatedEnclitics && isHyphen(c));
      if (possible && isListed(enclitics, text, i, end)) {
        cut = i;
      }
    }
    return cut < end && isListed(unsplit, text, begin, end) ? end : cut;
  }

  private int symbolEnd(String text, int begin, int limit) {
    char c = text.charAt(begin);
    int end = Math.min(limit, begin + Character.charCount(text.codePointAt(begin)));
    if (at(text, end, limit) == c && doubledSigns.contains(text.substring(begin, end + 1))) {
      return end + 1;
    }
    if (isApostrophe(c) && begin > 0 && !isSpace(text.charAt(begin - 1))) {
      // The possessive of "CD4+'s" or "(WHO)'s".
      if (end < limit
          && !isWordPart(at(text, end + 1, limit))
          && isListed(enclitics, text, begin, end + 1)) {
        return end + 1;
      }
    } else if (c == '!' || c == '?') {
      while (at(text, end, limit) == '!' || at(text, end, limit) == '?') {
        end++;
      }
    } else if (".-*=_~".indexOf(c) >= 0) {
      while (at(text, end, limit) == c) {
        end++;
      }
    }
    while (end < limit && text.charAt(end) >= '\ufe00' && text.charAt(end) <= '\ufe0f') {
      end++;
    }
    return end;
  }

  private static boolean isListed(Set<String> list, String text, int begin, int end) {
    return end - begin <= LONGEST_LISTED
        && !list.isEmpty()
        && list.contains(
            TextNormalizer.normalize(text.substring(begin, end)).toLowerCase(Locale.ROOT));
  }

  private static char at(String text, int i, int limit) {
    return i < limit ? text.charAt(i) : ' ';
  }
}
