package org.termweave.uima.cas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.termweave.fastr.Overlaps;
import org.termweave.fastr.engine.AnalysedText;
import org.termweave.fastr.engine.TermMatch;
import org.termweave.grammar.TermEntry;
import org.termweave.grammar.Variation;
import org.termweave.text.InputException;
import org.termweave.type.RejectedVariant;
import org.termweave.type.TermOccurrence;
import org.termweave.type.TermVariant;
import org.termweave.type.TermWord;
import org.termweave.type.TermWordLink;

/** Writes the matches of one grammar into the CAS, and reads back what overlaps depend on. */
public final class MatchAnnotations {
  private static final int[] NO_GAPS = {};
  private static final int MOST_DIGITS = 9;

  private final JCas cas;
  private final AnalysedText text;
  private final String grammar;
  private final UnaryOperator<String> sources;
  private final boolean old;
  private final FreshFeature conceptId;
  private final FreshFeature term;
  private final FreshFeature preferred;
  private final FreshFeature variation;
  private final FreshFeature relation;
  private final FreshFeature metarule;
  private final FreshFeature source;
  private final FreshFeature chain;

  /** {@code sources} gives the name of a term list for its location. */
  public MatchAnnotations(
      JCas cas, AnalysedText text, String grammar, UnaryOperator<String> sources) {
    this.cas = cas;
    this.text = text;
    this.grammar = grammar;
    this.sources = sources;
    old = OldTypes.areIn(cas);
    conceptId = new FreshFeature(cas, TermOccurrence.type, TermOccurrence._FeatName_conceptId);
    term = new FreshFeature(cas, TermOccurrence.type, TermOccurrence._FeatName_term);
    preferred = new FreshFeature(cas, TermOccurrence.type, TermOccurrence._FeatName_preferred);
    variation = new FreshFeature(cas, TermOccurrence.type, TermOccurrence._FeatName_variation);
    relation = new FreshFeature(cas, TermOccurrence.type, TermOccurrence._FeatName_relation);
    metarule = new FreshFeature(cas, TermOccurrence.type, TermOccurrence._FeatName_metarule);
    source = new FreshFeature(cas, TermOccurrence.type, TermOccurrence._FeatName_source);
    chain = new FreshFeature(cas, TermOccurrence.type, TermOccurrence._FeatName_grammar);
  }

  public void write(TermMatch match, boolean linkWords) {
    int begin = text.begin(match.first());
    int end = text.end(match.last());
    TermEntry entry = match.rule().entry();
    TermOccurrence found =
        match.exact() || !match.accepted()
            ? new TermOccurrence(cas, begin, end)
            : new TermVariant(cas, begin, end);
    conceptId.set(found, entry.id());
    term.set(found, entry.label());
    preferred.set(found, entry.preferred());
    variation.set(found, Variation.label(match.variation()));
    relation.set(found, match.relation().label());
    metarule.set(found, match.metarule());
    if (!entry.attributes().isEmpty()) {
      found.setAttributes(PackedWords.strings(cas, entry.attributes().toArray(new String[0])));
    }
    if (!old) {
      source.set(found, sources.apply(entry.file()));
      chain.set(found, grammar);
    }
    if (found instanceof TermVariant variant) {
      int[] gaps = Overlaps.gaps(text, match);
      if (!old) {
        variant.setGaps(printed(gaps));
      }
      // With the old types, only the links can tell overlap which words are the term's.
      if (linkWords || (old && gaps.length > 0)) {
        variant.setWords(links(match));
      }
    }
    if (match.accepted()) {
      found.addToIndexes();
    } else {
      writeRejected(cas, found);
    }
  }

  /** Writes a RejectedVariant with the place and the features of a match. */
  public static void writeRejected(JCas cas, TermOccurrence match) {
    RejectedVariant refused = new RejectedVariant(cas, match.getBegin(), match.getEnd());
    refused.setConceptId(match.getConceptId());
    refused.setTerm(match.getTerm());
    refused.setPreferred(match.getPreferred());
    refused.setVariation(match.getVariation());
    refused.setRelation(match.getRelation());
    refused.setMetarule(match.getMetarule());
    if (match.getAttributes() != null) {
      refused.setAttributes(PackedWords.strings(cas, match.getAttributes().toArray()));
    }
    if (!OldTypes.areIn(cas)) {
      refused.setScore(match.getScore());
      refused.setSource(match.getSource());
      refused.setGrammar(match.getGrammar());
    }
    refused.addToIndexes();
  }

