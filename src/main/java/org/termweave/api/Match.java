package org.termweave.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A term, or a variant of it, found in a text.
 *
 * @param begin the UTF-16 offset of its first character
 * @param end the offset after its last character
 * @param id the concept's id; the label itself in a list without ids
 * @param term the label that matched
 * @param preferred the concept's preferred label
 * @param text the covered text, white space collapsed
 * @param variation {@code exact}, or kinds of variation joined by {@code +}
 * @param relation how the text's meaning stands to the term's: {@code same}, {@code narrower} or
 *     {@code related}
 * @param metarule the name of the metarule that made the variant; empty if none was needed
 * @param attributes the columns kept from the term list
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
    Map<String, String> attributes) {

  public Match {
    attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
  }
}
