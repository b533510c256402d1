package dev.provisor.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** The sorts of single value, as the reference words them and as the schema checks them. */
enum ScalarType {
  NUMBER("number"),
  WHOLE("whole number"),
  TEXT("text"),
  FLAG("true or false"),
  TIME("time"),
  DATE("date");

  private static final String DIGITS =
      "^[-+]?(\\d+(_\\d+)*\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*%?$";

  private final String words;

  ScalarType(String words) {
    this.words = words;
  }

  /** Of any scalar but an enum. */
  static ScalarType of(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "double", "Double" -> NUMBER;
      case "int", "Integer", "long", "Long" -> WHOLE;
      case "String" -> TEXT;
      case "boolean", "Boolean" -> FLAG;
      case "Duration" -> TIME;
      case "LocalDate" -> DATE;
      default -> throw new IllegalArgumentException("a study file cannot hold a " + type);
    };
  }

  String words() {
    return words;
  }

  ObjectNode schema() {
    return switch (this) {
      case NUMBER -> Json.ofType("number", "string").put("pattern", DIGITS);
      case WHOLE -> Json.ofType("integer", "string").put("pattern", DIGITS);
      case TEXT -> Json.ofType("string", "number", "boolean");
      case FLAG -> Json.ofType("boolean");
      case TIME ->
          Json.ofType("number", "string").put("pattern", "^\\d+(\\.\\d+)?\\s*(ms|s|m|h)?$");
      case DATE -> Json.ofType("string").put("pattern", "^\\d{4}-\\d\\d-\\d\\d$");
    };
  }
}
