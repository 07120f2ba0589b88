package org.termweave.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.termweave.text.SourceText;

/** One {@code --terms} location: tells its format and hands it to that format's reader. */
record TermFile(List<Labels> lists, List<SourceText> ruleFiles) {
  private static final Pattern RULE_ENTRY =
      Pattern.compile(
          "(?:Word\\s*(?::\\s*)?'|(?:Rule|Metarule)\\b[^\\t\\n]*?\\s*[^\\t\\n]*?(?:->|\u2192))");

  static TermFile read(String name, byte[] bytes, TermSettings settings) {
    TermFile file = new TermFile(new ArrayList<>(), new ArrayList<>());
    String text = settings.encodings().decode(name, bytes);
    if (isRuleFile(text)) {
      file.ruleFiles.add(new SourceText(name, text));
    } else {
      Labels labels = new Labels(name);
      TermTable.readText(text, settings, labels);
      file.lists.add(labels);
    }
    return file;
  }

  /** Whether the first thing after the comments, which stand in double quotes, is an entry. */
  private static boolean isRuleFile(String text) {
    int at = 0;
    while (at < text.length()) {
      if (text.charAt(at) == '"') {
        at = text.indexOf('"', at + 1);
        if (at < 0) {
          return false;
        }
      } else if (!Character.isWhitespace(text.charAt(at))) {
        break;
      }
      at++;
    }
    return RULE_ENTRY.matcher(text).region(at, Math.min(text.length(), at + 300)).lookingAt();
  }
}
