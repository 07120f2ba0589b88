package org.termweave.grammar;

import java.util.List;
import org.termweave.feature.Equation;

/** A term rule as it is written. {@link RuleExpander} turns it into {@link TermRule}s. */
public record Rule(Node.Phrase root, List<Equation> equations, String file, int line) {}
