package org.termweave.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.uima.cas.text.AnnotationIndex;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/** Some components index their annotations but do not hang them on the tokens. This does. */
public final class LooseLayers {
  private LooseLayers() {}

  public static void attach(JCas cas) {
    attach(cas, POS.type, Token::getPos, Token::setPos);
    attach(cas, Lemma.type, Token::getLemma, Token::setLemma);
    attach(cas, Stem.type, Token::getStem, Token::setStem);
    attach(cas, MorphologicalFeatures.type, Token::getMorph, Token::setMorph);
  }

  private static <T extends Annotation> void attach(
      JCas cas, int type, Function<Token, @Nullable T> get, BiConsumer<Token, T> set) {
    AnnotationIndex<T> layer = cas.getAnnotationIndex(type);
    if (layer.isEmpty()) {
      return;
    }
    Iterator<T> rest = layer.iterator();
    T next = rest.next();
    for (Token token : cas.getAnnotationIndex(Token.class)) {
      if (get.apply(token) == null) {
        while (next.compareAnnotation(token) < 0 && rest.hasNext()) {
          next = rest.next();
        }
        if (next.compareAnnotation(token) == 0) {
          set.accept(token, next);
        }
      }
    }
  }
}
