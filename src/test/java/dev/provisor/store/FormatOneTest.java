package dev.provisor.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.api.Provisor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A checkpoint and a result of format 1, as an earlier build wrote them. When this fails because
 * the numerics moved, raise {@link Release#NUMERICS} and make them again: see docs/running.md.
 */
class FormatOneTest {
  private static final Path FIXTURE = Path.of("test/resources/format-1");
  private static final Path STUDY = FIXTURE.resolve("study.yaml");
  private static final List<String> FILES =
      List.of(Snapshot.LATEST, Checkpoint.JOURNAL, "result.json");

  @TempDir Path folder;

  @BeforeAll
  static void regenerateIfAsked(@TempDir Path scratch) throws IOException {
    if (Boolean.getBoolean("regenerate")) {
      Provisor.load(STUDY).output(scratch).run();
      copy(scratch, FIXTURE);
    }
  }

  @Test
  void theCheckpointStillResumesToTheResultKeptWithIt() throws IOException {
    copy(FIXTURE, folder);

    assertThat(Provisor.load(STUDY).output(folder).run().run().resumedBatches()).isPositive();
    assertThat(reproducible(folder)).isEqualTo(reproducible(FIXTURE));
  }

  @Test
  void aFreshRunStillGivesTheBitsOfTheKeptResult() throws IOException {
    Provisor.load(STUDY).output(folder).run();

    assertThat(reproducible(folder)).isEqualTo(reproducible(FIXTURE));
  }

  /** Sentences may be reworded, and keys added, within a format. */
  private static JsonNode reproducible(Path folder) throws IOException {
    ObjectNode result =
        (ObjectNode) new ObjectMapper().readTree(folder.resolve("result.json").toFile());
    return result.retain("format", "kind", "status", "paths", "tables");
  }

  private static void copy(Path from, Path to) throws IOException {
    for (String name : FILES) {
      Files.write(to.resolve(name), Files.readAllBytes(from.resolve(name)));
    }
  }
}
