package dev.provisor.schema;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** The pieces that a JSON Schema is made of. */
final class Json {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  static ObjectNode ofType(String... types) {
    return types.length == 1 ? object().put("type", types[0]) : listing("type", List.of(types));
  }

  /** An object whose one key holds a list, as {@code anyOf}, {@code enum} and {@code required}. */
  static ObjectNode listing(String keyword, List<?> entries) {
    return object().set(keyword, MAPPER.valueToTree(entries));
  }

  static ObjectNode when(ObjectNode condition, ObjectNode then) {
    return object().<ObjectNode>set("if", condition).set("then", then);
  }
}
