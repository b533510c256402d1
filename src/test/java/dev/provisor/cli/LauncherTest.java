package dev.provisor.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher of a checkout, on stand-ins for Maven and Java. CI tries the real ones. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String SOURCE = "domain/src/main/java/Rule.java";
  private static final String BUILD =
      "echo noise; echo build >>src/target/builds; echo jar >src/target/provisor.jar";

  private Path checkout;
  private Path jdk;

  private record Exit(long pid, int status, List<String> out, String err) {}

  @BeforeEach
  void layOutACheckout(@TempDir Path folder) throws IOException {
    checkout = folder.resolve("a checkout");
    jdk = folder.resolve("a jdk");
    for (String file :
        List.of(
            "pom.xml",
            SOURCE,
            "actors/pom.xml",
            "config/pom.xml",
            "src/pom.xml",
            "examples/pdd.yaml")) {
      Files.createDirectories(checkout.resolve(file).getParent());
      Files.createFile(checkout.resolve(file));
    }
    Files.createDirectories(checkout.resolve("packaging"));
    for (String script : List.of("provisor", "packaging/build-if-stale")) {
      Files.copy(Path.of("..", script), checkout.resolve(script), COPY_ATTRIBUTES);
    }
    tool("mvn", BUILD);
    tool("java", "printf '%s\\n' $$ \"$@\"");
  }

  @Test
  void itBuildsOnceAndKeepsTheBuildOffStandardOutput() throws Exception {
    Exit first = finish(start(""));
    Exit second = finish(start(""));

    assertThat(first.out).endsWith("run", "my study.yaml").doesNotContain("noise");
    assertThat(second.err).isEmpty();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void javaTakesOverItsProcessSoThatSignalsReachIt() throws Exception {
    Exit exit = finish(start(""));

    assertThat(exit.out).startsWith(Long.toString(exit.pid));
  }

  @Test
  void anEditedOrDeletedSourceIsBuiltAgain() throws Exception {
    finish(start(""));
    ageEverything();
    Files.writeString(checkout.resolve(SOURCE), "edited");
    finish(start(""));
    ageEverything();
    Files.delete(checkout.resolve(SOURCE));
    finish(start(""));

    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void twoThatStartAtOnceShareOneBuild() throws Exception {
    tool("mvn", "sleep 0.5; " + BUILD);
    Process other = start("");

    assertThat(finish(start("")).status).isZero();
    assertThat(finish(other).status).isZero();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void theJarOfAFailedBuildIsNeverRun() throws Exception {
    tool("mvn", BUILD + "; exit 1");
    finish(start(""));
    Exit again = finish(start(""));

    assertThat(again.status).isEqualTo(1);
    assertThat(again.out).isEmpty();
    assertThat(again.err).contains("noise", "the build failed");
  }

  @Test
  void theUsersOptionsComeLastAndMayPickTheCollector() throws Exception {
    assertThat(finish(start("-Xmx1g -XX:+UseG1GC")).out)
        .containsSequence("-Xmx1g", "-XX:+UseG1GC")
        .doesNotContain("-XX:+UseSerialGC");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_402", "11.0.22", "16"})
  void anOldJavaIsNamedAsTheCause(String version) throws Exception {
    tool("java", "echo 'openjdk version \"" + version + "\"' >&2");

    assertThat(finish(start("")).err).contains("too old: use Java 17 or later");
  }

  private void tool(String name, String script) throws IOException {
    Path file = Files.createDirectories(jdk.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private Process start(String options) throws IOException {
    ProcessBuilder launcher =
        new ProcessBuilder(checkout.resolve("provisor").toString(), "run", "my study.yaml");
    launcher.environment().put("JAVA_HOME", jdk.toString());
    launcher.environment().put("JAVA_OPTS", options);
    launcher.environment().put("PATH", jdk.resolve("bin") + ":" + System.getenv("PATH"));
    return launcher.start();
  }

  private static Exit finish(Process process) throws IOException, InterruptedException {
    List<String> out = process.inputReader().lines().toList();
    String err = process.errorReader().lines().collect(Collectors.joining("\n"));
    return new Exit(process.pid(), process.waitFor(), out, err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("src/target/builds")).size();
  }

  private void ageEverything() throws IOException {
    try (Stream<Path> files = Files.walk(checkout)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000_000_000L));
      }
    }
  }
}
