package org.termweave.morphology;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import morfologik.fsa.FSA;

/**
 * A Morfologik automaton of strings "form, separator, value". Morfologik's own look-up keeps
 * buffers, so it cannot be shared by threads, and it cannot search with accents left open.
 */
final class Automaton {
  private static final int NONE = -1;
  private static final int LONGEST_FORM = 64;

  /** The first nodes have many arcs, which are searched one by one, so they get a shortcut. */
  private static final int SHORTCUT = 3;

  private static final int LETTER_BITS = 5;

  private final FSA fsa;
  private final byte separator;

  // The node after each three ASCII letters; 0 until it is needed. Threads write the same value.
  private final int[] shortcuts = new int[1 << (SHORTCUT * LETTER_BITS)];

  Automaton(String resource, char separator) {
    this.separator = (byte) separator;
    String path = "/org/languagetool/resource/" + resource;
    try (InputStream in = Automaton.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException(path + " is not on the class path");
      }
      fsa = FSA.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  byte separator() {
    return separator;
  }

  boolean contains(String form) {
    return valuesNode(form) != NONE;
  }

  List<byte[]> values(String form) {
    int node = valuesNode(form);
    if (node == NONE) {
      return List.of();
    }
    List<byte[]> values = new ArrayList<>(4);
    collect(node, new byte[2 * LONGEST_FORM], 0, values);
    return values;
  }

  /** The forms that are the word with any accents or ligatures added. */
  List<String> accented(String word) {
    List<String> found = new ArrayList<>(2);
    if (word.length() <= LONGEST_FORM && word.indexOf(separator) < 0) {
      search(word, 0, fsa.getRootNode(), new StringBuilder(), found);
    }
    return found;
  }

  private void search(String word, int i, int node, StringBuilder form, List<String> found) {
    if (i == word.length()) {
      if (step(node, separator) != NONE) {
        found.add(form.toString());
      }
      return;
    }
    char c = word.charAt(i);
    String choices =
        switch (c) {
          case 'a' -> "aàâä";
          case 'c' -> "cç";
          case 'e' -> "eéèêë";
          case 'i' -> "iîï";
          case 'o' -> "oôö";
          case 'u' -> "uùûü";
          default -> String.valueOf(c);
        };
    for (int k = 0; k < choices.length(); k++) {
      follow(word, i + 1, node, choices.charAt(k), form, found);
    }
    if ((c == 'o' || c == 'a') && word.startsWith("e", i + 1)) {
      follow(word, i + 2, node, c == 'o' ? 'œ' : 'æ', form, found);
    }
  }

  private void follow(
      String word, int next, int node, char c, StringBuilder form, List<String> found) {
    int target = walk(node, c);
    if (target != NONE) {
      search(word, next, target, form.append(c), found);
      form.setLength(form.length() - 1);
    }
  }

  private int valuesNode(String form) {
    int key = form.length() < SHORTCUT ? NONE : 0;
    for (int i = 0; i < SHORTCUT && key != NONE; i++) {
      char c = form.charAt(i);
      key = c >= 'a' && c <= 'z' ? (key << LETTER_BITS) + (c - 'a') : NONE;
    }
    if (key == NONE) {
      return step(walk(fsa.getRootNode(), form, 0, form.length()), separator);
    }
    int node = shortcuts[key];
    if (node == 0) {
      node = walk(fsa.getRootNode(), form, 0, SHORTCUT);
      shortcuts[key] = node;
    }
    return step(walk(node, form, SHORTCUT, form.length()), separator);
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
