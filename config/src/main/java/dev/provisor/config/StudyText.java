package dev.provisor.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Parses YAML or JSON into a tree whose leaves are all text. {@link Scalars} gives them a type. */
final class StudyText {
  private static final JsonFactory JSON = new JsonFactory();

  private final JsonParser parser;
  private final String source;
  private final Places places;

  private StudyText(JsonParser parser, String source, Places places) {
    this.parser = parser;
    this.source = source;
    this.places = places;
  }

  /** Also notes the line of each key. */
  static JsonNode yaml(String text, String source, Places places) {
    return parse(new YAMLFactory(), text, source, places);
  }

  static JsonNode json(String text) {
    return parse(JSON, text, text, new Places(text));
  }

  private static JsonNode parse(JsonFactory format, String text, String source, Places places) {
    try (JsonParser parser = format.createParser(text)) {
      parser.nextToken();
      return new StudyText(parser, source, places).value("");
    } catch (JsonProcessingException e) {
      throw new BadInput(source, e.getOriginalMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonNode value(String path) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      ObjectNode block = JsonNodeFactory.instance.objectNode();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        String key = Places.child(path, name);
        Require.that(!block.has(name), here(), key + ": is given twice, expected once");
        places.put(key, here());
        parser.nextToken();
        block.set(name, value(key));
      }
      return block;
    } else if (token == JsonToken.START_ARRAY) {
      ArrayNode list = JsonNodeFactory.instance.arrayNode();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        String key = Places.child(path, list.size());
        if (parser.currentToken().isStructStart()) {
          places.put(key, here());
        }
        list.add(value(key));
      }
      return list;
    }
    return token == null || token == JsonToken.VALUE_NULL
        ? JsonNodeFactory.instance.nullNode()
        : TextNode.valueOf(parser.getText());
  }

  private String here() {
    return source + ", line " + parser.currentTokenLocation().getLineNr();
  }
}
