package org.termweave.grammar;

import java.util.List;
import org.termweave.morphology.Word;

/** The entries of a file in FASTR's formalism. */
public record RuleFile(List<Word> words, List<Rule> rules, List<Metarule> metarules) {}
