package org.termweave.morphology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.termweave.language.Language;
import org.termweave.language.PerLanguage;
import org.termweave.morphology.Declensions.Numbered;
import org.termweave.text.ArrowLine;
import org.termweave.text.BoundedCache;
import org.termweave.text.SourceText;

/**
 * Says what a tag stands for, by lines such as {@code SUB:*:PLU:* -> NOUN Plur N[2]}. Every line
 * whose pattern fits the tag applies, and a later line overrides an earlier one. Thread-safe.
 */
public final class TagDecoder {
  private static final PerLanguage<TagDecoder> DICTIONARY =
      new PerLanguage<>(language -> new TagDecoder(language.optionalFile("tags.txt")));

  /** Tags come from files, and from other components that may make up any number of them. */
  private final BoundedCache<Meaning> meanings = new BoundedCache<>(this::combine);

  private final List<Rule> rules = new ArrayList<>();

  /** What a tag stands for. */
  public static final class Meaning {
    private final List<String> marks = new ArrayList<>(0);
    final Map<String, Set<String>> features = new HashMap<>();
    @Nullable List<Numbered> cases;
    String lemma = "";

    /** The length of the pattern that gave the cases, without its stars. */
    int precision;

    private Meaning() {}

    /** The bare words, such as {@code NOUN} and {@code Plur}, in the order of their lines. */
    public List<String> marks() {
      return marks;
    }
  }

  private record Rule(ArrowLine line, List<String> patterns, Meaning meaning) {}

  public TagDecoder(SourceText source) {
    for (ArrowLine line : ArrowLine.read(source)) {
      List<String> patterns = new ArrayList<>();
      for (String pattern : line.left().split("\\|", -1)) {
        patterns.add(pattern.strip());
      }
      rules.add(new Rule(line, patterns, meaning(line)));
    }
  }

  /** The decoder of the tags of a language's dictionary. */
  public static TagDecoder of(Language language) {
    return DICTIONARY.get(language);
  }

  public Meaning decode(String tag) {
    return meanings.get(tag);
  }

  /** Refuses the first line that has a mark which its reader does not know. */
  public void checkMarks(Set<String> known) {
    for (Rule rule : rules) {
      for (String mark : rule.meaning.marks) {
        if (!known.contains(mark)) {
          throw rule.line.fault("'" + mark + "' is no part of speech, gender, number or verb form");
        }
      }
    }
  }

  private static Meaning meaning(ArrowLine line) {
    Meaning meaning = new Meaning();
    List<Numbered> cases = new ArrayList<>();
    for (String word : line.right()) {
      int equals = word.indexOf('=');
      if (word.startsWith("lemma=")) {
        meaning.lemma = word.substring(equals + 1);
        if (!List.of("entry", "form", "singular").contains(meaning.lemma)) {
          throw line.fault("expected lemma=entry, lemma=form or lemma=singular");
        }
      } else if (equals > 0) {
        meaning.features.put(
            word.substring(0, equals), Set.copyOf(List.of(word.substring(equals + 1).split(","))));
      } else if (word.endsWith("]")) {
        meaning.cases = cases;
        if (!word.equals("[]")) {
          cases.add(numbered(word, line));
        }
      } else {
        meaning.marks.add(word);
      }
    }
    return meaning;
  }

  private static Numbered numbered(String word, ArrowLine line) {
    int bracket = word.indexOf('[');
    int category = bracket < 0 ? 0 : Category.named(word.substring(0, bracket));
    try {
      if (Integer.bitCount(category) == 1) {
        return new Numbered(
            Category.first(category), Integer.parseInt(word, bracket + 1, word.length() - 1, 10));
      }
    } catch (NumberFormatException e) {
      throw line.fault("expected the number of a case in '" + word + "'");
    }
    throw line.fault("expected a case such as N[2], not '" + word + "'");
  }

  private Meaning combine(String tag) {
    Meaning all = new Meaning();
    for (Rule rule : rules) {
      for (String pattern : rule.patterns) {
        if (fits(pattern, 0, tag, 0)) {
          Meaning one = rule.meaning;
          all.marks.addAll(one.marks);
          all.features.putAll(one.features);
          all.lemma = one.lemma.isEmpty() ? all.lemma : one.lemma;
          if (one.cases != null) {
            all.cases = one.cases;
            all.precision = pattern.replace("*", "").length();
          }
          break;
        }
      }
    }
    return all;
  }

  /** In a pattern, {@code ?} is any character and {@code *} any number of them. */
  private static boolean fits(String pattern, int from, String tag, int at) {
    if (from == pattern.length()) {
      return at == tag.length();
    }
    char c = pattern.charAt(from);
    if (c == '*') {
      return fits(pattern, from + 1, tag, at)
          || (at < tag.length() && fits(pattern, from, tag, at + 1));
    }
    return at < tag.length()
        && (c == '?' || c == tag.charAt(at))
        && fits(pattern, from + 1, tag, at + 1);
  }
}
