package dev.provisor.config.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WrittenNumberTest {
  /** Every text of up to seven of the characters that the short way looks at. */
  @Test
  void theShortWayReadsAsThePatternsDo() {
    List<String> texts =
        new ArrayList<>(List.of("0.08900000000000001", "12345678901234567890", "1234.567", "٣"));
    List<String> shorter = List.of("");
    for (int length = 1; length <= 7; length++) {
      shorter =
          shorter.stream()
              .flatMap(start -> Stream.of("0", "7", ".", "-").map(start::concat))
              .toList();
      texts.addAll(shorter);
    }
    assertThat(texts)
        .allSatisfy(
            text ->
                assertThat(WrittenNumber.of(SheetCell.of(text)))
                    .as(text)
                    .isEqualTo(WrittenNumber.parseAny(text)));
  }
}
