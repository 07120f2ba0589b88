/**
 * The validation hypertext: a project file, the decisions made in it, and the pages that show it.
 * Internal: use it through the {@code review} and {@code export} commands.
 *
 * <p>Say that a corpus holds <i>wind turbine</i> and <i>éolienne</i>. {@code Extraction} stores
 * each as a {@code Term}, with its occurrences. The reviewer links the two, and the page posts an
 * {@code Action}. {@code Editor} works out the new {@code Decision} of each term: both accepted,
 * with one concept id. {@code History} writes the decisions, and what they replace, in one
 * transaction; only then is the page told that they are saved. {@code Thesaurus} later groups the
 * accepted terms by concept id, and exports one concept with a label in each language.
 *
 * <p>The file's format is described in the resource {@code schema.sql}.
 */
@org.termweave.text.Internal
@org.jspecify.annotations.NullMarked
package org.termweave.review;
