package org.termweave.grammar.generation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.termweave.grammar.TermEntry;
import org.termweave.morphology.Category;
import org.termweave.morphology.Dictionary;
import org.termweave.morphology.Lemmas;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.WordForm;

/**
 * What a whole list says of its labels. A capital makes a name of <i>Turkey</i> where the other
 * labels have none, or where the list also has <i>Turkeys</i>; and it says nothing where all have
 * one.
 */
final class ListStyle {
  /** From this share of labels in lower case, a capital marks a word that is known as a name. */
  private static final double MOSTLY = 0.6;

  /** From this share, any capital is meant. */
  private static final double NEARLY_ALL = 0.85;

  /** A list of acronyms is in capitals too, so only labels of this length can tell. */
  private static final int LONG_LABEL = 8;

  /** A list of nouns has the odd adjective too, such as the name of a language. */
  private static final double FEW_ADJECTIVES = 0.05;

  /** Fewer labels of one word cannot tell that a list avoids adjectives. */
  private static final int ENOUGH_WORDS = 100;

  /** Whether the labels are all in capitals. */
  final boolean shouted;

  private final Lexicon lexicon;
  private final Dictionary dictionary;
  private final String plural;
  private final double lowerCase;
  private final boolean titlesAreRare;

  /** The concept of each label of one word, as written. */
  private final Map<String, String> oneWord = new HashMap<>();

  private @Nullable Boolean nounsOnly;

  ListStyle(List<TermEntry> entries, Lexicon lexicon) {
    this.lexicon = lexicon;
    dictionary = Dictionary.of(lexicon.language());
    plural = lexicon.language().manifest().get("plural").orElse("");
    int balance = 0;
    int lower = 0;
    int phrases = 0;
    int titles = 0;
    for (TermEntry entry : entries) {
      String label = entry.label();
      balance += label.length() < LONG_LABEL ? 0 : inCapitals(label) ? 1 : -1;
      lower += !label.isEmpty() && Character.isLowerCase(label.charAt(0)) ? 1 : 0;
      int space = label.lastIndexOf(' ');
      if (space < 0) {
        oneWord.putIfAbsent(label, entry.id());
      } else {
        phrases++;
        titles +=
            isCapitalised(label.substring(space + 1)) && Character.isUpperCase(label.charAt(0))
                ? 1
                : 0;
      }
    }
    shouted = balance > 0;
    // The capital of a noun says nothing in a language that gives them all one.
    boolean telling = !shouted && !lexicon.language().says("nouns.capitalised");
    lowerCase = telling ? (double) lower / Math.max(1, entries.size()) : 0;
    titlesAreRare = telling && titles < (1 - NEARLY_ALL) * phrases;
  }

  /** Whether a label is a name that is spelled with ordinary words, and so needs its capitals. */
  boolean isName(TermEntry entry, List<WordForm> words) {
    WordForm last = words.get(words.size() - 1);
    if (!isCapitalised(last.text()) || !last.known()) {
      return false;
    }
    String qualifier = LabelSyntax.qualifier(entry.label());
    if (qualifier != null && !entry.label().endsWith(last.text()) && isPlace(qualifier)) {
      return true;
    }
    if (words.size() > 1) {
      // The capitals of "Columns, Doric" belong to its layout.
      return entry.label().indexOf(',') < 0
          && titlesAreRare
          && lowerCase >= MOSTLY
          && isCapitalised(words.get(0).text());
    }
    return isLoneName(last.text(), entry.id());
  }

  private boolean isLoneName(String word, String concept) {
    String lower = Lemmas.lower(word);
    return isOthers(lower, concept)
        || (lowerCase >= NEARLY_ALL
            && (plural.isEmpty() || !word.endsWith(plural) || dictionary.contains(word)))
        || ((lowerCase >= MOSTLY
                || isOthers(word + plural, concept)
                || isOthers(lower + plural, concept))
            && dictionary.isLikelyName(word));
  }

  /**
   * Whether the list keeps to nouns, as a thesaurus does. A lone word that may be a noun or an
   * adjective is then meant as the noun. Few languages ask, so it is counted on demand.
   */
  synchronized boolean hasNounsOnly() {
    if (nounsOnly == null) {
      int nouns = 0;
      int adjectives = 0;
      for (String label : oneWord.keySet()) {
        WordForm form = lexicon.form(label);
        if (form.known() && Category.NOUN.in(form.categories())) {
          nouns++;
        } else if (form.known() && Category.ADJECTIVE.in(form.categories())) {
          adjectives++;
        }
      }
      nounsOnly = nouns >= ENOUGH_WORDS && adjectives < FEW_ADJECTIVES * nouns;
    }
    return nounsOnly;
  }

  /** Whether the list has a lemma, with a capital, as the name of another concept. */
  boolean hasName(String lemma, TermEntry entry) {
    String name = capitalised(lemma);
    return isOthers(name, entry.id()) && isLoneName(name, oneWord.getOrDefault(name, ""));
  }

  /** Whether a lemma is the label of another concept, with a first capital or without. */
  boolean hasOther(String lemma, TermEntry entry) {
    return isOthers(lemma, entry.id()) || isOthers(capitalised(lemma), entry.id());
  }

  private boolean isOthers(String label, String concept) {
    String owner = oneWord.get(label);
    return owner != null && !owner.equals(concept);
  }

  /** <i>(Italy)</i> tells where a place is, but <i>(Finance)</i> only names a field. */
  private boolean isPlace(String qualifier) {
    for (WordForm word : RuleGenerator.words(qualifier, lexicon)) {
      if (isCapitalised(word.text()) && !word.known() && dictionary.contains(word.text())) {
        return true;
      }
    }
    return isCapitalised(qualifier) && dictionary.isLikelyName(qualifier);
  }

  static boolean isCapitalised(String word) {
    return word.length() > 1
        && Character.isUpperCase(word.charAt(0))
        && Character.isLowerCase(word.charAt(1))
        && !Lemmas.hasInnerCapital(word);
  }

  static String capitalised(String lower) {
    return Character.toUpperCase(lower.charAt(0)) + lower.substring(1);
  }

  static boolean inCapitals(String label) {
    for (int i = 0; i < label.length(); i++) {
      if (Character.isLowerCase(label.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
