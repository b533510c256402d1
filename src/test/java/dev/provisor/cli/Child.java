package dev.provisor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * A real {@code provisor} process, whose streams go to files. Closing it kills it, with no warning.
 */
final class Child implements AutoCloseable {
  private final Process process;
  private final Path out;
  private final Path err;

  Child(Path folder, List<String> javaFlags, String... arguments) throws IOException {
    out = Files.createTempFile(folder, "out", ".txt");
    err = Files.createTempFile(folder, "err", ".txt");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // With no vector module: the parent's kernel and this one's must give the same bits.
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(javaFlags);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("LC_ALL", "C");
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  String out() throws IOException {
    return Files.readString(out);
  }

  String err() throws IOException {
    return Files.readString(err);
  }

  int exitStatus() throws InterruptedException {
    return process.waitFor();
  }

  /** Sends SIGTERM. */
  void terminate() {
    process.destroy();
  }

  /** Waits for something that the process is to bring about. */
  void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.isAlive()).as(err()).isTrue();
      Thread.sleep(50);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
