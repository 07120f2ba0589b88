package org.termweave.io;

import java.util.List;

/**
 * A document with its matches, in the order of the text.
 *
 * @param language the ISO code of the language that it was analysed in
 */
public record IndexedDocument(Document document, String language, List<Match> matches) {}
