package org.termweave.grammar;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.termweave.language.Language;
import org.termweave.language.PerLanguage;
import org.termweave.text.WordClasses;

/**
 * How a language builds and writes its terms: the side of the head, from the manifest, and the word
 * lists of the pack's {@code matching.txt}. A pack may do without the file, or any of its lists.
 */
public final class Conventions {
  private static final String FILE = "matching.txt";
  private static final PerLanguage<Conventions> SHARED = new PerLanguage<>(Conventions::new);

  /** Whether modifiers follow the head, as in <i>globule rouge</i>. */
  public final boolean headFirst;

  /** Whether every noun has a capital, which then marks no name. */
  public final boolean capitalisedNouns;

  /** What may come before an acronym in its brackets: <i>(hereafter the "WHO")</i>. */
  public final Set<String> acronymLeadIns;

  /** What brings in an acronym after a comma: <i>multiple sclerosis, or MS</i>. */
  public final Set<String> acronymAlternatives;

  /** The prepositions that join two conjuncts: <i>mild to severe pain</i>. */
  public final Set<String> rangeWords;

  /** What a digit or a letter of an acronym may stand for, each as {@code 2=to}. */
  public final Set<String> acronymSigns;

  /** Nouns that say little as the head of a term, and so may be left out: <i>ratio</i>. */
  public final Set<String> lightHeads;

  /** Plurals whose singular means something else: <i>goods</i>. */
  public final Set<String> ownPlurals;

  private final List<List<String>> numberInitials;

  /** Nouns whose form is far more often an adjective or an adverb: <i>fine</i>. */
  public final Set<String> rareNouns;

  /** Nouns that prose of any field uses in one sense or another: <i>solution</i>. */
  public final Set<String> vagueNouns;

  /** Solid words that are other words with a hyphen: <i>resign</i>. */
  public final Set<String> alwaysSolid;

  /** Words that end many others by chance, such as <i>age</i>, and so make no compound. */
  public final Set<String> falseHeads;

  /**
   * The function words and letters that may be half of a compound: <i>startup</i>, <i>email</i>.
   */
  public final Set<String> particles;

  /** Whether the nouns of a solid compound may also stand apart: <i>web site</i>. */
  public final boolean spacedCompounds;

  /** The lines of the pack's {@code numbers.txt}: for each number, the ways to write it. */
  public final List<List<String>> numbers;

  private final Set<String> capitalCodes;

  /** What only a true adjective can take. */
  public final Set<String> superlativeEndings;

  private final Set<String> participleEndings;
  private final Set<String> adjectiveEndings;
  private final Set<String> pluralEndings;
  private final Set<String> singularEndings;

  private Conventions(Language language) {
    capitalisedNouns = language.says("nouns.capitalised");
    headFirst = language.manifest().get("head").orElse("").equals("left");
    WordClasses lists = new WordClasses(language.optionalFile(FILE));
    acronymLeadIns = lists.optional("before an acronym in brackets");
    acronymAlternatives = lists.optional("before an acronym after a comma");
    rangeWords = lists.optional("prepositions of ranges");
    capitalCodes = lists.optional("function words that are codes as capitals");
    participleEndings = lists.optional("endings of participles");
    adjectiveEndings = lists.optional("endings of adjectives");
    superlativeEndings = lists.optional("endings of superlatives");
    pluralEndings = lists.optional("endings of plurals");
    singularEndings = lists.optional("endings that only look plural");
    numbers =
        language.optionalFile("numbers.txt").dataLines().stream()
            .map(line -> List.of(line.split(" +", -1)))
            .toList();
    numberInitials = IntStream.range(0, 10).mapToObj(this::initials).toList();
    acronymSigns = lists.optional("signs in acronyms");
    lightHeads = lists.optional("heads that may be left out");
    ownPlurals = lists.optional("plurals with a sense of their own");
    rareNouns = lists.optional("nouns that are more often another word");
    vagueNouns = lists.optional("nouns of many senses");
    alwaysSolid = lists.optional("other words with a hyphen");
    falseHeads = lists.optional("never the end of a compound");
    particles = lists.optional("particles of compounds");
    spacedCompounds = lists.optional("compounds are also written").contains("apart");
  }

  public static Conventions of(Language language) {
    return SHARED.get(language);
  }

  /** Whether a function word of one letter is a code where a label has it as a capital. */
  public boolean isCodeAsCapital(String lower) {
    return capitalCodes.contains(lower);
  }

  /** The first letters of the words for a digit: <i>f</i> for <i>five</i> and <i>fifth</i>. */
  public List<String> numberInitials(int digit) {
    return numberInitials.get(digit);
  }

  private List<String> initials(int digit) {
    return numbers.stream()
        .filter(ways -> isFor(digit, ways.get(0)))
        .flatMap(List::stream)
        .filter(way -> Character.isLowerCase(way.charAt(0)))
        .map(way -> way.substring(0, 1))
        .distinct()
        .toList();
  }

  private static boolean isFor(int digit, String number) {
    return Character.digit(number.charAt(0), 10) == digit
        && (number.length() == 1 || !Character.isDigit(number.charAt(1)));
  }

  public boolean looksLikeParticiple(String lower) {
    return endsInAny(lower, participleEndings);
  }

  public boolean looksAdjectival(String lower) {
    return endsInAny(lower, adjectiveEndings);
  }

  public boolean looksPlural(String lower) {
    return endsInAny(lower, pluralEndings) && !endsInAny(lower, singularEndings);
  }

  private static boolean endsInAny(String word, Set<String> endings) {
    for (String ending : endings) {
      if (word.endsWith(ending)) {
        return true;
      }
    }
    return false;
  }
}
