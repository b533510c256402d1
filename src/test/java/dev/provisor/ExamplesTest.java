package dev.provisor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  @ParameterizedTest
  @MethodSource("dev.provisor.Examples#files")
  void everyExampleHasATestOfItsAnswer(Path example) {
    assertThat(
            Stream.of(PddExamplesTest.class, OtherExamplesTest.class)
                .flatMap(tests -> Stream.of(tests.getDeclaredMethods()))
                .flatMap(test -> Stream.ofNullable(test.getAnnotation(ExampleRun.Runs.class)))
                .map(test -> test.value() + ".yaml"))
        .withFailMessage("Add a @Runs test of %s to PddExamplesTest or OtherExamplesTest", example)
        .contains(example.getFileName().toString());
  }
}
