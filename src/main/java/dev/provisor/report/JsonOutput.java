package dev.provisor.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;

/** JSON that is the same on every machine, written without the slow start of an ObjectMapper. */
final class JsonOutput {
  /** The JDK's own printing of doubles changed between releases; Jackson's does not. */
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private JsonOutput() {}

  static JsonGenerator indented(JsonGenerator json) {
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    return json.setPrettyPrinter(
        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
  }

  static void tree(JsonNode tree, JsonGenerator json) throws IOException {
    try (var tokens = tree.traverse()) {
      tokens.nextToken();
      json.copyCurrentStructure(tokens);
    }
  }
}
