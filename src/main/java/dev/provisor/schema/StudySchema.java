package dev.provisor.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.config.Field;
import dev.provisor.config.Shape;
import dev.provisor.study.Study;
import java.util.List;
import java.util.function.Supplier;

/** The JSON Schema (draft 7, which editors know best) of study files. */
public final class StudySchema {
  private static final String NUMBER =
      "^\\s*[-+]?(\\d+(_\\d+)*\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*%?\\s*$";

  private final ObjectNode definitions = object();

  private StudySchema() {}

  public static ObjectNode build() {
    StudySchema builder = new StudySchema();
    ObjectNode root = object().put("$schema", "http://json-schema.org/draft-07/schema#");
    root.put("title", "Provisor study").put("type", "object");
    root.putArray("allOf").add(builder.of(Shape.of(Study.class)));
    return root.set("definitions", builder.definitions);
  }

  private ObjectNode of(Shape shape) {
    if (shape instanceof Shape.Sequence list) {
      ObjectNode entry = of(list.element());
      return anyOf(List.of(object().put("type", "array").set("items", entry), entry));
    } else if (shape instanceof Shape.Union union) {
      return anyOf(
          union.options().stream().map(option -> of(option.fields().get(0).shape())).toList());
    } else if (shape instanceof Shape.Choice choice) {
      return shared(choice.type(), () -> choice(choice));
    } else if (shape instanceof Shape.Block block) {
      return shared(block.type(), () -> block(block));
    }
    return scalar(((Shape.Scalar) shape).type());
  }

  private ObjectNode shared(Class<?> type, Supplier<ObjectNode> definition) {
    String name = type.getCanonicalName().replace("dev.provisor.", "");
    if (!definitions.has(name)) {
      // Entered before it is built, since a study may hold a study.
      definitions.putObject(name).setAll(definition.get());
    }
    return object().put("$ref", "#/definitions/" + name);
  }

  private ObjectNode choice(Shape.Choice choice) {
    ObjectNode schema = object();
    ArrayNode variants = schema.putArray("allOf");
    for (String name : choice.names()) {
      ObjectNode variant = variants.addObject();
      variant.putObject("if").putObject("properties").putObject(choice.key()).put("const", name);
      ObjectNode block = block(choice.block(name));
      block.withObjectProperty("properties").putObject(choice.key());
      variant.set("then", block);
    }
    return schema;
  }

  private ObjectNode block(Shape.Block block) {
    ObjectNode schema = object().put("type", "object").put("additionalProperties", false);
    ObjectNode keys = schema.putObject("properties");
    for (Field field : block.fields()) {
      keys.set(field.name(), of(field.shape()).put("description", field.doc()));
    }
    return schema;
  }

  private static ObjectNode scalar(Class<?> type) {
    return type == double.class ? object().put("pattern", NUMBER) : object();
  }

  private static ObjectNode anyOf(List<ObjectNode> options) {
    ObjectNode schema = object();
    schema.putArray("anyOf").addAll(options);
    return schema;
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
