package org.termweave.grammar;

import java.util.List;

/**
 * One label of a concept, as a term list gives it.
 *
 * @param id the concept's id; the label itself in a list without ids
 * @param attributes columns carried through to every match, each as {@code name=value}
 * @param file the term list, for messages
 * @param line the label's line or row, from 1
 */
public record TermEntry(
    String id, String label, String preferred, List<String> attributes, String file, int line) {}
