/**
 * Scores matches. A score is a sum of log-odds, so each part of it can be shown.
 *
 * <p>A list has <i>Mercury (planet)</i> and <i>Mercury (metal)</i>, and the text is <i>Mercury is
 * the smallest planet</i>. Both concepts match. {@link org.termweave.terminology.scoring.MatchCues}
 * notes that each has a rival and has lost its qualifier, and that the text has the first one's
 * qualifier elsewhere. {@link org.termweave.terminology.scoring.MatchModel} adds up the weights of
 * these traits, and those of a profile, so the planet comes first.
 *
 * <p>In a long text, and with a thesaurus that links the planet to <i>Solar system</i>, {@code
 * Senses} goes further: it marks the metal as another sense, and the model refuses it.
 */
@org.termweave.text.Internal
@org.jspecify.annotations.NullMarked
package org.termweave.terminology.scoring;
