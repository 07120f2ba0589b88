package org.termweave.terminology.scoring;

import java.util.Locale;

/**
 * What any match may have, with its weight in log-odds before anything is learned. The names, in
 * lower case, are written in profiles.
 */
public enum MatchTrait {
  MATCH(1.8, "any match"),
  ONE_WORD(-0.5, "a single word"),
  SHORT(-0.6, "three characters or fewer"),
  LONG(0.3, "three words or more"),
  NUMBERED(-2, "capitals before a hyphen and a number, which make another name"),
  OTHER_LABEL(-0.2, "not the preferred label"),
  COORDINATION(-0.3, "a coordination"),
  INSERTION(-0.4, "an insertion"),
  PERMUTATION(-0.4, "a permutation"),
  DERIVATION(-0.7, "a derivation"),
  SPELLING(-0.1, "another spelling"),
  ACRONYM(-0.2, "through an acronym"),
  SYNONYM(-0.6, "through a synonym"),
  ELISION(-0.8, "an elision"),
  NARROWER(-0.6, "narrower than the term"),
  RELATED(-1.2, "only related to the term"),
  UNQUALIFIED(-0.6, "the label's qualifier is left off"),
  QUALIFIER_SEEN(1.4, "the document has the qualifier elsewhere"),
  NEIGHBOUR_SEEN(0.6, "the document has a broader, narrower or related concept"),
  OTHER_LABEL_SEEN(0.5, "the document has the concept under another label"),
  OTHER_SENSE(-2, "likely another sense of the word: too little nearby is linked to the concept"),
  RIVAL(-0.6, "another concept matches the same words"),
  MANY_RIVALS(-0.6, "several others do"),
  INSIDE(0, "inside a longer match"),
  NEW_LABEL(-0.2, "a label from the profile"),
  SUBSTITUTED(-0.8, "a label with a word from the profile"),
  AFTER_CONTENT_WORD(0, "just after a content word"),
  BEFORE_CONTENT_WORD(0, "just before a content word"),
  HYPHENATED(0, "joined to another word by a hyphen");

  private final double weight;
  private final String meaning;

  MatchTrait(double weight, String meaning) {
    this.weight = weight;
    this.meaning = meaning;
  }

  public double weight() {
    return weight;
  }

  public String meaning() {
    return meaning;
  }

  public String written() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A set of traits is the bits of an int. */
  @SuppressWarnings("EnumOrdinal")
  int bit() {
    return 1 << ordinal();
  }
}
