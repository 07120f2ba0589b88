package org.termweave.compile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.termweave.fastr.engine.Grammar;
import org.termweave.grammar.Metagrammars;
import org.termweave.grammar.Metarule;
import org.termweave.grammar.Rule;
import org.termweave.grammar.RuleExpander;
import org.termweave.grammar.RuleFile;
import org.termweave.grammar.RuleReader;
import org.termweave.grammar.RuleWarnings;
import org.termweave.grammar.Slot;
import org.termweave.grammar.TermEntry;
import org.termweave.grammar.TermRule;
import org.termweave.grammar.Variation;
import org.termweave.grammar.generation.Exclusions;
import org.termweave.grammar.generation.RuleGenerator;
import org.termweave.grammar.generation.Synonyms;
import org.termweave.io.file.UserFiles;
import org.termweave.io.terms.TermLists;
import org.termweave.language.Language;
import org.termweave.language.Languages;
import org.termweave.morphology.Lexicon;
import org.termweave.terminology.profile.Profile;
import org.termweave.text.InputException;
import org.termweave.text.Internal;
import org.termweave.text.SourceText;

/** Compiles the grammar that the annotators' parameters describe, once. */
@Internal
public final class Grammars {
  private static final Logger LOG = LoggerFactory.getLogger(Grammars.class);
  private static final SharedValues<LoadedTerms> TERMS = new SharedValues<>();
  private static final SharedValues<Compiled> GRAMMARS = new SharedValues<>();

  /** What {@link #prepare} was given, for the annotator that learns the language. */
  private static final SharedValues<Threads> THREADS = new SharedValues<>();

  private record Threads(int count) {}

  /** The last key that passed {@link #check}, which each annotator and thread asks for in turn. */
  private static volatile String checked = "";

  /** How many grammars this process has compiled. */
  static final AtomicInteger COMPILATIONS = new AtomicInteger();

  /**
   * A grammar, which keeps its terms shared.
   *
   * @param id a name that another process gives it too
   * @param options the checksum of all that it was made from, but for the terms
   */
  public record Compiled(
      Grammar grammar, String id, LoadedTerms terms, Scoring scoring, long options) {}

  private final LoadedTerms.Source source;
  private final String metarules;
  private final int variations;
  private final @Nullable String synonyms;
  private final @Nullable String exclude;
  private final @Nullable String profile;
  private final String sourceKey;
  private final String key;

  /** Kept from {@link #check}, so that the file is mapped and checked only once. */
  private @Nullable CompiledVocabulary mapped;

  public Grammars(
      LoadedTerms.Source source,
      String metarules,
      List<String> variations,
      @Nullable String synonyms,
      @Nullable String exclude,
      @Nullable String profile) {
    this.profile = profile;
    this.source = source;
    this.metarules = metarules;
    this.variations = variations.isEmpty() ? Variation.DEFAULT : Variation.chosen(variations);
    this.synonyms = synonyms;
    this.exclude = exclude;
    sourceKey = source.key();
    key =
        sourceKey
            + this.variations
            + Stream.of(metarules, synonyms, exclude, profile).map(SharedValues::stamp).toList();
  }

  /** The grammar that the {@code index} aggregate uses under these settings. */
  public static Grammar of(IndexSettings settings, Language language) {
    return of(settings).compiled(language).grammar;
  }

  /** The grammars that the {@code index} aggregate uses under these settings. */
  public static Grammars of(IndexSettings settings) {
    return new Grammars(
        LoadedTerms.Source.of(settings),
        settings.metarules(),
        settings.variations(),
        settings.synonyms(),
        settings.exclude(),
        settings.profile());
  }

  /** The {@code Word} entries and the metarules of the rule files among the terms. */
  public static List<RuleFile> ruleFiles(IndexSettings settings, Language language) {
    LoadedTerms.Source source = LoadedTerms.Source.of(settings);
    return terms(source, source.key(), language).ruleFiles();
  }

  /** A location, with what changes when its local file does. */
  public static String stamp(String location) {
    return SharedValues.stamp(location);
  }

  /** The text of a metagrammar, given by its name or its location. */
  public static SourceText metagrammar(String nameOrLocation, Language language) {
    SourceText builtIn = Metagrammars.builtIn(nameOrLocation, language);
    if (builtIn == null
        && nameOrLocation.matches("\\p{L}+")
        && !Files.exists(Path.of(nameOrLocation))) {
      throw new InputException(
          "unknown metarules '" + nameOrLocation + "': expected default, classic, none or a file");
    }
    return builtIn != null ? builtIn : UserFiles.read(nameOrLocation);
  }

  public static LoadedTerms terms(LoadedTerms.Source source, String sourceKey, Language language) {
    return TERMS.get(language + sourceKey, () -> source.read(language));
  }

  /** Reports a missing or broken file before a document has told which language to compile. */
  public void check() {
    if (checked.equals(key)) {
      return;
    }
    Language any = Languages.byDefault();
    mapped = source.compiled();
    if (mapped == null && !source.files().isEmpty()) {
      TermLists.read(source.files(), any, source.options());
    }
    if (Metagrammars.builtIn(metarules, any) == null) {
      readMetarules(metagrammar(metarules, any));
    }
    Stream.of(synonyms, exclude, source.declensions())
        .filter(Objects::nonNull)
        .forEach(UserFiles::read);
    Profiles.read(profile == null ? null : UserFiles.read(profile));
    checked = key;
  }

  public Compiled compiled(Language language) {
    Threads given = THREADS.find(key, () -> null);
    return compiled(language, given == null ? 1 : given.count);
  }

