package org.termweave.morphology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.termweave.language.Language;
import org.termweave.language.PerLanguage;
import org.termweave.morphology.forms.Accents;
import org.termweave.morphology.forms.FormTable;
import org.termweave.text.TextNormalizer;

/**
 * A language's inflected forms, from the dictionary that its manifest names. Thread-safe, and
 * loaded once.
 *
 * <p>Look-up is exact: the caller normalises the word and chooses its case.
 */
public final class Dictionary {
  /** The frequency rank of a word that the dictionary lacks. */
  public static final int UNKNOWN = FormTable.UNKNOWN;

  private static final PerLanguage<Dictionary> SHARED = new PerLanguage<>(Dictionary::new);

  /**
   * One reading of a form.
   *
   * @param tag in the dictionary's own notation, which {@link TagDecoder} reads
   */
  public record Entry(String lemma, String tag) {}

  private final Language language;
  private final FormTable forms;
  private final Accents accents;
  private final boolean capitalisedNouns;

  /** The tables that have the frequencies, if the forms come without. Only tagging needs them. */
  private volatile @Nullable List<FormTable> frequencies;

  private Dictionary(Language language) {
    this.language = language;
    accents = new Accents(language);
    capitalisedNouns = language.says("nouns.capitalised");
    Optional<String> file = language.manifest().get("dictionary");
    forms =
        file.isPresent() ? FormTable.read(language, "dictionary", file.get()) : FormTable.empty();
  }

  public static Dictionary of(Language language) {
    return SHARED.get(language);
  }

  public boolean contains(String form) {
    return forms.contains(form);
  }

  /** The lengths at which the start of a word is a form. */
  public BitSet starts(String word) {
    return forms.starts(word);
  }

  /**
   * The readings of a form in lower case, with those of the same form with a capital if that is how
   * the language writes its nouns.
   */
  List<Entry> lookupLower(String lower) {
    if (!capitalisedNouns || lower.isEmpty() || !Character.isLowerCase(lower.charAt(0))) {
      return lookup(lower);
    }
    List<Entry> entries = new ArrayList<>(lookup(lower));
    entries.addAll(lookup(Character.toUpperCase(lower.charAt(0)) + lower.substring(1)));
    return entries;
  }

  /** The readings of a form; none if it is unknown. */
  public List<Entry> lookup(String form) {
    return forms.lookup(form, Entry::new);
  }

  /**
   * How common a form is in general language, on a logarithmic scale from 0 (rare) to 25, or {@link
   * #UNKNOWN}. <i>Necrosis</i> has 9, <i>turbine</i> 11, <i>data</i> 14 and <i>the</i> 22.
   */
  public int frequency(String form) {
    int rank = UNKNOWN;
    for (FormTable table : frequencies()) {
      rank = Math.max(rank, table.rank(form));
    }
    return rank == UNKNOWN && contains(form) ? 0 : rank;
  }

  /**
   * The lower-case forms that a word may stand for once its missing accents and ligatures are put
   * back, commonest first: <i>ARTERE</i> gives <i>artère</i>, and <i>coeur</i> gives <i>cœur</i>.
   * Accents that are there stay. The word itself is among the results if it is a form.
   */
  public List<String> restoreAccents(String word) {
    List<String> found = forms.accented(word.toLowerCase(Locale.ROOT), accents);
    if (found.size() > 1) {
      found.sort(Comparator.comparingInt(this::frequency).reversed());
    }
    return found;
  }

  /**
   * The word that a token stands for: normalised, mended if it was broken at a line end, and
   * without the optional endings of <i>salarié·e·s</i>.
   */
  public String word(String token) {
    return language.tokenizer().inclusiveForms().plain(rejoin(TextNormalizer.normalize(token)));
  }

  /** Whether the dictionary has a word with a capital, and at least about as often as without. */
  public boolean isLikelyName(String capitalised) {
    String lower = Lemmas.lower(capitalised);
    return !capitalisedNouns
        && !lower.equals(capitalised)
        && contains(capitalised)
        && (!contains(lower) || frequency(capitalised) >= frequency(lower) - 1);
  }

  /**
   * Mends a normalised word that was broken at a line end. The hyphen goes (<i>tu-mor</i>) unless
   * it seems to be the word's own (<i>blood-cell</i>, <i>IL-2</i>).
   */
  public String rejoin(String word) {
    int cut = word.indexOf(TextNormalizer.LINE_END_HYPHEN);
    if (cut < 0) {
      return word;
    }
    String left = word.substring(0, cut);
    String right = word.substring(cut + 2).replace(TextNormalizer.LINE_END_HYPHEN, "");
    String before = left.substring(left.lastIndexOf('-') + 1);
    String after = right.indexOf('-') < 0 ? right : right.substring(0, right.indexOf('-'));
    if (before.isEmpty() || after.isEmpty()) {
      return left + "-" + right;
    }
    char last = before.charAt(before.length() - 1);
    boolean compound =
        !Character.isLetter(last)
            || !Character.isLetter(after.charAt(0))
            || Character.isUpperCase(last) != Character.isUpperCase(after.charAt(0))
            || knows(before + "-" + after)
            || (before.length() > 2 && after.length() > 3 && knows(before) && knows(after));
    return compound && !knows(before + after) ? left + "-" + right : left + right;
  }

  private boolean knows(String word) {
    return contains(word) || contains(word.toLowerCase(Locale.ROOT));
  }

  /** Whether a letter may stand for an accented one. */
  boolean takesAccent(char letter) {
    return accents.mayAccent(letter);
  }

  private List<FormTable> frequencies() {
    List<FormTable> tables = frequencies;
    return tables != null ? tables : loadFrequencies();
  }

  private synchronized List<FormTable> loadFrequencies() {
    List<FormTable> tables = frequencies;
    if (tables == null) {
      List<String> files = language.words("frequencies");
      tables =
          files.isEmpty()
              ? List.of(forms)
              : files.stream().map(file -> FormTable.read(language, "frequencies", file)).toList();
      frequencies = tables;
    }
    return tables;
  }
}
