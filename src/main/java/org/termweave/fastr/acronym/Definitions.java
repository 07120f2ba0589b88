package org.termweave.fastr.acronym;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.termweave.fastr.engine.AnalysedText;
import org.termweave.fastr.engine.TermMatch;
import org.termweave.grammar.Conventions;
import org.termweave.morphology.Category;
import org.termweave.morphology.Dictionary;
import org.termweave.morphology.Lemmas;
import org.termweave.morphology.WordForm;
import org.termweave.morphology.Words;
import org.termweave.text.TextNormalizer;

/**
 * Finds where a document defines an acronym: <i>magnetic resonance (MR)</i>, or <i>MR (magnetic
 * resonance)</i>. The long form is the shortest row of words that has the acronym's letters in
 * order and starts with the first of them, as Schwartz and Hearst (2003) proposed.
 */
final class Definitions {
  private static final int MAX_WORDS = 3;
  private static final int MAX_LETTERS = 10;
  private static final Pattern YEAR = Pattern.compile("[12][0-9]{3}[a-z]?");
  private static final Pattern ATOMS = Pattern.compile("(?<=\\p{L})[2-9]");

  /**
   * A definition. Its ranges are of words, without their ends.
   *
   * @param closing the closing bracket, if the brackets hold the acronym and nothing else; or -1
   */
  record Definition(int shortFrom, int shortTo, int longFrom, int longTo, int closing) {}

  private final AnalysedText text;
  private final List<TermMatch> matches;
  private final Conventions conventions;
  private int nextMatch;

  private Definitions(AnalysedText text, List<TermMatch> matches) {
    this.text = text;
    this.matches = matches;
    conventions = text.conventions();
  }

  /** The definitions, in order. The matches help with acronyms whose letters are out of order. */
  static List<Definition> find(AnalysedText text, List<TermMatch> matches) {
    Definitions finder = new Definitions(text, matches);
    List<Definition> found = new ArrayList<>(0);
    for (int sentence = 0; sentence < text.sentences(); sentence++) {
      int start = text.sentenceStart(sentence);
      int end = text.sentenceEnd(sentence);
      for (int word = start + 1; word < end - 2; word++) {
        Definition definition =
            text.word(word).isClosed(Category.PUNCTUATION.bit())
                ? finder.at(start, word, end)
                : null;
        if (definition != null) {
          found.add(definition);
        }
      }
    }
    return found;
  }

  private @Nullable Definition at(int start, int sign, int end) {
    if (isOneOf(sign, "([")) {
      Definition definition = shortFormAfter(start, sign, end);
      return definition != null ? definition : longFormAfter(sign, end);
    }
    return isOneOf(sign, ",") ? apposition(start, sign, end) : null;
  }

  /** <i>Multiple sclerosis, or MS,</i> may be a mere alternative, so only initials will do. */
  private @Nullable Definition apposition(int start, int comma, int end) {
    String next = text.word(comma + 1).closed() ? text.word(comma + 1).lower() : "";
    if (!conventions.acronymAlternatives.contains(next)
        || (comma + 3 < end && !isOneOf(comma + 3, ",.;"))) {
      return null;
    }
    String letters = letters(comma + 2, comma + 3);
    int from = letters.isEmpty() ? -1 : byInitials(letters, start, comma);
    return from < 0 ? null : new Definition(comma + 2, comma + 3, from, comma, -1);
  }

  private @Nullable Definition shortFormAfter(int start, int bracket, int end) {
    int first = bracket + 1;
    while (first < end - 1 && conventions.acronymLeadIns.contains(text.word(first).text())) {
      first++;
    }
    int to = first + 1;
    while (to < end && to < first + MAX_WORDS && (text.flags(to) & Words.HYPHEN_BEFORE) != 0) {
      to++;
    }
    // A quotation mark after a digit stays a word: ("B2").
    int closing = to < end && isOneOf(to, "\"'") ? to + 1 : to;
    String letters = letters(first, to);
    if (closing == end
        || !isOneOf(closing, ")];,:")
        || letters.isEmpty()
        || citesAYear(closing, end)) {
      return null;
    }
    int from = before(letters, start, bracket);
    for (String spelled : from < 0 ? otherSpellings(letters) : List.<String>of()) {
      from = from >= 0 ? from : before(spelled, start, bracket);
    }
    from = from >= 0 ? from : asFormula(letters, start, bracket);
    from = from >= 0 ? from : inAnyOrder(letters, bracket);
    if (from < 0 || repeats(from, bracket, first)) {
      return null;
    }
    return new Definition(first, to, from, bracket, isOneOf(closing, ")]") ? closing : -1);
  }

