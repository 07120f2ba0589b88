package org.termweave.uima.batch;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.termweave.language.Language;
import org.termweave.language.Languages;
import org.termweave.lexter.Extraction;
import org.termweave.lexter.Learned;
import org.termweave.lexter.Rules;
import org.termweave.lexter.Tally;
import org.termweave.lexter.corpus.TaggedText;
import org.termweave.lexter.corpus.WordNumbers;
import org.termweave.lexter.network.Candidate;
import org.termweave.lexter.ranking.Ranking;
import org.termweave.text.InputException;

/**
 * Tagged documents on disk, and LEXTER's passes over them. Add the documents, from any threads;
 * then call {@link #finish}.
 */
public class TaggedCorpus implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(TaggedCorpus.class);

  /** A thread hands its counts over at this size, so that threads do not multiply the memory. */
  private static final int TALLY_LIMIT = 50_000;

  private final Rules rules;
  private final WorkerPool pool;
  private final Spool spool = new Spool("the tagged corpus");
  private final WordNumbers numbers = new WordNumbers();
  private final AtomicLong documents = new AtomicLong();
  private final AtomicLong foreign = new AtomicLong();
  private final AtomicLong unreadable = new AtomicLong();
  private final AtomicLong tokens = new AtomicLong();
  private volatile @Nullable String missingRules;
  private Extraction extraction;

  public TaggedCorpus(Rules rules, int threads) {
    this.rules = rules;
    pool = new WorkerPool(threads);
    extraction = Extraction.start(rules);
  }

  /**
   * Adds a tagged document, unless it is not in the language that it was tagged in, or there are no
   * rules for that language.
   *
   * @return whether it was added
   */
  public boolean add(TaggedText text) {
    String language = text.language().name();
    if (!rules.covers(text.language())) {
      missingRules =
          "the language pack for " + language + " has no boundaries.txt or no parsing.txt";
      LOG.warn("skipped {}: {}", text.name(), missingRules);
    } else if (text.isForeign()) {
      LOG.warn("skipped {}: its text is not in {}", text.name(), language);
    } else {
      documents.incrementAndGet();
      tokens.addAndGet(text.size());
      spool.add(text.toBytes(numbers));
      return true;
    }
    foreign.incrementAndGet();
    return false;
  }

  /** Names in the log a document that could not be read, and counts it. */
  protected void skip(InputException fault) {
    unreadable.incrementAndGet();
    LOG.warn("skipped {}", fault.getMessage());
  }

  protected WorkerPool pool() {
    return pool;
  }

  protected long added() {
    return documents.get();
  }

  protected long skipped() {
    return foreign.get() + unreadable.get();
  }

  /** Runs the passes, and gives every candidate, best first. */
  public List<Candidate> finish(Ranking ranking) {
    while (extraction.needsPass()) {
      extraction = extraction.after(pass());
    }
    return extraction.candidates(ranking);
  }

  /** Each document is counted into a tally that no other thread is using. */
  private Tally pass() {
    Tally total = new Tally();
    Queue<Tally> idle = new ConcurrentLinkedQueue<>();
    pool.run(
        spool,
        record -> record.length,
        record -> {
          Tally own = Objects.requireNonNullElseGet(idle.poll(), Tally::new);
          extraction.count(TaggedText.fromBytes(record, numbers), own);
          if (pool.threads() > 1 && own.size() > TALLY_LIMIT) {
            synchronized (total) {
              total.merge(own);
            }
          } else {
            idle.add(own);
          }
          return true;
        },
        (record, counted) -> {});
    idle.forEach(total::merge);
    return total;
  }

  /** Why {@link #finish} gave no candidate, as a message for the user. */
  public String whyEmpty() {
    if (tokens.get() > 0) {
      return "the text holds no noun phrase: it is all figures, tables, references or code, or is in another language";
    }
    if (missingRules != null) {
      return missingRules + "; --boundary-rules and --parsing-rules can stand in for them";
    }
    if (foreign.get() > 0) {
      return "the text is not in the language expected; --lang takes "
          + Languages.all().stream().map(Language::code).collect(Collectors.joining(", "))
          + " or auto";
    }
    if (documents.get() > 0) {
      return "the documents hold no text";
    }
    return unreadable.get() > 0 ? "no document could be read" : "there are no documents";
  }

  /** What was learned. Call it after {@link #finish}. */
  public Learned learned() {
    return extraction.learned();
  }

  /**
   * Gives every occurrence, document by document, on this thread. Call it after {@link #finish}.
   */
  public void occurrences(Consumer<Extraction.Occurrence> consumer) {
    spool.forEach(
        record -> extraction.occurrences(TaggedText.fromBytes(record, numbers), consumer));
  }

  @Override
  public void close() {
    spool.close();
  }
}
