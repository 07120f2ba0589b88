package org.termweave.uima;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.jspecify.annotations.Nullable;
import org.termweave.io.file.UserFiles;
import org.termweave.language.Language;
import org.termweave.lexter.Learned;
import org.termweave.lexter.Rules;
import org.termweave.lexter.corpus.TaggedText;
import org.termweave.lexter.parsing.NounPhraseParser;
import org.termweave.lexter.parsing.Phrase;
import org.termweave.text.InputException;
import org.termweave.text.Spans;
import org.termweave.type.Boundary;
import org.termweave.type.CandidateLink;
import org.termweave.type.CandidateTerm;
import org.termweave.type.MaximalNounPhrase;
import org.termweave.uima.batch.DataPath;
import org.termweave.uima.cas.TaggedTexts;

/** Parses each maximal noun phrase into candidate terms, linked to their heads and expansions. */
@LanguageCapability({"en", "fr", "de", "es"})
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "org.termweave.type.MaximalNounPhrase"
    },
    outputs = "org.termweave.type.CandidateTerm")
public final class PhraseParser extends LanguageAnnotator {
  /** The path or URL of parsing rules to use in place of ours. */
  public static final String PARAM_PARSING_RULES = "parsingRules";

  @ConfigurationParameter(name = PARAM_PARSING_RULES, mandatory = false)
  private @Nullable String parsingRules;

  /** The path or URL of what was learned from a corpus. Unset: each document learns from itself. */
  public static final String PARAM_LEARNED = "learned";

  @ConfigurationParameter(name = PARAM_LEARNED, mandatory = false)
  private @Nullable String learnedFile;

  private Rules rules = Rules.standard();
  private @Nullable Learned learned;

  @Override
  void load(@Nullable Language only) {
    rules =
        parsingRules == null
            ? Rules.standard()
            : Rules.standard()
                .withParsing(only, UserFiles.read(DataPath.find(getContext(), parsingRules)));
    learned =
        learnedFile == null
            ? null
            : Learned.read(UserFiles.read(DataPath.find(getContext(), learnedFile)));
  }

  @Override
  void annotate(JCas cas, Language language) {
    if (!cas.getAnnotationIndex(CandidateTerm.class).isEmpty()) {
      return;
    }
    TaggedText text = TaggedTexts.of(cas, "", language);
    Spans phrases = phrases(cas, text);
    if (phrases.size() == 0 && hasUncutToken(cas, text)) {
      throw new InputException(
          "the document has no maximal noun phrases: run BoundarySplitter and MaximalPhraseExtractor first");
    }
    NounPhraseParser parser =
        rules.parser(text, learned == null ? Learned.groupsOf(text, rules, phrases) : learned);
    for (int i = 0; i < phrases.size(); i++) {
      // The two halves of a coordination share words, which are written once.
      Map<List<Object>, CandidateTerm> written = new HashMap<>();
      parser.parse(phrases.begin(i), phrases.end(i)).forEach(parse -> write(cas, parse, written));
    }
  }

  private static boolean hasUncutToken(JCas cas, TaggedText text) {
    int token = 0;
    for (Boundary boundary : cas.getAnnotationIndex(Boundary.class)) {
      while (token < text.size()
          && text.begin(token) >= boundary.getBegin()
          && text.end(token) <= boundary.getEnd()) {
        token++;
      }
    }
    return token < text.size();
  }

  /** The phrases as ranges of tokens. */
  private static Spans phrases(JCas cas, TaggedText text) {
    Spans phrases = new Spans(0);
    int from = 0;
    for (MaximalNounPhrase phrase : cas.getAnnotationIndex(MaximalNounPhrase.class)) {
      while (from < text.size() && text.begin(from) < phrase.getBegin()) {
        from++;
      }
      int to = from;
      while (to < text.size() && text.end(to) <= phrase.getEnd()) {
        to++;
      }
      if (to > from) {
        phrases.add(from, to);
      }
    }
    return phrases;
  }

  private static CandidateTerm write(
      JCas cas, Phrase phrase, Map<List<Object>, CandidateTerm> written) {
    List<Object> identity =
        List.of(phrase.begin(), phrase.end(), phrase.isCandidate() ? phrase.key() : "");
    CandidateTerm term = written.get(identity);
    if (term != null) {
      return term;
    }
    term = new CandidateTerm(cas, phrase.begin(), phrase.end());
    if (phrase.isCandidate()) {
      term.setTerm(phrase.form());
      term.setKey(phrase.key());
      term.setPattern(phrase.pattern());
    }
    term.setRule(phrase.rule());
    Phrase head = phrase.head();
    Phrase expansion = phrase.expansion();
    if (head != null && expansion != null) {
      FSArray<CandidateLink> parts = new FSArray<>(cas, 2);
      parts.set(0, link(cas, "head", write(cas, head, written)));
      parts.set(1, link(cas, "expansion", write(cas, expansion, written)));
      term.setParts(parts);
    }
    term.addToIndexes();
    written.put(identity, term);
    return term;
  }

  private static CandidateLink link(JCas cas, String role, CandidateTerm target) {
    CandidateLink link = new CandidateLink(cas);
    link.setRole(role);
    link.setTarget(target);
    return link;
  }
}
