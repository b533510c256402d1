package dev.provisor.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.core.util.Separators.Spacing;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Map;

/**
 * JSON that people can read, a row to a line, and that is the same on every machine. It does
 * without an ObjectMapper, which is slow to start.
 */
final class JsonOutput {
  /** The JDK's own printing of doubles changed between releases; Jackson's does not. */
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private static final Separators TIGHT =
      Separators.createDefaultInstance()
          .withObjectFieldValueSpacing(Spacing.AFTER)
          .withArrayEmptySeparator("")
          .withObjectEmptySeparator("");
  private static final Separators SPACED =
      TIGHT.withObjectEntrySpacing(Spacing.AFTER).withArrayValueSpacing(Spacing.AFTER);

  private JsonOutput() {}

  interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  static void indented(Writer out, Content content) throws IOException {
    write(out, printer(TIGHT, new DefaultIndenter("  ", "\n")), content);
  }

  static void oneLine(JsonGenerator json, Content content) throws IOException {
    StringWriter line = new StringWriter();
    write(line, printer(SPACED, DefaultPrettyPrinter.NopIndenter.instance), content);
    json.writeRawValue(line.toString());
  }

  static String text(JsonNode tree) throws IOException {
    StringWriter text = new StringWriter();
    indented(text, json -> tree(tree, json));
    return text.toString();
  }

  static void tree(JsonNode tree, JsonGenerator json) throws IOException {
    if (tree.valueStream().allMatch(JsonNode::isValueNode)) {
      oneLine(json, line -> copy(tree, line));
    } else if (tree.isArray()) {
      json.writeStartArray();
      for (JsonNode item : tree) {
        tree(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeStartObject();
      for (Map.Entry<String, JsonNode> field : tree.properties()) {
        json.writeFieldName(field.getKey());
        tree(field.getValue(), json);
      }
      json.writeEndObject();
    }
  }

  private static void copy(JsonNode tree, JsonGenerator json) throws IOException {
    try (JsonParser tokens = tree.traverse()) {
      tokens.nextToken();
      json.copyCurrentStructure(tokens);
    }
  }

  private static DefaultPrettyPrinter printer(
      Separators separators, DefaultPrettyPrinter.Indenter indenter) {
    return new DefaultPrettyPrinter(separators)
        .withObjectIndenter(indenter)
        .withArrayIndenter(indenter);
  }

  private static void write(Writer out, DefaultPrettyPrinter printer, Content content)
      throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out).setPrettyPrinter(printer)) {
      content.writeTo(json);
    }
  }
}