  /** The same, using several threads if it has yet to be compiled. */
  public Compiled compiled(Language language, int threads) {
    return GRAMMARS.get(language + key, () -> load(language, threads));
  }

  /**
   * Starts compiling on other threads, so that it overlaps with starting UIMA and reading. Without
   * a language, only the files are read, and the threads serve once a document has told it. A fault
   * is left for the caller's own thread to meet again.
   *
   * @return what keeps the result shared, for as long as it is held
   */
  public Future<?> prepare(@Nullable Language language, int threads) {
    FutureTask<?> task =
        language == null
            ? new FutureTask<>(
                this::check, List.of(this, THREADS.get(key, () -> new Threads(threads))))
            : new FutureTask<>(() -> compiled(language, threads));
    Thread thread = new Thread(task, "termweave-compiler");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private Compiled load(Language language, int threads) {
    SourceText metagrammar = metagrammar(metarules, language);
    RuleFile parsed = readMetarules(metagrammar);
    List<Metarule> all = new ArrayList<>(parsed.metarules());
    LoadedTerms terms = terms(source, sourceKey, language);
    Lexicon lexicon = terms.lexicon();
    List<RuleFile> written = new ArrayList<>(terms.ruleFiles());
    if (Metagrammars.builtIn(metarules, language) == null) {
      written.add(parsed);
    }
    RuleWarnings.of(written, lexicon).forEach(LOG::warn);
    terms.ruleFiles().forEach(file -> all.addAll(file.metarules()));
    Checksum options =
        new Checksum().add(terms.declensions()).add(metagrammar.text()).add(variations);
    SourceText substitutes = read(synonyms, options);
    SourceText exclusions = read(exclude, options);
    Profile learned = Profiles.read(read(profile, options));
    Profiles.warnOfUnknownMetarules(learned, language, all);
    CompiledVocabulary.Part stored = terms.stored();
    if (stored != null && stored.options() != options.value()) {
      LOG.info(
          "{} was compiled with other options, so it is compiled again for this run",
          source.files().get(0));
      stored = null;
    }
    Scoring scoring = new Scoring(terms, stored == null ? null : stored.labels(), learned);
    Grammar grammar =
        stored != null
            ? new Grammar(stored.tables(), stored.labels(), all, variations, lexicon)
            : new Grammar(
                rules(terms, scoring.labels(), substitutes, exclusions, threads),
                all,
                variations,
                lexicon);
    // The id goes into the CAS, so it follows the files' content, and not their names or dates.
    long content = new Checksum().add(terms.checksum()).add(options.value()).value();
    String id = language.code() + "-" + grammar.size() + "-" + Long.toHexString(content);
    return new Compiled(grammar, id, terms, scoring, options.value());
  }

  private List<TermRule> rules(
      LoadedTerms terms,
      List<TermEntry> labels,
      @Nullable SourceText substitutes,
      @Nullable SourceText exclusions,
      int threads) {
    COMPILATIONS.incrementAndGet();
    Lexicon lexicon = terms.lexicon();
    Synonyms known = substitutes == null ? Synonyms.NONE : Synonyms.read(substitutes, lexicon);
    List<TermRule> rules = RuleGenerator.generate(labels, lexicon, known, LOG::warn, threads);
    rules = terms.ruleFiles().isEmpty() ? rules : new ArrayList<>(rules);
    for (RuleFile file : terms.ruleFiles()) {
      for (Rule rule : file.rules()) {
        List<TermRule> expanded = RuleExpander.expand(rule, lexicon.language());
        checkHyphens(rule, expanded, lexicon);
        rules.addAll(expanded);
      }
    }
    if (rules.isEmpty() && !(labels.isEmpty() && terms.ruleFiles().isEmpty())) {
      String where = source.files().isEmpty() ? "the terms" : String.join(", ", source.files());
      throw new InputException(where + ": no term and no rule");
    }
    return exclusions == null
        ? rules
        : new Exclusions(exclusions).filter(rules, labels, lexicon, LOG::warn);
  }

  /** Reads an option's file, if it has one, and adds it to a checksum. */
  private static @Nullable SourceText read(@Nullable String location, Checksum options) {
    SourceText text = location == null ? null : UserFiles.read(location);
    options.add(text == null ? "" : text.text());
    return text;
  }

  /** A hyphen parts the words of a text, so only a solid form can have a lemma with one. */
  private static void checkHyphens(Rule rule, List<TermRule> expanded, Lexicon lexicon) {
    expanded.stream()
        .flatMap(one -> one.slots().stream())
        .filter(Slot::content)
        .flatMap(slot -> slot.lemmas().stream())
        .filter(lemma -> lemma.indexOf('-') > 0)
        // The first piece of a solid compound is written with a hyphen after it.
        .filter(lemma -> !(lemma.endsWith("-") && lexicon.language().says("compounds")))
        .filter(
            lemma ->
                lexicon.form(lemma.replace("-", "")).readings().stream()
                    .noneMatch(reading -> reading.lemma().equals(lemma)))
        .distinct()
        .forEach(
            lemma ->
                LOG.warn(
                    "{}:{}: the lemma '{}' matches no word, since a hyphen parts words; give each part a node",
                    rule.file(),
                    rule.line(),
                    lemma));
  }

  private RuleFile readMetarules(SourceText text) {
    RuleFile file = RuleReader.read(text);
    if (!file.words().isEmpty() || !file.rules().isEmpty()) {
      int line = file.rules().isEmpty() ? file.words().get(0).line() : file.rules().get(0).line();
      throw InputException.at(
          metarules, line, 1, "expected only metarules; give a file with words and rules as terms");
    }
    return file;
  }
}