  /** Where the words before a bracket start that have these letters; or -1. */
  private int before(String letters, int start, int bracket) {
    int lowest =
        Math.max(start, bracket - Math.min(letters.length() + 5, 2 * letters.length() + 1));
    int from = byInitials(letters, lowest, bracket);
    return from >= 0 ? from : inOrder(letters, lowest, bracket);
  }

  /** <i>The farm sector (FAO, 2002)</i> names a source. */
  private boolean citesAYear(int sign, int end) {
    return isOneOf(sign, ",:")
        && sign + 1 < end
        && YEAR.matcher(text.word(sign + 1).text()).matches();
  }

  private @Nullable Definition longFormAfter(int bracket, int end) {
    String letters = letters(bracket - 1, bracket);
    if (letters.isEmpty() || !Lemmas.hasInnerCapital(text.word(bracket - 1).text())) {
      return null;
    }
    int to = bracket + 1;
    while (to < end
        && to <= bracket + 2 * letters.length() + 1
        && !text.word(to).isClosed(Category.PUNCTUATION.bit())) {
      to++;
    }
    if (to == end || !isOneOf(to, ")]")) {
      return null;
    }
    boolean defines = spellsOut(letters, bracket + 1, to);
    for (String spelled : defines ? List.<String>of() : otherSpellings(letters)) {
      defines |= spellsOut(spelled, bracket + 1, to);
    }
    return defines && !repeats(bracket + 1, to, bracket - 1)
        ? new Definition(bracket - 1, bracket, bracket + 1, to, -1)
        : null;
  }

  private boolean spellsOut(String letters, int from, int to) {
    return byInitials(letters, from, to) == from || inOrder(letters, from, to) == from;
  }

  /**
   * What an acronym's letters may be short for: <i>btb</i> for <i>B2B</i>, <i>wwwc</i> for
   * <i>W3C</i> and <i>fg</i> for <i>5G</i>.
   */
  private List<String> otherSpellings(String letters) {
    List<String> all = new ArrayList<>(0);
    for (String sign : conventions.acronymSigns) {
      int at = letters.indexOf(sign.charAt(0));
      if (at >= 0 && sign.length() > 2) {
        all.add(letters.substring(0, at) + sign.charAt(2) + letters.substring(at + 1));
      }
    }
    // The set of signs has no order, and the first spelling that fits wins.
    all.sort(null);
    for (int at = 0; at < letters.length(); at++) {
      int digit = Character.digit(letters.charAt(at), 10);
      boolean lone = digit > 0 && letters.chars().filter(Character::isDigit).count() == 1;
      if (lone) {
        String before = letters.substring(0, at);
        String after = letters.substring(at + 1);
        conventions.numberInitials(digit).forEach(initial -> all.add(before + initial + after));
        if (at > 0) {
          all.add(before + before.substring(at - 1).repeat(digit - 1) + after);
        }
      }
    }
    return all;
  }

  /** The letters and digits of a would-be acronym in lower case; empty if it looks like none. */
  private String letters(int from, int to) {
    if (to == from + 1 && text.word(from).inLowerCase()) {
      return "";
    }
    StringBuilder letters = new StringBuilder();
    int capitals = 0;
    for (int word = from; word < to; word++) {
      String written = TextNormalizer.unaccented(singular(text.word(word).text()));
      for (int i = 0; i < written.length(); i++) {
        capitals += Character.isUpperCase(written.charAt(i)) ? 1 : 0;
        if (Character.isLetterOrDigit(written.charAt(i))) {
          letters.append(Character.toLowerCase(written.charAt(i)));
        }
      }
    }
    boolean likely = capitals > 1 || (capitals == 1 && letters.length() <= 4 && !isWord(from, to));
    return likely && letters.length() >= 2 && letters.length() <= MAX_LETTERS
        ? letters.toString()
        : "";
  }

