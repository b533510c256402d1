package dev.provisor.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeyReferenceTest {
  private static final String PAGE = KeyReference.markdown();

  @Test
  void theManualHoldsTodaysKeys() throws IOException {
    assertThat(Files.readAllLines(Path.of("../docs/keys.md")))
        .withFailMessage("docs/keys.md is stale. Run: ./provisor schema --markdown > docs/keys.md")
        .isEqualTo(PAGE.lines().toList());
  }

  @Test
  void everyKeySaysWhatItMeans() {
    assertThat(PAGE.lines()).filteredOn(row -> row.endsWith("|  |")).isEmpty();
  }

  @Test
  void everyLinkLeadsToOneHeading() {
    List<String> anchors =
        found("(?m)^#+ (.*)")
            .map(
                title ->
                    title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
            .toList();

    assertThat(anchors).doesNotHaveDuplicates().containsAll(found("]\\(#(.*?)\\)").toList());
  }

  private static Stream<String> found(String pattern) {
    return Pattern.compile(pattern).matcher(PAGE).results().map(match -> match.group(1));
  }
}
