package dev.provisor.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.provisor.api.Provisor;
import dev.provisor.keys.BadInput;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Output folders for tests: those of version 0.1.0, and a look at any. */
final class Folders {
  static final Path RELEASED = Path.of("test/resources/released/0.1.0");

  private Folders() {}

  static Path study(String name) {
    return RELEASED.resolve("studies").resolve(name + ".yaml");
  }

  /** Each released folder, as the name of its study and {@code finished} or {@code half}. */
  static Stream<List<String>> released() throws IOException {
    try (ZipFile zip = new ZipFile(RELEASED.resolve("folders.zip").toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".batches"))
          .sorted()
          .map(name -> List.of(name.replace(".batches", "").split("/")))
          .toList()
          .stream();
    }
  }

  /** Copies a released folder, and gives the number of batches that it holds. */
  static long unpack(String study, String state, Path to) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(RELEASED.resolve("folders.zip"));
        Stream<Path> files = Files.list(zip.getPath(study, state))) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(file.getFileName().toString()));
      }
      return Long.parseLong(Files.readString(zip.getPath(study, state + ".batches")));
    }
  }

  static JsonNode releasedResult(String study) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(RELEASED.resolve("folders.zip"))) {
      return new ObjectMapper()
          .readTree(Files.readAllBytes(zip.getPath(study, "finished", "result.json")));
    }
  }

  /** The date and the bytes of every file. */
  static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        String bytes = Files.isRegularFile(file) ? Mark.of(file).toString() : "";
        contents.put(file, Files.getLastModifiedTime(file, LinkOption.NOFOLLOW_LINKS) + bytes);
      }
    }
    return contents;
  }

  /** The run must be refused with these words, and leave the folder as it was. */
  static void assertRefused(Provisor run, Path folder, String... words) throws IOException {
    Map<Path, String> before = contents(folder);
    assertThatThrownBy(run.output(folder)::run)
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(words);
    assertThat(contents(folder)).isEqualTo(before);
  }
}
