package org.termweave.uima;

import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.termweave.text.InputException;
import org.termweave.text.Language;
import org.termweave.text.LanguageDetector;

/** How every annotator decides the language of a document. */
final class Languages {
  private Languages() {}

  /**
   * The language that a {@code language} parameter names, or null if it leaves the choice to each
   * document. Call it in {@code initialize}, so that a wrong value fails before any work.
   *
   * @throws InputException if the language is not supported
   */
  static @Nullable Language named(@Nullable String tag) {
    return tag == null || isOpen(tag) ? null : Language.of(tag.strip());
  }

  /**
   * The parameter's language, or else the CAS's, or else the detected one. A CAS that had no
   * language gets this one, so later annotators agree.
   *
   * @throws InputException if the language is not supported
   */
  static Language of(JCas cas, @Nullable String parameter) {
    Language language = named(parameter);
    String declared = cas.getDocumentLanguage();
    boolean unset = declared == null || isOpen(declared);
    if (language == null) {
      String text = cas.getDocumentText();
      language = unset ? LanguageDetector.detect(text == null ? "" : text) : Language.of(declared);
    }
    if (unset) {
      cas.setDocumentLanguage(language.code());
    }
    return language;
  }

  private static boolean isOpen(String tag) {
    return tag.isBlank()
        || tag.equalsIgnoreCase("auto")
        || tag.equalsIgnoreCase(CAS.DEFAULT_LANGUAGE_NAME);
  }
}
