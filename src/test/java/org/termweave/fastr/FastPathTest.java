package org.termweave.fastr;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termweave.fastr.Engine.Found;
import org.termweave.grammar.Metarule;
import org.termweave.grammar.Relation;
import org.termweave.grammar.RuleFile;
import org.termweave.grammar.Variation;
import org.termweave.language.Language;
import org.termweave.morphology.Lexicon;

/** The compiled grammar finds what {@link Interpreter} finds. */
class FastPathTest {
  /** Raise it with {@code -Dfuzz.scale=20} for a long run. */
  private static final int SCALE = Integer.getInteger("fuzz.scale", 1);

  /** Acronyms and elisions need the whole document, and use no metarule. */
  private static final int LOCAL = Variation.DEFAULT & ~Variation.ACRONYM.bit();

  /** Any refusal is as good as another. */
  private static final Comparator<Found> BEST =
      Comparator.comparingInt(
          found ->
              found.accepted()
                  ? 16 * found.relation().compareTo(Relation.SAME)
                      + Integer.bitCount(found.variation())
                  : 99);

  /** Terms, each word with the forms that may stand for it. */
  private static final Map<Language, List<String>> TERMS =
      Map.of(
          Language.of("en"),
          List.of(
              "kidney/kidneys/renal failure/failures",
              "blood cell/cells",
              "tumor/tumour blood cell/cells growth",
              "hypoplasia/hypoplastic of the/a thumb/thumbs",
              "gene/genes expression/expressed",
              "type 2/II diabetes",
              "lead/leads",
              "myocardium/myocardial"),
          Language.of("fr"),
          List.of(
              "énergie/énergies solaire/solaires/soleil",
              "vanne/vannes de/du isolement",
              "phase/phases du/de stator/statorique",
              "insuffisance rénale/rénal/rein chronique",
              "traitement/traiter de/des eau/eaux",
              "hépatite/hépatites C",
              "ferme"));

  private static final Map<Language, String> FILLERS =
      Map.of(
          Language.of("en"),
              "and and or , of of of the the in acute hepatic liver are may 1 ( ) non",
          Language.of("fr"),
              "et et ou , de de du la le manuelle aiguë aigus pompe est il B ( ) non");

  private int variants;
  private int refusals;

  @Test
  void onRandomGrammars() {
    Lexicon lexicon = Engine.ofRules(Language.of("en"), "", RandomGrammar.WORDS).lexicon;
    for (int seed = 0; seed < 200 * SCALE; seed++) {
      Random random = new Random(seed);
      RandomGrammar writer = new RandomGrammar(random);
      StringBuilder source = new StringBuilder();
      IntStream.range(0, 4).forEach(i -> source.append(writer.rule("T" + i % 3)));
      IntStream.range(0, 6).forEach(i -> source.append(writer.metarule("M" + i)));
      RuleFile file = Engine.read(source.toString());
      int variations = seed % 4 == 3 ? LOCAL & random.nextInt() : LOCAL;
      Engine engine =
          new Engine(lexicon, Engine.expand(file, Language.of("en")), file.metarules(), variations);
      // Now and then, a sentence is longer than any window that the parser may use.
      int length = seed % 25 == 0 ? 30 : 8;
      compare(engine, text(random, writer.terms, RandomGrammar.FILLERS, length), source.toString());
    }
    assertThat(variants).isGreaterThan(200);
    assertThat(refusals).isGreaterThan(100);
  }

  @Test
  void sharedValuesDoNotCountForAnAbsentNode() {
    String source =
        """
        Rule N1 -> N2 A3: <N1 label> = 'T' <N2 lemma> = 'cell' <A3 lemma> = 'renal' <N2 number> ! plural.
        Metarule NLast(X1 -> X2 X3) = X1 -> X2 X3 (X4 = ~X5 + A6):
          <X1 variation> = exact <X4 number> = <X1 number>.
        """;
    Lexicon lexicon = Engine.ofRules(Language.of("en"), "", RandomGrammar.WORDS).lexicon;
    RuleFile file = Engine.read(source);
    Engine engine =
        new Engine(lexicon, Engine.expand(file, Language.of("en")), file.metarules(), LOCAL);

    assertThat(engine.find("cell renal", false)).isEmpty();
    assertThat(engine.find("cell renal cells", false)).hasSize(1);
    compare(engine, "cell renal cells", source);
  }

  @ParameterizedTest
  @CsvSource({"EN,default", "FR,default", "EN,classic", "FR,classic"})
  void onTheBuiltInMetagrammars(Language language, String name) {
    List<List<List<String>>> terms =
        TERMS.get(language).stream()
            .map(
                term ->
                    Arrays.stream(term.split(" ")).map(word -> List.of(word.split("/"))).toList())
            .toList();
    String[] labels =
        TERMS.get(language).stream()
            .map(term -> term.replaceAll("/\\S*", ""))
            .toArray(String[]::new);
    List<Metarule> metarules = Engine.metarules(name, language);
    Engine engine =
        new Engine(Engine.lexicon(language), Engine.generate(language, labels), metarules, LOCAL);
    List<String> fillers = List.of(FILLERS.getOrDefault(language, "").split(" "));
    Random random = new Random(1);
    for (int round = 0; round < 25 * SCALE; round++) {
      compare(engine, text(random, terms, fillers, 5), name);
    }
    assertThat(variants).isPositive();
  }

  private static String text(
      Random random, List<List<List<String>>> terms, List<String> fillers, int length) {
    return RandomGrammar.sentence(random, terms, fillers, length)
        + "\n"
        + RandomGrammar.sentence(random, terms, fillers, 2);
  }

  /** Both have the same concepts at the same spans, and the fast path gives a best account. */
  private void compare(Engine engine, String text, String grammar) {
    List<Found> accounts = Interpreter.find(engine, text);
    for (boolean rejected : List.of(true, false)) {
      Map<String, List<Found>> expected =
          accounts.stream()
              .filter(found -> rejected || found.accepted())
              .collect(groupingBy(FastPathTest::key));
      List<Found> actual = engine.find(text, rejected);
      List<String> faults = new ArrayList<>();
      for (Found found : actual) {
        List<Found> same = expected.remove(key(found));
        if (same == null
            || !same.contains(found)
            || same.stream().anyMatch(other -> BEST.compare(other, found) < 0)) {
          faults.add("found " + found + ", expected the best of " + same);
        }
        variants += rejected && found.accepted() && !found.metarule().isEmpty() ? 1 : 0;
        refusals += found.accepted() ? 0 : 1;
      }
      expected.values().forEach(missed -> faults.add("missed " + missed));
      assertThat(faults)
          .as(
              "%s%nkinds %s, rejected %s:%n%s%n",
              grammar, Variation.label(engine.variations), rejected, text)
          .isEmpty();
    }
  }

  private static String key(Found found) {
    return found.concept() + " " + found.first() + "-" + found.last();
  }
}
