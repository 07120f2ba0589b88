package org.termweave.tagging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.termweave.language.Language;
import org.termweave.language.PerLanguage;
import org.termweave.morphology.Dictionary;
import org.termweave.morphology.Ending;
import org.termweave.morphology.TagDecoder;
import org.termweave.morphology.compound.CompoundDictionary;
import org.termweave.tagging.TaggedWord.Count;
import org.termweave.tagging.TaggedWord.Gender;
import org.termweave.text.BoundedCache;

/**
 * Writes a noun phrase as a dictionary would, in a language with cases: <i>erneuerbaren
 * Energien</i> becomes <i>erneuerbare Energie</i>. The manifest's {@code nominative} gives the
 * endings of adjectives.
 */
public final class Nominative {
  private static final String KEY = "nominative";
  private static final PerLanguage<Nominative> SHARED = new PerLanguage<>(Nominative::new);

  private final Language language;
  private final Map<Enum<?>, String> endings = new HashMap<>();
  private final List<Ending> declined;
  private final BoundedCache<List<TaggedWord>> readings;

  private Nominative(Language language) {
    this.language = language;
    for (String entry : language.words(KEY)) {
      String[] sides = entry.split(":", -1);
      Enum<?> mark = Marks.value(sides[0]);
      if (sides.length != 2 || !(mark instanceof Gender || mark == Count.PLURAL)) {
        throw language
            .manifest()
            .fault(KEY, "expected entries such as Masc:er or Plur:e, not '" + entry + "'");
      }
      endings.put(mark, sides[1]);
    }
    declined = language.words("adjective.endings").stream().map(e -> new Ending(e, "")).toList();
    readings = new BoundedCache<>(lemma -> TagLexicon.of(language).readings(lemma, false));
  }

  /** Null unless the pack's manifest has {@code nominative}. */
  public static @Nullable Nominative of(Language language) {
    return language.manifest().get(KEY).isPresent() ? SHARED.get(language) : null;
  }

  /** The first noun and its adjectives change. What follows them is a complement, and stays. */
  public String write(List<TaggedWord> words) {
    int head = 0;
    while (head < words.size() && !words.get(head).pos().isNoun()) {
      head++;
    }
    // A name keeps its number: Vereinte Nationen.
    boolean plural =
        head > 0
            && head < words.size()
            && words.get(head).number() == Count.PLURAL
            && words.get(0).pos() == Pos.ADJ
            && Character.isUpperCase(words.get(0).form().charAt(0));
    String ending =
        plural
            ? endings.get(Count.PLURAL)
            : head > 0 && head < words.size() ? ending(words.get(head), words.get(head - 1)) : null;
    StringJoiner label = new StringJoiner(" ");
    for (int i = 0; i < words.size(); i++) {
      TaggedWord word = words.get(i);
      if (i == head && plural) {
        label.add(plural(word));
      } else if (i == head || (words.size() == 1 && word.pos() == Pos.ADJ)) {
        label.add(word.lemma());
      } else if (i < head && ending != null && word.pos() == Pos.ADJ) {
        label.add(decline(word, ending));
      } else {
        label.add(word.spelling());
      }
    }
    return label.toString();
  }

  /**
   * Writes the words that rules match, among which a compound is several.
   *
   * @param modifies whether a word is a part of a compound that goes on
   */
  public String write(List<String> words, IntPredicate modifies) {
    List<String> tokens = new ArrayList<>();
    String open = "";
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      String token =
          i > 0 && !open.isEmpty() && words.get(i - 1).endsWith("-")
              ? open.substring(0, open.length() - 1) + word.toLowerCase(Locale.ROOT)
              : open + word;
      open =
          !modifies.test(i) || i + 1 == words.size()
              ? ""
              : token.endsWith("-") ? token : token + "-";
      if (open.isEmpty()) {
        tokens.add(token);
      }
    }
    return write(Tagger.of(language).tag(tokens));
  }

  /** The shortest plural of a noun is the one without the ending of a case. */
  private String plural(TaggedWord noun) {
    String shorter = noun.spelling().substring(0, noun.spelling().length() - 1);
    return !shorter.isEmpty()
            && readings.get(shorter).stream()
                .anyMatch(
                    one ->
                        one.pos() == Pos.NOUN
                            && one.number() != Count.SINGULAR
                            && one.lemma().equals(noun.lemma()))
        ? shorter
        : noun.spelling();
  }

  /** The ending that a noun's lemma asks for; null if its gender is not known. */
  private @Nullable String ending(TaggedWord noun, TaggedWord adjective) {
    for (TaggedWord lemma : readings.get(noun.lemma())) {
      if (lemma.pos().isNoun()) {
        if (lemma.number() == Count.PLURAL && noun.number() == Count.PLURAL) {
          return endings.get(Count.PLURAL);
        }
        for (TaggedWord witness : List.of(noun, lemma, adjective)) {
          if (witness.gender() != Gender.ANY) {
            return endings.get(witness.gender());
          }
        }
        return endings.get(firstGender(noun.lemma()));
      }
    }
    return null;
  }

  /** Of a noun's two genders, the masculine or else the feminine is the commoner as a rule. */
  private Gender firstGender(String lemma) {
    String last = lemma.substring(lemma.lastIndexOf('-') + 1);
    CompoundDictionary compounds = CompoundDictionary.of(language);
    return (compounds == null ? Dictionary.of(language).lookup(last) : compounds.entries(last))
        .stream()
            .map(entry -> Marks.of(TagDecoder.of(language).decode(entry.tag()).marks()))
            .filter(marks -> marks.pos() == Pos.NOUN && marks.gender() != Gender.ANY)
            .map(Marks::gender)
            .min(Comparator.naturalOrder())
            .orElse(Gender.ANY);
  }

  /** A name in the nominative, with the capitals that it was written with. */
  public static String withCapitals(String label, String written) {
    String[] words = label.split(" ", -1);
    String[] models = written.split(" ", -1);
    if (label.equalsIgnoreCase(written) || words.length != models.length) {
      return written;
    }
    for (int i = 0; i < words.length; i++) {
      if (!words[i].isEmpty()
          && !models[i].isEmpty()
          && Character.isUpperCase(models[i].charAt(0))) {
        words[i] = Character.toUpperCase(words[i].charAt(0)) + words[i].substring(1);
      }
    }
    return String.join(" ", words);
  }

  private String decline(TaggedWord adjective, String ending) {
    String spelling = adjective.spelling();
    // An adjective that is its own lemma takes no ending here: Berliner, or schnell as an adverb.
    if (!spelling.equalsIgnoreCase(adjective.lemma())) {
      for (Ending old : declined) {
        if (spelling.endsWith(old.form())) {
          return old.applyTo(spelling) + ending;
        }
      }
    }
    return spelling;
  }
}