  /** <i>(Rome)</i> and <i>(Note)</i> abbreviate nothing, though <i>(Shh)</i> and <i>(Fe)</i> do. */
  private boolean isWord(int from, int to) {
    WordForm form = text.word(from);
    boolean known = form.text().length() > 3 ? form.known() : form.closed();
    return to == from + 1
        && form.text().length() > 2
        && (known || Dictionary.of(text.language()).contains(form.text()));
  }

  /** An acronym without its full stops, and without the s of its plural. */
  static String singular(String written) {
    String acronym = written.length() > 2 ? written.replace(".", "") : written;
    int last = acronym.length() - 1;
    return last > 1
            && acronym.charAt(last) == 's'
            && !Character.isLowerCase(acronym.charAt(last - 1))
        ? acronym.substring(0, last)
        : acronym;
  }

  /** Where the words start whose initials are the letters, function words aside; or -1. */
  private int byInitials(String letters, int lowest, int to) {
    int letter = letters.length() - 1;
    for (int word = to - 1; word >= lowest && !isOneOf(word, "()[];:"); word--) {
      if (plain(word).charAt(0) == letters.charAt(letter)) {
        if (letter-- == 0) {
          return text.word(word).closed() ? -1 : word;
        }
      } else if (!text.word(word).closed() || word == to - 1) {
        return -1;
      }
    }
    return -1;
  }

  private int inOrder(String letters, int lowest, int to) {
    int letter = letters.length() - 1;
    for (int word = to - 1; word >= lowest && !isOneOf(word, "()[];:"); word--) {
      String written = plain(word);
      for (int at = written.length() - 1; at >= 0; at--) {
        if (written.charAt(at) == letters.charAt(letter)
            && (letter > 0 || (at == 0 && !text.word(word).closed()))
            && letter-- == 0) {
          return word;
        }
      }
    }
    return -1;
  }

  /**
   * <i>Carbon dioxide (CO2)</i>: two words with a symbol in each. After one word a digit more often
   * numbers a gene or a kind, as in <i>neurofibromatosis (NF2)</i>.
   */
  private int asFormula(String letters, int start, int bracket) {
    // Two symbols, each with at most one digit.
    String symbols = letters.length() > 4 ? letters : ATOMS.matcher(letters).replaceAll("");
    int from = bracket - 2;
    return symbols.length() == 2
            && letters.length() > 2
            && from >= start
            && !text.word(from).closed()
            && plain(from).charAt(0) == symbols.charAt(0)
            && plain(from + 1).indexOf(symbols.charAt(1)) >= 0
        ? from
        : -1;
  }

  /** <i>Myotonic dystrophy (DM)</i>: a term before the bracket whose initials the acronym has. */
  private int inAnyOrder(String letters, int bracket) {
    while (nextMatch < matches.size()
        && matches.get(nextMatch).first() < bracket - 2 * MAX_LETTERS) {
      nextMatch++;
    }
    for (int i = nextMatch; i < matches.size() && matches.get(i).first() < bracket; i++) {
      TermMatch match = matches.get(i);
      if (match.same() && match.last() == bracket - 1) {
        StringBuilder left = new StringBuilder(letters);
        for (int word = match.first(); word < bracket; word++) {
          int at = left.indexOf(plain(word).substring(0, 1));
          left.delete(Math.max(at, 0), at + 1);
        }
        if (letters.length() - left.length() >= 2 && left.length() <= 1) {
          return match.first();
        }
      }
    }
    return -1;
  }

  private boolean repeats(int from, int to, int acronym) {
    WordForm form = text.word(acronym);
    for (int word = from; word < to; word++) {
      if (text.word(word).text().equals(form.text()) && form.text().length() > 1) {
        return true;
      }
    }
    return false;
  }

  private String plain(int word) {
    String plain = TextNormalizer.unaccented(text.word(word).lower());
    return plain.isEmpty() ? " " : plain;
  }

  private boolean isOneOf(int word, String signs) {
    String written = text.word(word).closed() ? text.word(word).text() : "";
    return written.length() == 1 && signs.indexOf(written.charAt(0)) >= 0;
  }
}
