package org.termweave.lexter.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.termweave.language.Language;
import org.termweave.tagging.TaggedWord;
import org.termweave.text.Spans;

/**
 * All that extraction needs of a document: its tagged words and their layout, but not its white
 * space.
 */
@SuppressWarnings("EnumOrdinal")
public final class TaggedText {
  static final int SENTENCE_START = 1;

  /** A line break or a wide gap before the token that is more than word wrap. */
  static final int BREAK = 2;

  /** The user has made the token a boundary, or has made it none. */
  private static final int CUT = 4;

  private static final int KEPT = 8;

  /** The bits from here up hold the zone. */
  private static final int ZONE_SHIFT = 4;

  private static final Pattern WHITE_SPACE = Pattern.compile("(?U)\\s+");
  private static final Pattern INCLUSIVE = Pattern.compile("\\p{L}+[·⋅•.(]\\p{L}");
  private static final Zone[] ZONES = Zone.values();

  private final String name;
  private final Language language;
  public final CorpusWord[] words;
  final Spans spans;
  final byte[] flags;

  /** The few tokens whose text is not their word's form, such as one with a curly apostrophe. */
  final Map<Integer, String> written = new HashMap<>();

  TaggedText(String name, Language language, CorpusWord[] words, Spans spans, byte[] flags) {
    this.name = name;
    this.language = language;
    this.words = words;
    this.spans = spans;
    this.flags = flags;
  }

  /** Collects a document's tokens in the order of the text. */
  public static final class Builder {
    private final Language language;
    private final List<CorpusWord> words = new ArrayList<>();
    private final Spans spans = new Spans(256);
    private final Spans code = new Spans(0);
    private byte[] flags = new byte[256];

    public Builder(Language language) {
      this.language = language;
    }

    public void add(TaggedWord word, int begin, int end, boolean startsSentence) {
      add(CorpusWord.of(language, word), begin, end, startsSentence);
    }

    public void add(CorpusWord word, int begin, int end, boolean startsSentence) {
      if (words.size() == flags.length) {
        flags = Arrays.copyOf(flags, 2 * flags.length);
      }
      flags[words.size()] = (byte) (startsSentence || words.isEmpty() ? SENTENCE_START : 0);
      words.add(word);
      spans.add(begin, end);
    }

    /** Marks a stretch of characters as code. Stretches come in the order of their starts. */
    public void code(int begin, int end) {
      code.add(begin, end);
    }

    public TaggedText build(String name, String text) {
      TaggedText tagged =
          new TaggedText(
              name,
              language,
              words.toArray(CorpusWord[]::new),
              spans,
              Arrays.copyOf(flags, words.size()));
      for (int i = 0; i < tagged.size(); i++) {
        String form = tagged.words[i].tagged.form();
        if (form.length() != tagged.end(i) - tagged.begin(i)
            || !text.startsWith(form, tagged.begin(i))) {
          tagged.written.put(i, text.substring(tagged.begin(i), tagged.end(i)));
        }
      }
      boolean[] inCode = tagged.covered(code);
      for (int i = 0; i < inCode.length; i++) {
        if (inCode[i]) {
          tagged.setZone(i, Zone.CODE);
        }
      }
      new Layout(tagged, text).mark();
      return tagged;
    }
  }

  /** Reads what {@link #toBytes} wrote in the same release. */
  public static TaggedText fromBytes(byte[] bytes) {
    return fromBytes(bytes, WordNumbers.NONE);
  }

  /** Reads what was written with these numbers. */
  public static TaggedText fromBytes(byte[] bytes, WordNumbers numbers) {
    return TextCodec.decode(bytes, numbers);
  }

  public byte[] toBytes() {
    return toBytes(WordNumbers.NONE);
  }

  /** Fewer bytes, which only this process can read. */
  public byte[] toBytes(WordNumbers numbers) {
    return TextCodec.encode(this, numbers);
  }

  public String name() {
    return name;
  }

  public Language language() {
    return language;
  }

  /** The number of tokens. */
  public int size() {
    return words.length;
  }

  public int begin(int token) {
    return spans.begin(token);
  }

  public int end(int token) {
    return spans.end(token);
  }

  public boolean startsSentence(int token) {
    return (flags[token] & SENTENCE_START) != 0;
  }

  /** Whether nearly all of the document is in another language than it was tagged in. */
  public boolean isForeign() {
    int foreign = 0;
    for (int i = 0; i < size(); i++) {
      foreign += zone(i) == Zone.FOREIGN ? 1 : 0;
    }
    return foreign > 0.7 * size();
  }

  /** Whether a sentence, a line of its own or a table cell starts here, or the text has ended. */
  public boolean startsSegment(int token) {
    return token == words.length || (flags[token] & (SENTENCE_START | BREAK)) != 0;
  }

  public int segmentEnd(int start) {
    int end = start + 1;
    while (!startsSegment(end)) {
      end++;
    }
    return end;
  }

  public Zone zone(int token) {
    return ZONES[flags[token] >> ZONE_SHIFT];
  }

  public PatternCategory category(int token) {
    return words[token].category;
  }

  /** Code stays code, wherever it stands. */
  void setZone(int token, Zone zone) {
    if (zone(token) != Zone.CODE) {
      int others = flags[token] & ((1 << ZONE_SHIFT) - 1);
      flags[token] = (byte) (others | (zone.ordinal() << ZONE_SHIFT));
    }
  }

  /** Some tokens as the document has them, with one space for each run of white space. */
  public String text(int from, int to) {
    StringBuilder text = new StringBuilder(Math.min(1024, end(to - 1) - begin(from)));
    for (int i = from; i < to; i++) {
      String own = written.isEmpty() ? null : written.get(i);
      text.append(i > from && begin(i) > end(i - 1) ? " " : "")
          .append(own == null ? words[i].tagged.form() : WHITE_SPACE.matcher(own).replaceAll(" "));
    }
    return text.toString();
  }

  /**
   * For each token, whether it overlaps one of some stretches, which are sorted by their starts.
   */
  public boolean[] covered(Spans stretches) {
    boolean[] covered = new boolean[size()];
    int next = 0;
    int until = 0;
    for (int i = 0; i < covered.length; i++) {
      for (; next < stretches.size() && stretches.begin(next) < end(i); next++) {
        until = Math.max(until, stretches.end(next));
      }
      covered[i] = begin(i) < until;
    }
    return covered;
  }

  /** Overrules the boundary rules for one token. Call it before the text is shared. */
  public void overrule(int token, boolean cut) {
    flags[token] = (byte) ((flags[token] & ~(CUT | KEPT)) | (cut ? CUT : KEPT));
  }

  /** Makes or removes a break before a token. Call it before the text is shared. */
  public void setBreak(int token, boolean present) {
    flags[token] = (byte) ((flags[token] & ~BREAK) | (present ? BREAK : 0));
  }

  /** Whether the user has made a token a boundary. */
  public boolean mustCut(int token) {
    return (flags[token] & CUT) != 0;
  }

  /** Whether the user has removed the boundary on a token. */
  public boolean mustKeep(int token) {
    return (flags[token] & KEPT) != 0;
  }

  /** Whether a token is written for both genders at once, as <i>salarié·e·s</i> is. */
  public boolean isInclusive(int token) {
    String own = written.isEmpty() ? null : written.get(token);
    return own != null
        && own.length() > words[token].tagged.form().length()
        && INCLUSIVE.matcher(own).lookingAt();
  }
}
