package dev.provisor.text;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Java files as the compiler sees them, with the type of every expression. */
final class Sources {
  private final JavacTask task;
  private final List<TreePath> nodes = new ArrayList<>();

  Sources(List<Path> files) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<String> options =
        List.of(
            "-proc:none",
            "--add-modules=jdk.incubator.vector",
            "-cp",
            System.getProperty("java.class.path"));
    task =
        (JavacTask)
            compiler.getTask(
                null,
                null,
                new DiagnosticCollector<>(),
                options,
                null,
                compiler
                    .getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)
                    .getJavaFileObjectsFromPaths(files));
    try {
      Iterable<? extends CompilationUnitTree> units = task.parse();
      task.analyze();
      units.forEach(this::gather);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The files under a folder of each module, such as {@code main/java}. */
  static List<Path> files(String folder) {
    return Stream.of("domain/src", "config/src", "actors/src", "src")
        .map(module -> Path.of("..", module, folder))
        .filter(Files::exists)
        .flatMap(root -> under(root).stream())
        .toList();
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Stream<TreePath> nodes() {
    return nodes.stream();
  }

  TypeMirror type(TreePath parent, Tree child) {
    return Trees.instance(task).getTypeMirror(new TreePath(parent, child));
  }

  /** Whether a type is this class or a subtype, once boxed and without its type arguments. */
  boolean is(TypeMirror type, Class<?> expected) {
    TypeMirror wanted = task.getElements().getTypeElement(expected.getName()).asType();
    return task.getTypes().isAssignable(type, task.getTypes().erasure(wanted));
  }

  /** The method that a node calls or refers to, as {@code Message.verbatim}; else empty. */
  String method(TreePath node) {
    Tree.Kind kind = node.getLeaf().getKind();
    if (kind != Tree.Kind.METHOD_INVOCATION && kind != Tree.Kind.MEMBER_REFERENCE) {
      return "";
    }
    Element method = Trees.instance(task).getElement(node);
    return method.getEnclosingElement().getSimpleName() + "." + method.getSimpleName();
  }

  String place(TreePath node) {
    CompilationUnitTree unit = node.getCompilationUnit();
    long start = Trees.instance(task).getSourcePositions().getStartPosition(unit, node.getLeaf());
    return Path.of(unit.getSourceFile().getName()).getFileName()
        + ":"
        + unit.getLineMap().getLineNumber(start);
  }

  private static List<Path> under(Path root) {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void gather(CompilationUnitTree unit) {
    new TreePathScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (tree != null) {
          nodes.add(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, unused);
      }
    }.scan(new TreePath(unit), null);
  }
}
