package org.termweave.lexter;

import java.util.List;
import java.util.function.BiConsumer;
import org.termweave.text.Spans;

/**
 * The occurrences of candidates in one text: parse nodes, and verbs and adjectives outside them.
 */
final class Sightings {
  enum Role {
    /** A whole maximal noun phrase. */
    MAXIMAL,
    /** A head or an expansion. */
    PART,
    /** A verb or an adjective outside any phrase. */
    LOOSE
  }

  private final TaggedText text;
  private final BoundaryRules rules;
  private final Lessons lessons;
  private final Splitter splitter;
  private final Parser parser;

  Sightings(TaggedText text, Rules rules, Learned learned) {
    this.text = text;
    this.rules = rules.boundaries(text.language());
    lessons = learned.of(text.language());
    splitter = new Splitter(text, rules, learned);
    parser = new Parser(text, rules, learned);
  }

  /** The parts of a phrase come before it. */
  void forEach(BiConsumer<Phrase, Role> visitor) {
    Spans phrases = splitter.phrases();
    for (int i = 0; i < phrases.size(); i++) {
      List<Phrase> parses = parser.parse(phrases.begin(i), phrases.end(i));
      Parser.visit(
          parses,
          phrase -> visitor.accept(phrase, parses.contains(phrase) ? Role.MAXIMAL : Role.PART));
    }
    Segment whole = new Segment(text, 0, text.size(), lessons);
    for (int i = 0; i < text.size(); i++) {
      if (splitter.isCut(i) && text.zone(i) == Zone.PROSE && rules.standsAlone(whole, i)) {
        Word word = text.words[i];
        boolean verb =
            word.category == Category.VERB
                || word.category == Category.PAST_PARTICIPLE
                || word.category == Category.PRESENT_PARTICIPLE;
        visitor.accept(Phrase.alone(text, i, verb ? word.verbKey() : word.ownKey), Role.LOOSE);
      }
    }
  }
}
