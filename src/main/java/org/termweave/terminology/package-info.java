/**
 * Where FASTR and LEXTER meet.
 *
 * <p>LEXTER finds both <i>blood pressure</i> and <i>pressure of the blood</i>. {@link
 * org.termweave.terminology.Clusters} indexes the candidates with themselves, sees that the second
 * is a permutation of the first, and puts them in one cluster. A {@link
 * org.termweave.terminology.PhraseIndex} over a thesaurus tells that it has the concept already.
 */
@Internal
@NullMarked
package org.termweave.terminology;

import org.jspecify.annotations.NullMarked;
import org.termweave.text.Internal;
