package dev.provisor.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.keys.Names;
import dev.provisor.study.Study;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Turns the records of a study back into a tree, which binds to the same records. */
public final class Unbinder {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private Unbinder() {}

  /** Every key, defaults and the content of files included. */
  public static ObjectNode tree(Study study) {
    return (ObjectNode) node(study, Shape.of(Study.class));
  }

  static JsonNode node(Object value, Shape shape) {
    if (shape instanceof Shape.Sequence sequence) {
      ArrayNode list = NODES.arrayNode();
      ((List<?>) value).forEach(element -> list.add(node(element, sequence.element())));
      return list;
    } else if (shape instanceof Shape.Choice choice) {
      return keys(value, NODES.objectNode().put(choice.key(), Names.of(value.getClass())));
    } else if (shape instanceof Shape.Union) {
      Field only = new Shape.Block(value.getClass()).fields().get(0);
      return node(only.valueIn(value), only.shape());
    } else if (shape instanceof Shape.Block) {
      return keys(value, NODES.objectNode());
    }
    return scalar(value);
  }

  private static ObjectNode keys(Object record, ObjectNode block) {
    for (Field field : new Shape.Block(record.getClass()).fields()) {
      Object value = field.valueIn(record);
      Optional<?> given = field.optional() ? (Optional<?>) value : Optional.of(value);
      given.ifPresent(present -> block.set(field.name(), node(present, field.shape())));
    }
    return block;
  }

  static JsonNode scalar(Object value) {
    if (value instanceof Double number) {
      boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
      return whole ? NODES.numberNode(number.longValue()) : NODES.numberNode(number);
    } else if (value instanceof Number number) {
      return NODES.numberNode(number.longValue());
    } else if (value instanceof Boolean flag) {
      return NODES.booleanNode(flag);
    } else if (value instanceof Enum<?> constant) {
      return NODES.textNode(Names.of(constant));
    } else if (value instanceof Duration time) {
      return NODES.textNode(Names.of(time.toMillis() / 1e3) + "s");
    }
    return NODES.textNode(value.toString());
  }
}
