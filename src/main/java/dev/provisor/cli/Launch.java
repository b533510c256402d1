package dev.provisor.cli;

/**
 * The entry point of the runnable jar: loads the Vector API, then runs {@link Main}. A manifest
 * cannot ask for a module, and {@code --add-modules} prints a warning that nothing turns off. So
 * the module is loaded as the JDK loads those of its agents, through a class that the manifest
 * makes accessible.
 */
public final class Launch {
  private static final String VECTORS = "jdk.incubator.vector";

  private Launch() {}

  public static void main(String[] args) {
    if (ModuleLayer.boot().findModule(VECTORS).isEmpty()) {
      loadVectors();
    }
    Main.main(args);
  }

  private static void loadVectors() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, VECTORS);
    } catch (ReflectiveOperationException unavailable) {
      // The scalar kernel gives the same bits, and the result says which kernel ran.
      return;
    }
  }
}
