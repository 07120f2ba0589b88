/**
 * What a word form can be: its lemmas, categories and features, and the words that it is related
 * to.
 *
 * <p>A {@link org.termweave.morphology.Lexicon} gives <i>bases</i> three readings from the
 * dictionary: the plural of the nouns <i>base</i> and <i>basis</i>, and the present of the verb
 * <i>base</i>. The dictionary lacks <i>stereocilia</i>, so its endings are looked up in the trie of
 * reversed suffixes that the declension file gives, and one reading is the plural of
 * <i>stereocilium</i>. The stems of a user's {@code Word} entries are found through the same trie.
 */
@Internal
@NullMarked
package org.termweave.morphology;

import org.jspecify.annotations.NullMarked;
import org.termweave.text.Internal;
