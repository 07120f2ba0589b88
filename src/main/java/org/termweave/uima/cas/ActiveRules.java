package org.termweave.uima.cas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.StringArray;
import org.jspecify.annotations.Nullable;
import org.termweave.fastr.engine.Activator;
import org.termweave.fastr.engine.AnalysedText;
import org.termweave.fastr.engine.CompiledRule;
import org.termweave.fastr.engine.Grammar;
import org.termweave.grammar.TermEntry;
import org.termweave.type.RuleActivation;
import org.termweave.type.internal.Activations;

/**
 * Keeps a grammar's activated rules in the CAS. They are packed as numbers; where they were also
 * written as {@link RuleActivation}s, only those that are still there count.
 */
public final class ActiveRules {
  /** Up to this many entries are compared pair by pair. */
  private static final int FEW = 16;

  private ActiveRules() {}

  public static @Nullable Activations find(JCas cas, String grammarId) {
    for (Activations activations :
        cas.<Activations>getIndexedFSs(cas.getCasType(Activations.type))) {
      if (grammarId.equals(activations.getGrammar())) {
        return activations;
      }
    }
    return null;
  }

  public static Activations write(JCas cas, String grammarId, int[] found) {
    Activations activations = new Activations(cas);
    activations.setGrammar(grammarId);
    activations.setRules(PackedWords.integers(cas, found));
    activations.addToIndexes();
    return activations;
  }

  /** Writes a RuleActivation on each anchor word. */
  public static void publish(
      JCas cas, Activations activations, Grammar grammar, AnalysedText text) {
    int[] found = activations.getRules().toArray();
    TermEntry[] all = entries(grammar, found);
    List<TermEntry> entries = new ArrayList<>();
    for (int i = 0; i < found.length; ) {
      int anchor = found[i + Activator.WORD];
      entries.clear();
      for (; i < found.length && found[i + Activator.WORD] == anchor; i += Activator.FIELDS) {
        entries.add(all[i / Activator.FIELDS]);
      }
      dropRepeats(entries);
      RuleActivation activation = new RuleActivation(cas, text.begin(anchor), text.end(anchor));
      StringArray terms = new StringArray(cas, entries.size());
      StringArray ids = new StringArray(cas, entries.size());
      for (int entry = 0; entry < entries.size(); entry++) {
        terms.set(entry, entries.get(entry).label());
        ids.set(entry, entries.get(entry).id());
      }
      activation.setTerms(terms);
      activation.setConceptIds(ids);
      activation.addToIndexes();
    }
    if (!OldTypes.areIn(cas)) {
      activations.setPublished(true);
    }
  }

  private static TermEntry[] entries(Grammar grammar, int[] activations) {
    CompiledRule[] rules = grammar.compiled(activations);
    TermEntry[] entries = new TermEntry[rules.length];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = rules[i].rule.entry();
    }
    return entries;
  }

  /** Two rules seldom come from one line, and to hash an entry means to read all of it. */
  private static void dropRepeats(List<TermEntry> entries) {
    boolean possible = entries.size() > FEW;
    for (int i = 1; i < entries.size() && !possible; i++) {
      for (int before = 0; before < i; before++) {
        possible |= entries.get(before).line() == entries.get(i).line();
      }
    }
    if (possible) {
      Set<TermEntry> distinct = new LinkedHashSet<>(entries);
      entries.clear();
      entries.addAll(distinct);
    }
  }

  /** The numbers of the activations that still stand. */
  static int[] read(JCas cas, Activations activations, Grammar grammar, AnalysedText text) {
    int[] rules = activations.getRules().toArray();
    if (OldTypes.areIn(cas) || !activations.getPublished()) {
      return rules;
    }
    Iterator<RuleActivation> rest =
        cas.<RuleActivation>getAnnotationIndex(RuleActivation.type).iterator();
    RuleActivation next = rest.hasNext() ? rest.next() : null;
    List<RuleActivation> here = new ArrayList<>();
    TermEntry[] entries = entries(grammar, rules);
    int at = -1;
    int size = 0;
    for (int i = 0; i < rules.length; i += Activator.FIELDS) {
      int begin = text.begin(rules[i + Activator.WORD]);
      if (begin != at) {
        at = begin;
        here.clear();
        for (; next != null && next.getBegin() <= at; next = rest.hasNext() ? rest.next() : null) {
          if (next.getEnd() > at) {
            here.add(next);
          }
        }
      }
      if (isListed(here, entries[i / Activator.FIELDS])) {
        System.arraycopy(rules, i, rules, size, Activator.FIELDS);
        size += Activator.FIELDS;
      }
    }
    return size == rules.length ? rules : Arrays.copyOf(rules, size);
  }

  /**
   * A test for the concepts that a component has switched off: those whose activations it has all
   * removed, or every one if it has left none.
   */
  static Predicate<String> switchedOff(Activations activations, int[] active, Grammar grammar) {
    if (active.length == activations.getRules().size()) {
      return concept -> false;
    }
    Set<String> concepts = concepts(activations.getRules().toArray(), grammar);
    concepts.removeAll(concepts(active, grammar));
    return concept -> active.length == 0 || concepts.contains(concept);
  }

  private static Set<String> concepts(int[] rules, Grammar grammar) {
    Set<String> concepts = new HashSet<>();
    for (TermEntry entry : entries(grammar, rules)) {
      concepts.add(entry.id());
    }
    return concepts;
  }

  private static boolean isListed(List<RuleActivation> activations, TermEntry entry) {
    for (int i = 0; i < activations.size(); i++) {
      RuleActivation activation = activations.get(i);
      if (has(activation.getConceptIds(), entry.id())
          && has(activation.getTerms(), entry.label())) {
        return true;
      }
    }
    return false;
  }

  @SuppressWarnings("ReferenceEquality") // Nearly always one object, which saves reading the texts.
  private static boolean has(@Nullable StringArray values, String wanted) {
    if (values == null) {
      return false;
    }
    for (String value : values._getTheArray()) {
      if (value == wanted) {
        return true;
      }
    }
    return values.contains(wanted);
  }
}
