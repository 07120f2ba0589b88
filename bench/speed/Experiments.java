package speed;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.termweave.fastr.Detector;
import org.termweave.fastr.engine.AnalysedText;
import org.termweave.fastr.engine.Grammar;
import org.termweave.grammar.Metagrammars;
import org.termweave.grammar.Metarule;
import org.termweave.grammar.RuleReader;
import org.termweave.grammar.Slot;
import org.termweave.grammar.TermEntry;
import org.termweave.grammar.TermRule;
import org.termweave.grammar.Variation;
import org.termweave.grammar.generation.RuleGenerator;
import org.termweave.grammar.generation.Synonyms;
import org.termweave.morphology.Lexicon;
import org.termweave.morphology.Reading;
import org.termweave.morphology.Words;
import org.termweave.text.Spans;

/** The FASTR papers' experiments on speed: the warm engine, from raw text, without UIMA. */
public final class Experiments {
  private static final int STEPS = 6;

  private final Workload work;
  private final List<Metarule> metarules;
  private final List<TermEntry> labels;

  private Experiments(Workload work) {
    this.work = work;
    metarules =
        shuffled(
            RuleReader.read(requireNonNull(Metagrammars.builtIn("default", work.language())))
                .metarules());
    labels = shuffled(work.labels());
  }

  public static void main(String[] args) throws IOException {
    Experiments experiments = new Experiments(Workload.of(args));
    Files.writeString(
        Path.of(args[3]), Curve.svg(experiments.byTerms(), experiments.byMetarules()));
    experiments.byAnchors();
  }

  private Curve byTerms() {
    Tables.header(
        "Words a second by the number of labels", "Labels", "Terms and variants", "Terms alone");
    // The compiler should have seen the whole task before the small ones are timed.
    speed(grammar(labels.size(), metarules, Variation.DEFAULT, false));
    Curve curve = new Curve("Labels", true, new ArrayList<>());
    for (long count = 1; count < 10L * labels.size(); count *= 10) {
      int size = (int) Math.min(count, labels.size());
      double all = speed(grammar(size, metarules, Variation.DEFAULT, false));
      Tables.row(
          "%,d | %,.0f | %,.0f",
          size, all, speed(grammar(size, List.of(), Variation.EXACT, false)));
      curve.points().add(new Curve.Point(size, all));
    }
    return curve;
  }

  private Curve byMetarules() {
    Tables.header("Words a second by the number of metarules", "Metarules", "All the labels");
    Curve curve = new Curve("Metarules", false, new ArrayList<>());
    for (int step = 0; step < STEPS; step++) {
      int size = metarules.size() * step / (STEPS - 1);
      double all =
          speed(grammar(labels.size(), metarules.subList(0, size), Variation.DEFAULT, false));
      Tables.row("%d | %,.0f", size, all);
      curve.points().add(new Curve.Point(size, all));
    }
    return curve;
  }

  private void byAnchors() {
    Tables.header("Anchors", "On", "Rules that hang from a word of the text", "Words a second");
    for (boolean heads : List.of(true, false)) {
      Grammar grammar = grammar(labels.size(), metarules, Variation.DEFAULT, heads);
      Tables.row(
          "%s | %.1f | %,.0f",
          heads ? "The head" : "The rarest word", load(grammar), speed(grammar));
    }
  }

  private Grammar grammar(int size, List<Metarule> some, int variations, boolean onHeads) {
    Lexicon lexicon = Lexicon.of(work.language());
    List<TermRule> rules =
        RuleGenerator.generate(labels.subList(0, size), lexicon, Synonyms.NONE, warning -> {});
    if (onHeads) {
      rules =
          rules.stream()
              .map(
                  rule ->
                      rule.anchoredOn(
                          Slot.head(rule.slots(), 0, rule.slots().size(), work.language())))
              .toList();
    }
    return new Grammar(rules, some, variations, lexicon);
  }

  private double speed(Grammar grammar) {
    Detector detector = new Detector(grammar);
    Runnable pass =
        () -> {
          for (String text : work.documents()) {
            detector.detect(AnalysedText.of(grammar, words(text, grammar)), true, false);
          }
        };
    return work.words() / Processes.warmSeconds(3, pass);
  }

  /**
   * The mean number of rules that the {@link org.termweave.fastr.engine.Activator} has to look at
   * for a word.
   */
  private double load(Grammar grammar) {
    Map<String, Integer> anchored = new HashMap<>();
    for (int number = 0; number < grammar.size(); number++) {
      TermRule rule = grammar.rule(number);
      rule.slots().get(rule.anchor()).lemmas().forEach(one -> anchored.merge(one, 1, Integer::sum));
    }
    long rules = 0;
    for (String text : work.documents()) {
      Words words = words(text, grammar);
      for (int word = 0; word < words.size(); word++) {
        rules +=
            words.form(word).readings().stream()
                .map(Reading::lemma)
                .distinct()
                .mapToInt(lemma -> anchored.getOrDefault(lemma, 0))
                .sum();
      }
    }
    return (double) rules / work.words();
  }

  private Words words(String text, Grammar grammar) {
    Spans tokens = work.language().tokenizer().tokens(text);
    Spans sentences = work.language().sentenceSplitter().sentences(text, tokens);
    Words words = new Words(tokens.size());
    for (int token = 0, sentence = 0; token < tokens.size(); token++) {
      grammar.lexicon().splitter().add(text, tokens.begin(token), tokens.end(token), 0, words);
      if (tokens.end(token) == sentences.end(sentence)) {
        words.endSentence();
        sentence++;
      }
    }
    return words;
  }

  private static <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, new Random(1994));
    return copy;
  }
}
