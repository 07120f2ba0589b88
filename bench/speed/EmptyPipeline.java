package speed;

import org.apache.uima.UIMAException;
import org.apache.uima.fit.component.NoOpAnnotator;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;

/** What any uimaFIT program pays to start. */
public final class EmptyPipeline {
  private EmptyPipeline() {}

  public static void main(String[] args) throws UIMAException {
    SimplePipeline.runPipeline(
        JCasFactory.createText("One sentence.", "en"),
        AnalysisEngineFactory.createEngineDescription(NoOpAnnotator.class));
  }
}