  private FSArray<TermWordLink> links(TermMatch match) {
    List<TermWordLink> links = new ArrayList<>();
    for (int slot = 0; slot < match.words().length; slot++) {
      int word = match.words()[slot];
      if (word >= 0) {
        List<String> lemmas = match.rule().slots().get(slot).lemmas();
        TermWord target = new TermWord(cas, text.begin(word), text.end(word));
        target.addToIndexes();
        TermWordLink link = new TermWordLink(cas);
        link.setRole(lemmas.isEmpty() ? text.word(word).lower() : lemmas.get(0));
        link.setTarget(target);
        links.add(link);
      }
    }
    return FSArray.create(cas, links.toArray(new TermWordLink[0]));
  }

  /** A string, since INCEpTION makes no layer of a type that has an array of numbers. */
  private static String printed(int[] gaps) {
    if (gaps.length == 0) {
      return "";
    }
    StringBuilder printed = new StringBuilder();
    for (int i = 0; i < gaps.length; i += 2) {
      printed.append(i == 0 ? "" : " ").append(gaps[i]).append('-').append(gaps[i + 1]);
    }
    return printed.toString();
  }

  /** The words that a variant links to. */
  static List<TermWord> words(TermOccurrence match) {
    if (!(match instanceof TermVariant variant) || variant.getWords() == null) {
      return List.of();
    }
    List<TermWord> words = new ArrayList<>();
    for (TermWordLink link : variant.getWords()) {
      if (link != null && link.getTarget() != null) {
        words.add(link.getTarget());
      }
    }
    return words;
  }

  /** A match of somebody else's that leaves a feature unset is exact, and means its term. */
  public static Overlaps.Claim claim(TermOccurrence match, boolean old) {
    String label = match.getVariation();
    int variation =
        label == null || label.equals("exact")
            ? Variation.EXACT
            : Math.max(0, Variation.named(label));
    boolean same = match.getRelation() == null || match.getRelation().equals("same");
    int[] gaps = NO_GAPS;
    if (match instanceof TermVariant variant) {
      gaps = old || variant.getGaps() == null ? betweenLinks(variant) : parsed(variant.getGaps());
    }
    return new Overlaps.Claim(match.getBegin(), match.getEnd(), variation, same, gaps);
  }

  private static int[] parsed(String gaps) {
    if (gaps.isEmpty()) {
      return NO_GAPS;
    }
    String[] each = gaps.split(" ", -1);
    int[] offsets = new int[2 * each.length];
    for (int i = 0; i < each.length; i++) {
      int dash = each[i].indexOf('-');
      if (!isOffset(each[i], 0, dash) || !isOffset(each[i], dash + 1, each[i].length())) {
        throw new InputException(
            "a TermVariant has the gaps '" + gaps + "': expected offsets, as in 6-9 10-17");
      }
      offsets[2 * i] = Integer.parseInt(each[i], 0, dash, 10);
      offsets[2 * i + 1] = Integer.parseInt(each[i], dash + 1, each[i].length(), 10);
    }
    return offsets;
  }

  private static boolean isOffset(String gap, int from, int to) {
    boolean digits = from < to && to - from <= MOST_DIGITS;
    for (int at = from; digits && at < to; at++) {
      digits = gap.charAt(at) >= '0' && gap.charAt(at) <= '9';
    }
    return digits;
  }

  /** The stretches between the linked words that hold a word of their own. */
  private static int[] betweenLinks(TermVariant variant) {
    List<TermWord> words = new ArrayList<>(words(variant));
    words.sort(Comparator.comparingInt(TermWord::getBegin));
    String text = variant.getCAS().getDocumentText();
    IntStream.Builder gaps = IntStream.builder();
    for (int i = 1; i < words.size(); i++) {
      int begin = words.get(i - 1).getEnd();
      int end = words.get(i).getBegin();
      if (begin < end && text.substring(begin, end).chars().anyMatch(Character::isLetterOrDigit)) {
        gaps.add(begin).add(end);
      }
    }
    return gaps.build().toArray();
  }
}
