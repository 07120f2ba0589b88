package org.termweave.feature;

import java.text.Normalizer;
import org.termweave.text.InputException;
import org.termweave.text.SourceText;

/**
 * The tokens of FASTR's formalism, which rule files and declension files share.
 *
 * <p>A name is letters, digits and underscores. An atom stands in single quotes, where a backslash
 * makes the next character plain. A comment stands in double quotes. An arrow is {@code ->} or
 * {@code →}. Any other character is a sign. Every error gives the file, the line and the column.
 */
public final class Scanner {
  /** The kinds of token. */
  public enum Kind {
    NAME,
    QUOTED,
    SIGN,
    END
  }

  /** A token and where it starts. */
  public record Token(Kind kind, String text, int line, int column) {}

  private final String file;
  private final String text;
  private int at;
  private int line = 1;
  private int lineStart;
  private Token next;

  public Scanner(SourceText source) {
    file = source.name();
    text = source.text();
    next = scan();
  }

  public Token peek() {
    return next;
  }

  public Token take() {
    Token taken = next;
    next = scan();
    return taken;
  }

  public boolean sees(Kind kind) {
    return next.kind == kind;
  }

  public boolean sees(String sign) {
    return next.kind == Kind.SIGN && next.text.equals(sign);
  }

  /** Takes the sign if it comes next. */
  public boolean skip(String sign) {
    if (!sees(sign)) {
      return false;
    }
    take();
    return true;
  }

  public void expect(String sign) {
    if (!skip(sign)) {
      throw expected("'" + sign + "'");
    }
  }

  public String name(String what) {
    if (!sees(Kind.NAME)) {
      throw expected(what);
    }
    return take().text;
  }

  /** A name or a quoted atom. */
  public String atom(String what) {
    return sees(Kind.QUOTED) ? take().text : name(what);
  }

  public int number(String what) {
    if (!sees(Kind.NAME) || !next.text.matches("[0-9]{1,6}")) {
      throw expected(what);
    }
    return Integer.parseInt(take().text);
  }

  public InputException expected(String what) {
    String found = sees(Kind.END) ? "the end of the file" : "'" + next.text + "'";
    return error(next, "expected " + what + ", found " + found);
  }

  public InputException error(Token token, String cause) {
    return InputException.at(file, token.line, token.column, cause);
  }

  private Token scan() {
    skipBlanks();
    int column = at - lineStart + 1;
    if (at == text.length()) {
      return new Token(Kind.END, "", line, column);
    }
    int start = at;
    int first = text.codePointAt(at);
    at += Character.charCount(first);
    if (first == '\'') {
      return new Token(Kind.QUOTED, quoted(column), line, column);
    }
    if (inName(first)) {
      while (at < text.length() && inName(text.codePointAt(at))) {
        at += Character.charCount(text.codePointAt(at));
      }
      return new Token(
          Kind.NAME,
          Normalizer.normalize(text.substring(start, at), Normalizer.Form.NFC),
          line,
          column);
    }
    if (first == '-' && text.startsWith(">", at)) {
      at++;
    }
    return new Token(Kind.SIGN, first == '→' ? "->" : text.substring(start, at), line, column);
  }

  private static boolean inName(int c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  private String quoted(int column) {
    StringBuilder atom = new StringBuilder();
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      char c = text.charAt(at++);
      if (c == '\'') {
        return atom.toString();
      }
      if (c == '\\' && at < text.length() && text.charAt(at) != '\n') {
        c = text.charAt(at++);
        c = c == 'n' ? '\n' : c == 'r' ? '\r' : c;
      }
      atom.append(c);
    }
    throw InputException.at(file, line, column, "expected a closing ' on this line");
  }

  private void skipBlanks() {
    int commentLine = 0;
    int commentColumn = 0;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        line++;
        lineStart = at + 1;
      } else if (c == '"') {
        commentLine = commentLine == 0 ? line : 0;
        commentColumn = at - lineStart + 1;
      } else if (commentLine == 0
          && !Character.isWhitespace(c)
          && !Character.isSpaceChar(c)
          && c != '\uFEFF') {
        return;
      }
    }
    if (commentLine > 0) {
      throw InputException.at(
          file, commentLine, commentColumn, "expected a closing \" for this comment");
    }
  }
}
