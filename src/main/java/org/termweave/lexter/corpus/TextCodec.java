package org.termweave.lexter.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.termweave.language.Language;
import org.termweave.tagging.Pos;
import org.termweave.tagging.TaggedWord;
import org.termweave.tagging.TaggedWord.Count;
import org.termweave.tagging.TaggedWord.Gender;
import org.termweave.tagging.TaggedWord.VerbForm;
import org.termweave.text.Spans;

/**
 * A tagged document as bytes, for the spool: the name, the language, the number of tokens, and for
 * each token its flags, its gap, its length and the number of its word. An even number is one of
 * the {@link WordNumbers}; any other word is spelled out where it first occurs. The tokens that
 * differ from their word come last. Numbers take seven bits a byte. The format lives no longer than
 * a run.
 */
@SuppressWarnings("EnumOrdinal")
final class TextCodec {
  private static final Pos[] TAGS = Pos.values();
  private static final Gender[] GENDERS = Gender.values();
  private static final Count[] NUMBERS = Count.values();
  private static final VerbForm[] VERB_FORMS = VerbForm.values();

  private ByteBuffer buffer;

  private TextCodec(byte[] bytes) {
    buffer = ByteBuffer.wrap(bytes);
  }

  static byte[] encode(TaggedText text, WordNumbers shared) {
    TextCodec out = new TextCodec(new byte[64 + 8 * text.size()]);
    out.write(text.name());
    out.write(text.language().code());
    out.write(text.size());
    int[] common = shared.of(text.language(), text.words);
    IdentityHashMap<CorpusWord, Integer> numbers = new IdentityHashMap<>();
    for (int i = 0; i < text.size(); i++) {
      out.write(text.flags[i]);
      out.write(text.begin(i) - (i == 0 ? 0 : text.end(i - 1)));
      out.write(text.end(i) - text.begin(i));
      if (common[i] != WordNumbers.UNNUMBERED) {
        out.write(2 * common[i]);
        continue;
      }
      Integer number = numbers.putIfAbsent(text.words[i], numbers.size());
      out.write(2 * (number == null ? numbers.size() - 1 : number) + 1);
      if (number == null) {
        out.write(text.words[i].tagged);
      }
    }
    out.write(text.written.size());
    text.written.forEach(
        (token, written) -> {
          out.write(token);
          out.write(written);
        });
    return Arrays.copyOf(out.buffer.array(), out.buffer.position());
  }

  static TaggedText decode(byte[] bytes, WordNumbers shared) {
    TextCodec in = new TextCodec(bytes);
    String name = in.string("");
    Language language = Language.of(in.string(""));
    CorpusWord[] words = new CorpusWord[in.number()];
    byte[] flags = new byte[words.length];
    Spans spans = new Spans(words.length);
    List<CorpusWord> table = new ArrayList<>();
    int end = 0;
    for (int i = 0; i < words.length; i++) {
      flags[i] = (byte) in.number();
      int begin = end + in.number();
      end = begin + in.number();
      spans.add(begin, end);
      int number = in.number();
      if (number == 2 * table.size() + 1) {
        table.add(CorpusWord.of(language, in.word()));
      }
      words[i] = number % 2 == 0 ? shared.word(number / 2) : table.get(number / 2);
    }
    TaggedText text = new TaggedText(name, language, words, spans, flags);
    for (int left = in.number(); left > 0; left--) {
      text.written.put(in.number(), in.string(""));
    }
    return text;
  }

  private void write(TaggedWord word) {
    write(word.form());
    write(word.spelling().equals(word.form()) ? "" : word.spelling());
    write(word.lemma().equals(word.spelling()) ? "" : word.lemma());
    write(word.pos().ordinal());
    write(word.gender().ordinal());
    write(word.number().ordinal());
    write(word.verbForm().ordinal());
  }

  private TaggedWord word() {
    String form = string("");
    String spelling = string(form);
    String lemma = string(spelling);
    Pos pos = TAGS[number()];
    return new TaggedWord(
        form, spelling, lemma, pos, GENDERS[number()], NUMBERS[number()], VERB_FORMS[number()]);
  }

  private void write(String string) {
    byte[] bytes = string.getBytes(UTF_8);
    write(bytes.length);
    reserve(bytes.length);
    buffer.put(bytes);
  }

  private String string(String ifEmpty) {
    int length = number();
    buffer.position(buffer.position() + length);
    return length == 0
        ? ifEmpty
        : new String(buffer.array(), buffer.position() - length, length, UTF_8);
  }

  private void write(int number) {
    reserve(5);
    int rest = number;
    while ((rest & ~0x7f) != 0) {
      buffer.put((byte) (rest | 0x80));
      rest >>>= 7;
    }
    buffer.put((byte) rest);
  }

  private int number() {
    int number = 0;
    for (int shift = 0; ; shift += 7) {
      byte b = buffer.get();
      number |= (b & 0x7f) << shift;
      if (b >= 0) {
        return number;
      }
    }
  }

  private void reserve(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
    }
  }
}
