package dev.provisor.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** When this fails, put the signature back. A record that gains a key keeps its old constructor. */
class ReleasedApiTest {
  private static final Path PROMISED = Path.of("test/resources/released/0.1.0/java-api.txt");

  @Test
  void everyPromisedSignatureIsStillThere() throws IOException {
    List<String> promised = Files.readAllLines(PROMISED);

    assertThat(promised).contains("dev.provisor.impairment.PddStudy");
    assertThat(missing(promised)).isEmpty();
  }

  @Test
  void aLostTypeConstructorOrAccessorIsNamed() {
    String estimate = "dev.provisor.stats.Estimate";
    List<String> promised =
        List.of(estimate, "  double low()", "  float low()", "  new(int)", "dev.provisor.Gone");

    assertThat(missing(promised))
        .containsExactly(estimate + ": float low()", estimate + ": new(int)", "dev.provisor.Gone");
  }

  private static List<String> missing(List<String> promised) {
    List<String> missing = new ArrayList<>();
    String type = "";
    Optional<List<String>> present = Optional.empty();
    for (String line : promised) {
      if (!line.startsWith(" ")) {
        type = line;
        present = signatures(type);
        if (present.isEmpty()) {
          missing.add(type);
        }
      } else if (present.isPresent() && !present.get().contains(line.strip())) {
        missing.add(type + ": " + line.strip());
      }
    }
    return missing;
  }

  private static Optional<List<String>> signatures(String name) {
    try {
      return Optional.of(Class.forName(name, false, ReleasedApiTest.class.getClassLoader()))
          .filter(type -> Modifier.isPublic(type.getModifiers()))
          .map(ReleasedApi::signatures);
    } catch (ClassNotFoundException gone) {
      return Optional.empty();
    }
  }
}
