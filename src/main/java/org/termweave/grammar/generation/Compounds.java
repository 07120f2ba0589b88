package org.termweave.grammar.generation;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.termweave.grammar.Conventions;
import org.termweave.morphology.Category;
import org.termweave.morphology.Dictionary;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.Reading;
import org.termweave.morphology.WordForm;

/** Tells which words are also written solid, with a hyphen or apart: <i>health(-)care</i>. */
final class Compounds {
  private static final int MIN_HALF = 3;

  /** Two nouns that the dictionary does not join are written solid only if they are this short. */
  private static final int MAX_NEW_COMPOUND = 11;

  private static final int MAX_NEW_HALF = 6;

  /** What may stand between the halves of a solid word. */
  enum Joint {
    /** <i>Start-up</i>, since <i>start up</i> is a verb. */
    HYPHEN,
    /** A space too, where other words of the term remove the doubt: <i>green house gas</i>. */
    SPACE_IN_A_TERM,
    SPACE
  }

  /** Where a solid word may be cut. */
  record Cut(int at, Joint joint) {}

  private final Lexicon lexicon;
  private final Dictionary dictionary;
  private final Conventions conventions;
  private final String[] particles;

  Compounds(Lexicon lexicon) {
    this.lexicon = lexicon;
    dictionary = Dictionary.of(lexicon.language());
    conventions = Conventions.of(lexicon.language());
    particles = conventions.particles.toArray(new String[0]);
  }

  /**
   * Whether two words of a label, with a hyphen between them or not, may be written solid.
   *
   * @param coin whether to allow a word that the dictionary lacks
   */
  boolean join(WordForm left, WordForm right, boolean hyphen, boolean coin) {
    int length = left.lower().length() + right.lower().length();
    if (lexicon.isPrefix(left.lower())) {
      return !right.closed()
          && right.lower().length() >= MIN_HALF
          && !conventions.alwaysSolid.contains(left.lower() + right.lower());
    }
    if (!(isHalf(left) || isParticle(left))
        || !(isHalf(right) || isParticle(right) || (hyphen && right.lower().length() > MIN_HALF))) {
      return false;
    }
    if (hyphen) {
      // Long pairs, such as insulin-dependent, are never solid unless the dictionary says so.
      return (coin && length <= MAX_NEW_COMPOUND + 2)
          ? !conventions.alwaysSolid.contains(left.lower() + right.lower())
          : dictionary.contains(left.lower() + right.lower());
    }
    if (!conventions.spacedCompounds && !isNoun(right)) {
      return false;
    }
    boolean fresh =
        coin
            && conventions.spacedCompounds
            && length <= MAX_NEW_COMPOUND
            && Math.max(left.lower().length(), right.lower().length()) <= MAX_NEW_HALF
            && isNoun(left)
            && isNoun(right);
    return !conventions.falseHeads.contains(right.lower())
        && !right.closed()
        && (fresh || dictionary.contains(left.lower() + right.lower()));
  }

  /** The cut of a word of letters that leaves the two likeliest words, if any does. */
  @Nullable Cut cut(WordForm form) {
    String word = form.lower();
    if (form.closed() || conventions.alwaysSolid.contains(word)) {
      return null;
    }
    int prefix = lexicon.prefixLength(word);
    if (prefix > 0) {
      // "Over time" is not overtime.
      return new Cut(
          prefix, lexicon.form(word.substring(0, prefix)).closed() ? Joint.HYPHEN : Joint.SPACE);
    }
    Cut best = null;
    BitSet firsts = dictionary.starts(word);
    firsts.clear(0, MIN_HALF);
    for (String particle : particles) {
      if (word.startsWith(particle)) {
        firsts.set(particle.length());
      }
    }
    for (int at = firsts.nextSetBit(1);
        at >= 0 && at < word.length() - 1;
        at = firsts.nextSetBit(at + 1)) {
      Joint joint = joint(word.substring(0, at), word, at);
      if (joint != null
          && (best == null
              || joint.compareTo(best.joint) > 0
              || (joint == best.joint && balance(word, at) > balance(word, best.at)))) {
        best = new Cut(at, joint);
      }
    }
    return best;
  }

  private static int balance(String word, int at) {
    return Math.min(at, word.length() - at);
  }

  private @Nullable Joint joint(String first, String word, int at) {

    String second = word.substring(at);
    if (conventions.falseHeads.contains(second)
        || !(conventions.particles.contains(second) || dictionary.contains(second))) {
      return null;
    }
    // A compound is no commoner than its halves, which tells web-site from fac-tor.
    int least = dictionary.frequency(word) - 1;
    if ((!conventions.particles.contains(first) && dictionary.frequency(first) < least)
        || (!conventions.particles.contains(second) && dictionary.frequency(second) < least)) {
      return null;
    }
    WordForm left = lexicon.form(first);
    WordForm right = lexicon.form(second);
    if (isParticle(left)) {
      return isHalf(right) ? Joint.SPACE_IN_A_TERM : null;
    }
    if (!isHalf(left) || !(isHalf(right) || (isParticle(right) && second.length() > 1))) {
      return null;
    }
    if (!conventions.spacedCompounds || isParticle(right)) {
      return Joint.HYPHEN;
    }
    boolean adjective = left.readings().get(0).has("asAdjective", "yes");
    return isNoun(left) && !adjective && Category.NOUN.in(right.categories())
        ? Joint.SPACE
        : Joint.SPACE_IN_A_TERM;
  }

  private boolean isParticle(WordForm form) {
    return conventions.particles.contains(form.lower());
  }

  private static boolean isHalf(WordForm form) {
    return form.known() && !form.closed() && form.lower().length() >= MIN_HALF;
  }

  private static boolean isNoun(WordForm form) {
    Reading reading = form.likeliest(Category.NOUN.bit());
    return reading.category() == Category.NOUN && reading.usual();
  }
}
