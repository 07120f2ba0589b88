package org.termweave.morphology.forms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Properties;
import java.util.function.BiFunction;
import morfologik.fsa.FSA;
import org.termweave.language.Language;

/**
 * A Morfologik automaton of strings "form, separator, value". Morfologik's own look-up keeps
 * buffers, so it cannot be shared by threads, and it cannot search with accents left open.
 */
final class Automaton implements FormTable {
  private static final int NONE = -1;
  private static final int LONGEST_FORM = 64;

  /** The first nodes have many arcs, which are searched one by one, so they get a shortcut. */
  private static final int SHORTCUT = 3;

  private static final int LETTER_BITS = 5;

  private final FSA fsa;
  private final byte separator;
  private final boolean hasFrequencies;

  // The node after up to three ASCII letters; 0 until it is needed. Threads write the same value.
  private final int[] shortcuts = new int[1 << (SHORTCUT * LETTER_BITS)];

  /** Reads an automaton, and the {@code .info} file beside it that says how it is coded. */
  Automaton(Language language, String key, String file, InputStream in) throws IOException {
    Properties info = new Properties();
    try (InputStream text =
        language.open(key, file.substring(0, file.lastIndexOf('.')) + ".info")) {
      info.load(text);
    }
    if (!info.getProperty("fsa.dict.encoding", "").strip().replace("-", "").equalsIgnoreCase("utf8")
        || !info.getProperty("fsa.dict.encoder", "SUFFIX").strip().equalsIgnoreCase("SUFFIX")) {
      throw language.manifest().fault(key, file + " must be in UTF-8, with the SUFFIX encoder");
    }
    separator = (byte) info.getProperty("fsa.dict.separator", "+").charAt(0);
    hasFrequencies =
        Boolean.parseBoolean(info.getProperty("fsa.dict.frequency-included", "").strip());
    fsa = FSA.read(in);
  }

  @Override
  public <T> List<T> lookup(String form, BiFunction<String, String, T> entry) {
    List<byte[]> values = values(form);
    if (values.isEmpty()) {
      return List.of();
    }
    byte[] word = form.getBytes(UTF_8);
    List<T> entries = new ArrayList<>(values.size());
    for (byte[] value : values) {
      entries.add(decode(form, word, value, entry));
    }
    return entries;
  }

  @Override
  public int rank(String form) {
    int rank = UNKNOWN;
    for (byte[] value : values(form)) {
      rank = Math.max(rank, hasFrequencies ? value[value.length - 1] - 'A' : 0);
    }
    return rank;
  }

  /** A value is: bytes to cut from the form (A is 0), bytes to add, the separator, the tag. */
  private <T> T decode(
      String form, byte[] word, byte[] value, BiFunction<String, String, T> entry) {
    int end = 1;
    while (value[end] != separator) {
      end++;
    }
    int cut = (value[0] - 'A') & 0xff;
    String lemma = form;
    if (cut > 0 || end > 1) {
      int kept = Math.max(0, word.length - cut);
      byte[] bytes = new byte[kept + end - 1];
      System.arraycopy(word, 0, bytes, 0, kept);
      System.arraycopy(value, 1, bytes, kept, end - 1);
      lemma = new String(bytes, UTF_8);
    }
    int length = value.length - end - (hasFrequencies ? 2 : 1);
    return entry.apply(lemma, new String(value, end + 1, length, UTF_8));
  }

  @Override
  public boolean contains(String form) {
    return valuesNode(form) != NONE;
  }

  @Override
  public BitSet starts(String word) {
    BitSet lengths = new BitSet();
    int node = fsa.getRootNode();
    for (int length = 1; length <= word.length() && node != NONE; length++) {
      node = length <= SHORTCUT ? node(word, length) : walk(node, word, length - 1, length);
      if (step(node, separator) != NONE) {
        lengths.set(length);
      }
    }
    return lengths;
  }

  private List<byte[]> values(String form) {
    int node = valuesNode(form);
    if (node == NONE) {
      return List.of();
    }
    List<byte[]> values = new ArrayList<>(4);
    collect(node, new byte[2 * LONGEST_FORM], 0, values);
    return values;
  }

  @Override
  public List<String> accented(String word, Accents accents) {
    List<String> found = new ArrayList<>(2);
    if (word.length() <= LONGEST_FORM && word.indexOf(separator) < 0) {
      search(word, 0, fsa.getRootNode(), accents, new StringBuilder(), found);
    }
    return found;
  }

  private void search(
      String word, int i, int node, Accents accents, StringBuilder form, List<String> found) {
    if (i == word.length()) {
      if (step(node, separator) != NONE) {
        found.add(form.toString());
      }
      return;
    }
    char c = word.charAt(i);
    follow(word, i + 1, node, c, accents, form, found);
    for (Accents.Choice choice : accents.startingWith(c)) {
      if (word.startsWith(choice.plain(), i)) {
        follow(word, i + choice.plain().length(), node, choice.letter(), accents, form, found);
      }
    }
  }

  private void follow(
      String word,
      int next,
      int node,
      char c,
      Accents accents,
      StringBuilder form,
      List<String> found) {
    int target = walk(node, c);
    if (target != NONE) {
      search(word, next, target, accents, form.append(c), found);
      form.setLength(form.length() - 1);
    }
  }

  private int valuesNode(String form) {
    return step(node(form, form.length()), separator);
  }

  /** The node after the first letters of a word. */
  private int node(String word, int length) {
    int head = Math.min(length, SHORTCUT);
    int key = 0;
    for (int i = 0; i < head && key != NONE; i++) {
      char c = word.charAt(i);
      key = c >= 'a' && c <= 'z' ? (key << LETTER_BITS) + (c - 'a' + 1) : NONE;
    }
    if (key == NONE) {
      return walk(fsa.getRootNode(), word, 0, length);
    }
    int node = shortcuts[key];
    if (node == 0) {
      node = walk(fsa.getRootNode(), word, 0, head);
      shortcuts[key] = node;
    }
    return walk(node, word, head, length);
  }

  private int walk(int from, String form, int begin, int end) {
    int node = from;
    for (int i = begin; i < end && node != NONE; i++) {
      char c = form.charAt(i);
      node = c == separator ? NONE : walk(node, c);
    }
    return node;
  }

  private int walk(int from, char c) {
    if (c < 0x80) {
      return step(from, (byte) c);
    }
    int node = Character.isSurrogate(c) ? NONE : from;
    for (byte b : String.valueOf(c).getBytes(UTF_8)) {
      node = step(node, b);
    }
    return node;
  }

  private int step(int node, byte label) {
    int arc = node == NONE ? 0 : fsa.getArc(node, label);
    return arc == 0 || fsa.isArcTerminal(arc) ? NONE : fsa.getEndNode(arc);
  }

  private void collect(int node, byte[] path, int depth, List<byte[]> values) {
    for (int arc = fsa.getFirstArc(node); arc != 0; arc = fsa.getNextArc(arc)) {
      path[depth] = fsa.getArcLabel(arc);
      if (fsa.isArcFinal(arc)) {
        values.add(Arrays.copyOf(path, depth + 1));
      }
      if (!fsa.isArcTerminal(arc)) {
        collect(fsa.getEndNode(arc), path, depth + 1, values);
      }
    }
  }
}
