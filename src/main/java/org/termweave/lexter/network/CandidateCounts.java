package org.termweave.lexter.network;

import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.termweave.lexter.corpus.CorpusWord;
import org.termweave.lexter.corpus.TaggedText;
import org.termweave.lexter.corpus.Zone;
import org.termweave.lexter.network.CandidateOccurrences.Role;
import org.termweave.lexter.parsing.Phrase;

/** The last pass: how each candidate of one language is used. */
public final class CandidateCounts implements Serializable {
  private static final long serialVersionUID = 1L;

  /** In the order in which they were made, so that a walk over all of them follows the memory. */
  final Map<String, CandidateUsage> usages = new LinkedHashMap<>();

  long tokens;

  /** How often each word stands in code, by its key. */
  final Map<String, Integer> inCode = new HashMap<>();

  private final Map<String, String> patterns = new HashMap<>();

  /** Numbers the documents, so that each counts once for a candidate. */
  private long document;

  public void count(TaggedText text, CandidateOccurrences occurrences) {
    for (int i = 0; i < text.size(); i++) {
      if (text.zone(i) != Zone.CODE) {
        tokens++;
      } else if (text.words[i].letters) {
        inCode.merge(CorpusWord.unhyphenated(text.words[i].base), 1, Integer::sum);
      }
    }
    Sentences sentences = new Sentences(text);
    document++;
    occurrences.forEach((phrase, role) -> count(text, phrase, role, sentences));
  }

  /** The number of candidates. */
  public int size() {
    return usages.size();
  }

  public void merge(CandidateCounts other) {
    tokens += other.tokens;
    document = Math.max(document, other.document);
    other.inCode.forEach((key, count) -> inCode.merge(key, count, Integer::sum));
    other.usages.forEach(
        (key, theirs) -> {
          CandidateUsage ours = usages.putIfAbsent(key, theirs);
          if (ours != null) {
            ours.merge(theirs);
          }
        });
  }

  private void count(TaggedText text, Phrase phrase, Role role, Sentences sentences) {
    CandidateUsage usage = usages.computeIfAbsent(phrase.key(), CandidateUsage::new);
    usage.frequency++;
    usage.documents += usage.lastDocument == document ? 0 : 1;
    usage.lastDocument = document;
    usage.mark(CandidateUsage.Mark.MAXIMAL, role == Role.MAXIMAL);
    usage.mark(CandidateUsage.Mark.LOOSE, role == Role.LOOSE);
    usage.add(reading(usage.key, phrase), 1);
    new Surroundings(text, phrase).addTo(usage);
    sentences.moveTo(phrase);
    usage.mark(CandidateUsage.Mark.FRAGMENT, !sentences.hasVerb());
    int merit = sentences.merit(phrase, role != Role.PART);
    if (usage.wants(merit, sentences.fingerprint)) {
      usage.offer(merit, sentences.fingerprint, sentences.example(phrase));
    }
  }

  private CandidateUsage.Reading reading(String key, Phrase phrase) {
    // Most candidates occur once, in one spelling, so equal strings are shared.
    String form = shared(phrase.form(), key);
    String spelling = shared(shared(phrase.spelling(), form), key);
    CorpusWord head = phrase.headWord();
    Phrase expansion = phrase.expansion();
    return new CandidateUsage.Reading(
        form,
        spelling,
        patterns.computeIfAbsent(phrase.pattern(), pattern -> pattern),
        keyOf(phrase.head()),
        keyOf(expansion),
        expansion == null ? "" : shared(expansion.spelling(), keyOf(expansion)),
        head.tagged.gender(),
        head.isPlural(),
        phrase.agrees());
  }

  private static String shared(String text, String held) {
    return text.equals(held) ? held : text;
  }

  private String keyOf(@Nullable Phrase part) {
    CandidateUsage usage = part == null ? null : usages.get(part.key());
    return usage == null ? "" : usage.key;
  }
}
