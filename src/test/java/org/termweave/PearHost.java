package org.termweave;

import java.io.File;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.pear.tools.PackageBrowser;
import org.apache.uima.pear.tools.PackageInstaller;
import org.apache.uima.resource.PearSpecifier;
import org.apache.uima.resource.metadata.impl.NameValuePair_impl;
import org.apache.uima.util.XMLInputSource;

/** Installs, verifies and runs a PEAR in a JVM that has UIMA and nothing of Termweave. */
public final class PearHost {
  private PearHost() {}

  /** Takes the PEAR, the folder to install in, a term list, and texts. */
  public static void main(String[] args) throws Exception {
    PackageBrowser installed =
        PackageInstaller.installPackage(new File(args[1]), new File(args[0]), true);
    PearSpecifier pear =
        (PearSpecifier)
            UIMAFramework.getXMLParser()
                .parse(new XMLInputSource(installed.getComponentPearDescPath()));
    pear.setPearParameters(new NameValuePair_impl("terms", new String[] {args[2]}));
    AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(pear);
    CAS cas = engine.newCAS();
    for (int i = 3; i < args.length; i++) {
      cas.reset();
      cas.setDocumentText(args[i]);
      engine.process(cas);
      for (Annotation match : cas.<Annotation>select("org.termweave.type.TermOccurrence")) {
        String id = match.getStringValue(match.getType().getFeatureByBaseName("conceptId"));
        System.out.println(id + " " + match.getCoveredText());
      }
    }
  }
}
