package org.termweave.uima;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Reads the Javadoc of a class and of its fields from the source, as plain text. */
final class SourceComments {
  private SourceComments() {}

  /** The comments by field name; the class's first paragraph is under its simple name. */
  static Map<String, String> of(Class<?> type) throws IOException {
    Path source = Path.of("src/main/java", type.getName().replace('.', '/') + ".java");
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(null, files, null, null, null, files.getJavaFileObjects(source));
      CompilationUnitTree unit = task.parse().iterator().next();
      Trees trees = Trees.instance(task);
      ClassTree declaration = (ClassTree) unit.getTypeDecls().get(0);
      Map<String, String> comments = new HashMap<>();
      String summary = trees.getDocComment(TreePath.getPath(unit, declaration));
      if (summary != null) {
        comments.put(type.getSimpleName(), plain(summary.split("<p>", 2)[0]));
      }
      for (Tree member : declaration.getMembers()) {
        String comment = trees.getDocComment(TreePath.getPath(unit, member));
        if (comment != null && member instanceof VariableTree field) {
          comments.put(field.getName().toString(), plain(comment));
        }
      }
      return comments;
    }
  }

  private static String plain(String javadoc) {
    return javadoc
        .replaceAll("</?(p|i|b|em|code)>", "")
        .replaceAll("\\{@\\w+\\s+#?([^}]*)}", "$1")
        .replaceAll("\\s+", " ")
        .strip();
  }
}
