package org.termweave.io;

import java.util.List;
import java.util.Map;

/**
 * A document with its matches, in the order of the text.
 *
 * @param language the ISO code of the language that it was analysed in
 */
public record IndexedDocument(Document document, String language, List<Match> matches) {
  /** The same, with these preferred labels for the concepts that have one. */
  public IndexedDocument relabelled(Map<String, String> labels) {
    return labels.isEmpty()
        ? this
        : new IndexedDocument(
            document,
            language,
            matches.stream()
                .map(
                    match ->
                        match.withPreferred(labels.getOrDefault(match.id(), match.preferred())))
                .toList());
  }
}
