package org.termweave.tagging;

import java.util.Arrays;
import java.util.List;
import org.termweave.language.Language;
import org.termweave.language.PerLanguage;
import org.termweave.morphology.Dictionary;
import org.termweave.tagging.TagModel.Factors;
import org.termweave.text.BoundedCache;

/**
 * Finds the likeliest readings of a sentence's words by an exact second-order Viterbi search, in
 * linear time. Thread-safe.
 */
@SuppressWarnings("EnumOrdinal")
public final class Tagger {
  private static final PerLanguage<Tagger> SHARED = new PerLanguage<>(Tagger::new);

  /** All that is known of a form out of context. */
  private static final class Form {
    final TaggedWord[] readings;
    final double[] priors;
    final int[] actsAs;
    final ContextRules.Places[] places;
    final Factors factors;

    Form(TaggedWord[] readings, ContextRules grammar, Factors factors) {
      this.readings = readings;
      this.factors = factors;
      priors = new double[readings.length];
      places = new ContextRules.Places[readings.length];
      actsAs = new int[readings.length];
      for (int r = 0; r < readings.length; r++) {
        priors[r] = readings.length == 1 ? 1 : grammar.prior(readings[r]);
        places[r] = grammar.places(readings[r]);
        actsAs[r] = grammar.actsAs(readings[r]).ordinal();
      }
    }
  }

  private final Dictionary dictionary;
  private final TagLexicon lexicon;
  private final TagModel model;
  private final ContextRules grammar;
  private final BoundedCache<Form> forms = new BoundedCache<>(token -> form(token, false));
  private final BoundedCache<Form> lowered = new BoundedCache<>(token -> form(token, true));

  private Tagger(Language language) {
    dictionary = Dictionary.of(language);
    lexicon = TagLexicon.of(language);
    model = new TagModel(language);
    grammar = new ContextRules(language.optionalFile("context.txt"), dictionary);
  }

  public static Tagger of(Language language) {
    return SHARED.get(language);
  }

  /** One reading for each token of a sentence. The tokens are as written in the text. */
  public List<TaggedWord> tag(List<String> tokens) {
    Form[] sentence = new Form[tokens.size()];
    Factors[] factors = new Factors[sentence.length];
    for (int i = 0; i < sentence.length; i++) {
      sentence[i] = (Capitals.inRun(tokens, i) ? lowered : forms).get(tokens.get(i));
      factors[i] = sentence[i].factors;
    }
    return sentence.length == 0 ? List.of() : search(sentence, factors);
  }

  private Form form(String token, boolean amongCapitals) {
    String word = dictionary.word(token);
    TaggedWord[] readings = lexicon.readings(word, amongCapitals).toArray(TaggedWord[]::new);
    // The models have seen few words in capitals, and take them all for names.
    return new Form(
        readings, grammar, model.factors(Capitals.all(word) ? readings[0].spelling() : word));
  }

  /** A state is a pair of readings, of a word and of the one before it. */
  private List<TaggedWord> search(Form[] sentence, Factors[] factors) {
    int[][] back = new int[sentence.length][];
    double[] context = new double[TagModel.TAGS];
    double[] scores = {1};
    for (int i = 0; i < sentence.length; i++) {
      model.context(factors, i, context);
      back[i] = new int[width(sentence, i - 1) * width(sentence, i)];
      scores = advance(sentence, i, context, scores, back[i]);
    }
    int state = 0;
    for (int s = 1; s < scores.length; s++) {
      state = scores[s] > scores[state] ? s : state;
    }
    TaggedWord[] words = new TaggedWord[sentence.length];
    for (int i = sentence.length - 1; i >= 0; i--) {
      words[i] = sentence[i].readings[state % width(sentence, i)];
      state = back[i][state];
    }
    return Arrays.asList(words);
  }

  private double[] advance(Form[] sentence, int i, double[] context, double[] scores, int[] back) {
    TaggedWord[] readings = sentence[i].readings;
    int lasts = width(sentence, i - 1);
    double[] next = new double[back.length];
    double best = Double.MIN_NORMAL;
    for (int state = 0; state < scores.length; state++) {
      int last = state % lasts;
      float[] history =
          model.history(tag(sentence, i - 2, state / lasts), tag(sentence, i - 1, last));
      double total = 0;
      for (int tag = 0; tag < context.length; tag++) {
        total += context[tag] * history[tag];
      }
      for (int r = 0; r < readings.length; r++) {
        int tag = readings[r].pos().ordinal();
        double score = scores[state] * sentence[i].priors[r] * context[tag] * history[tag] / total;
        if (i > 0) {
          ContextRules.Places before = i > 1 ? sentence[i - 2].places[state / lasts] : null;
          score *= grammar.fit(before, sentence[i - 1].places[last], sentence[i].places[r]);
        } else {
          score *= grammar.opening(readings[r]);
        }
        int target = last * readings.length + r;
        if (score > next[target]) {
          next[target] = score;
          back[target] = state;
          best = Math.max(best, score);
        }
      }
    }
    for (int state = 0; state < next.length; state++) {
      next[state] /= best;
    }
    return next;
  }

  private static int width(Form[] sentence, int i) {
    return i < 0 ? 1 : sentence[i].readings.length;
  }

  private static int tag(Form[] sentence, int i, int reading) {
    return i < 0 ? TagModel.START : sentence[i].actsAs[reading];
  }
}
