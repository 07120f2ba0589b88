package org.termweave.morphology;

import java.util.Locale;
import org.termweave.text.TextNormalizer;

/** How lemmas are written: in lower case, unless they are acronyms. */
public final class Lemmas {
  private Lemmas() {}

  /** A lemma as the lexicon writes it, from a lemma as a user does. */
  public static String normal(String written) {
    String text = TextNormalizer.normalize(written);
    return hasInnerCapital(text) ? text : lower(text);
  }

  /** Whether it is written like <i>AIDS</i> or <i>mRNA</i>. */
  public static boolean hasInnerCapital(String text) {
    for (int i = 1; i < text.length(); i++) {
      if (Character.isUpperCase(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** In lower case, with œ and æ written out. */
  public static String lower(String text) {
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) >= 'a' && text.charAt(plain) <= 'z') {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    String lower = text.toLowerCase(Locale.ROOT);
    return lower.indexOf('œ') < 0 && lower.indexOf('æ') < 0
        ? lower
        : lower.replace("œ", "oe").replace("æ", "ae");
  }
}
