package org.termweave.uima.cas;

import org.apache.uima.cas.impl.FeatureImpl;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.TOP;
import org.jspecify.annotations.Nullable;

/**
 * A string feature, to be set on a structure that has just been made. A JCas setter checks at every
 * call whether an index or a journal is concerned, which for such a structure neither can be.
 * UIMA's own deserialisers take the same short way.
 */
final class FreshFeature {
  private final FeatureImpl feature;

  /** {@code type} is a JCas class's field of that name. */
  FreshFeature(JCas cas, int type, String name) {
    feature = (FeatureImpl) cas.getCasType(type).getFeatureByBaseName(name);
  }

  /** Only for a structure that this annotator has made in this call, and has not yet indexed. */
  void set(TOP fresh, @Nullable String value) {
    fresh._setStringValueNcNj(feature, value);
  }
}
