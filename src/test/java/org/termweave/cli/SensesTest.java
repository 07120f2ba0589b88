package org.termweave.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.termweave.api.Indexer;

/** A thesaurus's links drop a lone word that the text means in another sense. */
class SensesTest {
  private static final List<String> OTHERS =
      List.of(
          ("violin viola cello oboe flute clarinet bassoon trumpet trombone tuba harp piano guitar"
                  + " banjo mandolin accordion saxophone xylophone timpani cymbal")
              .split(" "));

  /** Names enough concepts for missing support to count, and is longer than support reaches. */
  private static final String PROGRAMME =
      OTHERS.stream().map(name -> " We heard the " + name + " that evening.").collect(joining());

  private static final String MUSIC =
      list(
          "S1\tKey\tS2",
          "S2\tTonality\t",
          "S3\tBow (strings)\tS4",
          "S4\tRosin\t",
          "S5\tBow (etiquette)\tS6",
          "S6\tApplause\t",
          "S7\tScore\tS8",
          "S8\tNotation\t",
          "S9\tG (note)\tS2");

  private static final String LOST = "He lost the key to the hall." + PROGRAMME;

  private Workspace work = new Workspace(Path.of(""));

  @BeforeEach
  void open(@TempDir Path folder) {
    work = new Workspace(folder);
  }

  /** A thesaurus of many fields, with these rows among its own. */
  private static String list(String... rows) {
    return withLinked(1000, rows);
  }

  private static String withLinked(int concepts, String... rows) {
    Stream<String> filling =
        IntStream.range(0, concepts)
            .mapToObj(i -> "F" + i + "\tOpus " + i + "\tF" + (i + 1) % concepts);
    return Stream.concat(
            Stream.concat(Stream.of(rows), filling),
            OTHERS.stream().map(name -> name + "\t" + name + "\t"))
        .collect(joining("\n", "id\tterm\tbroader\n", "\n"));
  }

  private List<String> ids(String terms, String text, Object... options) {
    return work.run("index", terms, text, options).rows("id").stream()
        .filter(id -> id.startsWith("S"))
        .toList();
  }

  @Test
  void aNounOfManySensesNeedsANeighbourNearby() {
    assertThat(ids(MUSIC, LOST)).isEmpty();
    assertThat(ids(MUSIC, LOST + " Its tonality was odd.")).containsExactly("S2");
    assertThat(ids(MUSIC, "The key sets the tonality." + PROGRAMME)).containsExactly("S1", "S2");
  }

  @Test
  void aSmallThesaurusNeedsNoSupportWhetherCompiledOrNot() {
    Path compiled = work.folder().resolve("music.twv");
    Path text = work.file("lost.txt", LOST);
    for (int others : List.of(997, 998)) {
      String terms = withLinked(others, "S1\tKey\tS2", "S2\tTonality\t");
      Invocation.of(
          "compile", "--lang", "en", "--terms", work.file("music.tsv", terms), "--out", compiled);

      assertThat(ids(terms, LOST).contains("S1")).isEqualTo(others == 997);
      assertThat(Invocation.of("index", "--terms", compiled, text).rows("id").contains("S1"))
          .isEqualTo(others == 997);
    }
  }

  @Test
  void aSmallThesaurusStillChoosesAmongItsOwnSenses() {
    String terms =
        withLinked(
            0, "S3\tBow (strings)\tS4", "S4\tRosin\t", "S5\tBow (etiquette)\tS6", "S6\tApplause\t");
    assertThat(ids(terms, "The bow needs rosin." + PROGRAMME)).containsExactly("S3", "S4");
  }

  @Test
  void aSecondListTakesNoMatchFromTheFirst() {
    Path second =
        work.file("second.tsv", "id\tterm\nT1\tport\nT2\tquay\nT3\tberth\nT4\tpier\nT5\tdock\n");
    String first = "id\tterm\nS1\tPorts\nS2\tChina\n";
    String text = "The port ships china.";

    assertThat(ids(first, text)).containsExactly("S1", "S2");
    assertThat(ids(first, text, "--terms", second)).containsExactly("S1", "S2");
  }

  @Test
  void aWordInDoubtGivesNoSupport() {
    String terms = list("S1\tKey\tS2", "S2\tScale\t");
    assertThat(ids(terms, "The key fits the scale." + PROGRAMME)).isEmpty();
  }

  @Test
  void aQualifiedLabelDoesNotMatchBareBesideTheBareOne() {
    String terms = list("S1\tBow\t", "S3\tBow (strings)\tS4", "S4\tRosin\t");
    assertThat(ids(terms, "The bow needs rosin." + PROGRAMME)).containsExactly("S1", "S4");
  }

  @Test
  void evaluateGivesTheRefusalAsTheCauseOfAMiss() {
    Path gold = work.file("gold.tsv", work.run("index", MUSIC, LOST, "--all-senses").out());
    Path errors = work.folder().resolve("errors.tsv");
    work.run("evaluate", MUSIC, LOST, "--gold", gold, "--errors", errors);
    assertThat(errors).content().containsPattern("missed\t.*\tS1\t.*\trejected\t");
  }

