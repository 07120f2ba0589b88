package org.termweave.io;

import java.util.List;

/**
 * A term found in a document: one row of {@code index}.
 *
 * @param text the covered text; its white space is collapsed
 * @param attributes columns kept from the term list, each as {@code name=value}
 */
public record Match(
    int begin,
    int end,
    String id,
    String term,
    String preferred,
    String text,
    String variation,
    String relation,
    String metarule,
    boolean accepted,
    List<String> attributes) {

  public Match {
    text = Cells.collapse(text);
  }

  /** The same match, shown under another preferred label. */
  public Match withPreferred(String label) {
    return new Match(
        begin, end, id, term, label, text, variation, relation, metarule, accepted, attributes);
  }

  /** The value of a kept column; empty if the concept has none. */
  public String attribute(String name) {
    for (String attribute : attributes) {
      if (attribute.startsWith(name) && attribute.startsWith("=", name.length())) {
        return attribute.substring(name.length() + 1);
      }
    }
    return "";
  }
}
