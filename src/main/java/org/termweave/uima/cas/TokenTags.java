package org.termweave.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_ADJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_ADP;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_ADV;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_AUX;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_CONJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_DET;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_INTJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NOUN;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NUM;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PART;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PRON;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PROPN;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PUNCT;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_SCONJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_SYM;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_VERB;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_X;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.termweave.language.Language;
import org.termweave.language.PerLanguage;
import org.termweave.lexter.corpus.CorpusWord;
import org.termweave.tagging.Marks;
import org.termweave.tagging.Pos;
import org.termweave.tagging.TagLexicon;
import org.termweave.tagging.TaggedWord;
import org.termweave.tagging.TaggedWord.VerbForm;
import org.termweave.text.BoundedCache;
import org.termweave.text.InputException;

/** Reads and writes the DKPro annotations of a token, whichever tagger made them. */
public final class TokenTags {
  /** A token's reading, and what a tagger had said of it. */
  private static final class Seen {
    final Pos pos;
    final @Nullable String lemma;
    final VerbForm verbForm;
    final TaggedWord reading;

    /** The way that the same token was seen in before. */
    final @Nullable Seen earlier;

    /** Made when extraction first asks. Threads may race to set it. */
    @Nullable CorpusWord word;

    Seen(
        Pos pos,
        @Nullable String lemma,
        VerbForm verbForm,
        TaggedWord reading,
        @Nullable Seen earlier) {
      this.pos = pos;
      this.lemma = lemma;
      this.verbForm = verbForm;
      this.reading = reading;
      this.earlier = earlier;
    }
  }

  /** For each token, the last of the few ways in which it has been tagged. */
  private static final PerLanguage<BoundedCache<AtomicReference<@Nullable Seen>>> READINGS =
      new PerLanguage<>(language -> new BoundedCache<>(token -> new AtomicReference<>()));

  private static final int MAX_WAYS = 16;
  private static final Map<String, Pos> TAGS = new HashMap<>();
  private static final List<String> FEATURES = List.of("Gender", "Number", "Tense", "VerbForm");
  private static final Map<List<@Nullable String>, String> VALUES = new ConcurrentHashMap<>();

  static {
    for (Pos pos : Pos.values()) {
      TAGS.put(pos.tag(), pos);
    }
    TAGS.put("CONJ", Pos.CCONJ);
    TAGS.put("P+D", Pos.ADP_DET);
  }

  private final JCas cas;
  private final Language language;
  private final BoundedCache<AtomicReference<@Nullable Seen>> readings;
  private boolean attached;

  public TokenTags(JCas cas, Language language) {
    this.cas = cas;
    this.language = language;
    readings = READINGS.get(language);
  }

  private void attachIfBare(Token token) {
    if (!attached && (token.getPos() == null || token.getLemma() == null)) {
      attached = true;
      LooseLayers.attach(cas);
    }
  }

  public boolean isTagged(Token token) {
    attachIfBare(token);
    return token.getPos() != null;
  }

  public TaggedWord read(Token token) {
    return seen(token).reading;
  }

  /** The same, as extraction needs it. */
  CorpusWord word(Token token) {
    Seen seen = seen(token);
    CorpusWord word = seen.word;
    if (word == null) {
      word = CorpusWord.of(language, seen.reading);
      seen.word = word;
    }
    return word;
  }

  private Seen seen(Token token) {
    attachIfBare(token);
    POS tag = token.getPos();
    if (tag == null) {
      throw new InputException(
          "the token '" + token.getText() + "' has no part of speech: run PosTagger first");
    }
    Pos pos = pos(tag);
    String lemma = token.getLemmaValue();
    VerbForm verbForm = verbForm(tag, token.getMorph());
    String text = token.getText();
    AtomicReference<@Nullable Seen> last = readings.get(text);
    int ways = 0;
    for (Seen seen = last.get(); seen != null; seen = seen.earlier, ways++) {
      if (seen.pos == pos && seen.verbForm == verbForm && Objects.equals(seen.lemma, lemma)) {
        return seen;
      }
    }
    TaggedWord word = TagLexicon.of(language).reading(text, pos, lemma, verbForm);
    Seen seen = new Seen(pos, lemma, verbForm, word, last.get());
    if (ways < MAX_WAYS) {
      last.set(seen);
    }
    return seen;
  }

  /** Writes what the token lacks. */
  public void complete(Token token, TaggedWord word) {
    attachIfBare(token);
    if (token.getPos() == null) {
      POS pos = create(word.pos());
      pos.setPosValue(word.pos().tag());
      pos.setCoarseValue(word.pos() == Pos.ADP_DET ? Pos.ADP.tag() : word.pos().tag());
      token.setPos(over(token, pos));
    }
    if (token.getLemma() == null) {
      Lemma lemma = new Lemma(cas);
      lemma.setValue(word.lemma());
      token.setLemma(over(token, lemma));
    }
    if (token.getMorph() == null) {
      addFeatures(token, word);
    }
  }

