/**
 * Reads and writes the CAS, so that the algorithms need know nothing of UIMA.
 *
 * <p>For <i>renal failure</i>, {@code PackedWords.write} stores two forms and four numbers a word:
 *
 * <pre>
 * begin  end  form  flags
 *     0    5     0    ...
 *     6   13     1    ...
 * </pre>
 *
 * The next annotator gets the words back from {@code Unpacked}. {@code MatchAnnotations} writes
 * what it finds as a {@code TermOccurrence}, and {@code MatchRows.of} reads that as a row of a
 * table.
 *
 * <p>What runs for every document names a type as {@code Token.type}. Given {@code Token.class},
 * UIMA reads that field by reflection at each call.
 */
@org.termweave.text.Internal
@org.jspecify.annotations.NullMarked
package org.termweave.uima.cas;
