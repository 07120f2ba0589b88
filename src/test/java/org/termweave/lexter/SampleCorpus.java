package org.termweave.lexter;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.termweave.io.documents.Document;
import org.termweave.language.Language;
import org.termweave.lexter.corpus.TaggedText;
import org.termweave.lexter.network.Candidate;
import org.termweave.lexter.network.Network;
import org.termweave.lexter.parsing.NounPhraseParser;
import org.termweave.lexter.parsing.Phrase;
import org.termweave.lexter.ranking.Ranking;
import org.termweave.lexter.splitting.Splitter;
import org.termweave.run.DocumentTagger;
import org.termweave.text.Spans;

/** Raw documents taken through every pass. Phrases and parses are those of the first document. */
public final class SampleCorpus {
  private static final DocumentTagger TAGGER = new DocumentTagger();

  private final Rules rules;
  private final String raw;
  private final TaggedText first;
  private final Extraction extraction;

  SampleCorpus(Rules rules, Language language, String... documents) {
    this.rules = rules;
    List<TaggedText> texts = Stream.of(documents).map(text -> tag(language, text)).toList();
    raw = documents[0];
    first = texts.get(0);
    extraction = extract(rules, texts);
  }

  public static SampleCorpus of(Language language, String... documents) {
    return new SampleCorpus(Rules.standard(), language, documents);
  }

  public static TaggedText tag(Language language, String text) {
    return TAGGER.tag(new Document("text", text), language);
  }

  static Extraction extract(Rules rules, List<TaggedText> texts) {
    Extraction extraction = Extraction.start(rules);
    while (extraction.needsPass()) {
      Tally tally = new Tally();
      for (TaggedText text : texts) {
        extraction.count(text, tally);
      }
      extraction = extraction.after(tally);
    }
    return extraction;
  }

  /** The maximal noun phrases, as written. */
  public List<String> phrases() {
    Spans phrases = splitter().phrases();
    return IntStream.range(0, phrases.size())
        .mapToObj(i -> covered(phrases.begin(i), phrases.end(i)))
        .toList();
  }

  /** Each boundary as {@code words: rule}. */
  List<String> boundaries() {
    return splitter().boundaries().stream()
        .map(cut -> covered(cut.from(), cut.to()) + ": " + cut.rule())
        .toList();
  }

  List<Phrase> parses() {
    Spans phrases = splitter().phrases();
    NounPhraseParser parser = rules.parser(first, extraction.learned());
    List<Phrase> parses = new ArrayList<>();
    for (int i = 0; i < phrases.size(); i++) {
      parses.addAll(parser.parse(phrases.begin(i), phrases.end(i)));
    }
    return parses;
  }

  /** Each parse as {@code (head / expansion)}, down to the words. */
  public List<String> trees() {
    return parses().stream().map(SampleCorpus::tree).toList();
  }

  /** The lines of the file of what was learned, with spaces for tabs. */
  List<String> learned() {
    return printed(extraction.learned()).lines().map(line -> line.replace('\t', ' ')).toList();
  }

  static String printed(Learned learned) {
    StringBuilder file = new StringBuilder();
    try {
      learned.write(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toString();
  }

  public List<Candidate> candidates(Ranking ranking) {
    return extraction.candidates(ranking);
  }

  public Network network() {
    return extraction.networks().get(0);
  }

  /** Best first. */
  public List<String> terms() {
    return candidates(Ranking.DEFAULT).stream().map(Candidate::term).toList();
  }

  public Candidate candidate(String term) {
    return candidates(Ranking.DEFAULT).stream()
        .filter(candidate -> candidate.term().equals(term))
        .findAny()
        .orElseThrow(() -> new AssertionError("no '" + term + "' in " + terms()));
  }

  private Splitter splitter() {
    return rules.splitter(first, extraction.learned());
  }

  private String covered(int from, int to) {
    return from == to ? "" : raw.substring(first.begin(from), first.end(to - 1));
  }

  private static String tree(Phrase phrase) {
    return phrase.head() == null
        ? phrase.form()
        : "(" + tree(phrase.head()) + " / " + tree(phrase.expansion()) + ")";
  }
}