  @Test
  void theApiLiftsTheRefusalToo() {
    Path terms = work.file("terms.tsv", MUSIC);
    for (boolean all : List.of(false, true)) {
      try (Indexer indexer = Indexer.builder().terms(terms).allSenses(all).build()) {
        assertThat(indexer.index(LOST).stream().anyMatch(match -> match.id().equals("S1")))
            .isEqualTo(all);
      }
    }
  }

  @Test
  void supportInOnePlaceHoldsForTheDocument() {
    assertThat(ids(MUSIC, "The key sets the tonality." + PROGRAMME + " The key changed."))
        .containsExactly("S1", "S2", "S1");
  }

  @Test
  void rareSupportHoldsOnlyForTheMatchBesideIt() {
    String keys = PROGRAMME + " One key, a spare key and a third key were lost.";
    assertThat(ids(MUSIC, "The key sets the tonality." + keys)).containsExactly("S1", "S2");
  }

  @Test
  void aLetterNeedsSupportAndItsQualifierGivesIt() {
    assertThat(ids(MUSIC, "We met in hall G at noon." + PROGRAMME)).isEmpty();
    assertThat(ids(MUSIC, "The last note was G again." + PROGRAMME)).containsExactly("S9");
  }

  @Test
  void ofTwoSensesTheOneWithSupportStays() {
    assertThat(ids(MUSIC, "The bow needs rosin." + PROGRAMME)).containsExactly("S3", "S4");
    assertThat(ids(MUSIC, "A bow, then applause." + PROGRAMME)).containsExactly("S5", "S6");
    assertThat(ids(MUSIC, "What a bow!" + PROGRAMME)).containsExactlyInAnyOrder("S3", "S5");
  }

  @Test
  void otherWordsShortTextsAndConceptsWithoutLinksLoseNothing() {
    assertThat(ids(MUSIC, "He lost the score." + PROGRAMME)).containsExactly("S7");
    assertThat(ids(MUSIC, "He lost the key to the hall.")).containsExactly("S1");
    assertThat(ids(list("S1\tkey (music)\t", "S7\tScore\tS8"), LOST)).containsExactly("S1");
  }

  @ParameterizedTest
  @CsvSource({
    "fr, Mesures, Il a pris une mesure.",
    "de, Satz, Der Satz hat kein Verb.",
    "es, Escalas, El vuelo hizo una escala."
  })
  void eachLanguageHasItsNouns(String language, String label, String sentence) {
    String terms = list("S1\t" + label + "\tS2", "S2\tTempo\t");
    String text = sentence + " " + String.join(", ", OTHERS) + ".";
    assertThat(ids(terms, text, "--lang", language)).isEmpty();
    assertThat(ids(terms, text + " Tempo!", "--lang", language)).containsExactly("S1", "S2");
  }

  @Test
  void aListOfNounsMeansTheNounOfAWordThatIsAlsoAnAdjective() {
    String nouns =
        Stream.of(
                ("violon alto flûte harpe piano guitare orgue tambour trompette clarinette basson"
                        + " chanson opéra ballet orchestre chorale refrain couplet mélodie rythme"
                        + " gamme archet corde clavier pédale concerto sonate valse tango menuet"
                        + " hôtel auberge valise billet train avion bateau gare plage musée")
                    .split(" "))
            // A list may have a word in three spellings, and each counts.
            .flatMap(noun -> Stream.of(noun, noun + "s", noun.toUpperCase(Locale.ROOT)))
            .collect(joining("\n", "étranger\n", "\n"));
    String text = "Un étranger lit la presse étrangère.";
    assertThat(work.run("index", nouns, text, "--lang", "fr").rows("text"))
        .containsExactly("étranger");
    String adjectives =
        "aérien\nferroviaire\nfluvial\nhôtelière\nmaritime\nmusical\ntouristique\nurbain\nrythmé\nlumineux";
    assertThat(work.run("index", nouns + adjectives, text, "--lang", "fr").rows("text"))
        .containsExactly("étranger", "étrangère");
  }

  @Test
  void aLabelThatMustStayPluralHasNoAdjective() {
    String terms = "id\tterm\nS1\tMedicine\nS2\tMedicines\n";
    assertThat(ids(terms, "She has a medical degree.")).containsExactly("S1");
  }

  @Test
  void theRefusalIsListedExplainedAndCanBeLifted() {
    assertThat(work.run("index", MUSIC, LOST, "--rejected").rows("id", "status", "metarule"))
        .contains("S1|rejected|OtherSense");
    assertThat(Invocation.of("explain", "--terms", work.file("terms.tsv", MUSIC), LOST).out())
        .contains(
            "'key' as Key [S1]: dropped, as another sense; --all-senses keeps it",
            "too little nearby is linked to the concept");
    assertThat(ids(MUSIC, LOST, "--all-senses")).containsExactly("S1");
  }

  @Test
  void correctionsTeachThatTheSenseIsRight() {
    Path profile = work.folder().resolve("music.profile");
    String text = "The key is bright, and the key is high; this key suits us." + PROGRAMME;
    Path gold = work.file("gold.tsv", work.run("index", MUSIC, text, "--all-senses").out());
    assertThat(work.run("learn", MUSIC, text, "--gold", gold, "--out", profile).code()).isZero();
    assertThat(ids(MUSIC, LOST, "--profile", profile)).containsExactly("S1");
  }
}