  private void addFeatures(Token token, TaggedWord word) {
    String gender =
        switch (word.gender()) {
          case MASCULINE -> "Masc";
          case FEMININE -> "Fem";
          case NEUTER -> "Neut";
          case ANY -> null;
        };
    String number =
        switch (word.number()) {
          case SINGULAR -> "Sing";
          case PLURAL -> "Plur";
          case ANY -> null;
        };
    String verbForm =
        switch (word.verbForm()) {
          case FINITE -> "Fin";
          case INFINITIVE -> "Inf";
          case PAST_PARTICIPLE, PRESENT_PARTICIPLE -> "Part";
          case NONE -> null;
        };
    if (gender == null && number == null && verbForm == null) {
      return;
    }
    String tense =
        word.verbForm() == VerbForm.PAST_PARTICIPLE
            ? "Past"
            : word.verbForm() == VerbForm.PRESENT_PARTICIPLE ? "Pres" : null;
    MorphologicalFeatures features = new MorphologicalFeatures(cas);
    features.setGender(gender);
    features.setNumber(number);
    features.setTense(tense);
    features.setVerbForm(verbForm);
    features.setValue(
        VALUES.computeIfAbsent(Arrays.asList(gender, number, tense, verbForm), TokenTags::conll));
    token.setMorph(over(token, features));
  }

  private static String conll(List<@Nullable String> values) {
    StringJoiner joined = new StringJoiner("|");
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) != null) {
        joined.add(FEATURES.get(i) + "=" + values.get(i));
      }
    }
    return joined.toString();
  }

  private static <T extends Annotation> T over(Token token, T annotation) {
    annotation.setBegin(token.getBegin());
    annotation.setEnd(token.getEnd());
    annotation.addToIndexes();
    return annotation;
  }

  private POS create(Pos pos) {
    return switch (pos) {
      case NOUN -> new POS_NOUN(cas);
      case PROPN -> new POS_PROPN(cas);
      case ADJ -> new POS_ADJ(cas);
      case VERB -> new POS_VERB(cas);
      case AUX -> new POS_AUX(cas);
      case ADV -> new POS_ADV(cas);
      case DET -> new POS_DET(cas);
      case PRON -> new POS_PRON(cas);
      case SCONJ -> new POS_SCONJ(cas);
      case PART -> new POS_PART(cas);
      case NUM -> new POS_NUM(cas);
      case INTJ -> new POS_INTJ(cas);
      case SYM -> new POS_SYM(cas);
      case PUNCT -> new POS_PUNCT(cas);
      case X -> new POS_X(cas);
      case ADP, ADP_DET -> new POS_ADP(cas);
      case CCONJ -> new POS_CONJ(cas);
    };
  }

  /** The fine tag if it is a universal one, or else the coarse tag, or else the type's name. */
  private static Pos pos(POS tag) {
    Pos pos = TAGS.get(tag.getPosValue());
    if (pos == null) {
      pos = TAGS.get(tag.getCoarseValue());
    }
    if (pos == null) {
      pos = TAGS.get(tag.getType().getShortName().replace("POS_", ""));
    }
    if (pos == null && tag.getPosValue() != null && tag.getPosValue().contains("+")) {
      pos = TAGS.get(tag.getPosValue().substring(0, tag.getPosValue().indexOf('+')));
    }
    if (pos == null) {
      throw new InputException(
          "the tag '"
              + tag.getPosValue()
              + "' is no Universal Dependencies tag: give its tagger a mapping, or leave tagging to PosTagger");
    }
    return pos;
  }

  private static VerbForm verbForm(POS tag, @Nullable MorphologicalFeatures features) {
    String form =
        features == null || features.getVerbForm() == null
            ? tag.getPosValue()
            : features.getVerbForm();
    VerbForm named =
        switch (String.valueOf(form)) {
          case "Fin" -> VerbForm.FINITE;
          case "Inf" -> VerbForm.INFINITIVE;
          case "Ger" -> VerbForm.PRESENT_PARTICIPLE;
          case "Part" -> VerbForm.PAST_PARTICIPLE;
          default -> form == null ? VerbForm.NONE : Marks.ofOutsideTag(form).verbForm();
        };
    return named == VerbForm.PAST_PARTICIPLE
            && features != null
            && "Pres".equals(features.getTense())
        ? VerbForm.PRESENT_PARTICIPLE
        : named;
  }
}
