package org.termweave.uima;

import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.termweave.type.TermOccurrence;

/** A user's own component: marks the whole text as a match, unless the text tells it to fail. */
public final class ScriptedAnnotator extends JCasAnnotator_ImplBase {
  @ConfigurationParameter(name = "label", defaultValue = "all")
  private String label;

  @ConfigurationParameter(name = "shift", defaultValue = "0")
  private int shift;

  @ConfigurationParameter(name = "failAtEnd", defaultValue = "false")
  private boolean failAtEnd;

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    String text = cas.getDocumentText();
    if (text.equals("throw")) {
      throw new AnalysisEngineProcessException(new IllegalStateException("told to throw"));
    }
    if (text.equals("error")) {
      throw new NoClassDefFoundError("some/Library");
    }
    TermOccurrence match = new TermOccurrence(cas, shift, text.length());
    match.setTerm(label);
    match.addToIndexes();
  }

  @Override
  public void collectionProcessComplete() throws AnalysisEngineProcessException {
    if (failAtEnd) {
      throw new AnalysisEngineProcessException(new java.io.IOException("No space left on device"));
    }
  }
}
