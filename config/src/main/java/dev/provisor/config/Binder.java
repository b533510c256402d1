package dev.provisor.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.keys.Assuming;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Embedded;
import dev.provisor.keys.Require;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the records of a study from its tree, filling in defaults. One binder reads one study. */
final class Binder {
  private final Imports imports;
  private final Places places;
  private final List<String> assumed = new ArrayList<>();

  Binder(Imports imports, Places places) {
    this.imports = imports;
    this.places = places;
  }

  /** The defaults that stood in for data, as {@code PATH = VALUE}. */
  List<String> assumed() {
    return List.copyOf(assumed);
  }

  /** The tree is changed: files are read into it. */
  Object bind(JsonNode node, Shape shape, String path) {
    if (shape instanceof Shape.Scalar scalar) {
      expect(node.isValueNode() && !node.isNull(), node, "a single value", path);
      return at(path, () -> Scalars.read(scalar.type(), node.asText()));
    } else if (shape instanceof Shape.Sequence sequence) {
      ArrayNode list = asList(node);
      return IntStream.range(0, list.size())
          .mapToObj(i -> bind(list.get(i), sequence.element(), Places.child(path, i)))
          .toList();
    } else if (shape instanceof Shape.Choice choice) {
      ObjectNode keys = asBlock(node, choice);
      expect(!node.isArray(), node, "a name or a block of keys", path);
      Shape.Block block = at(Places.child(path, choice.key()), () -> pick(choice, keys));
      return record(keys, block, List.of(choice.key()), path);
    } else if (shape instanceof Shape.Union union) {
      Shape.Block option = pick(union, node);
      Object value = bind(node, option.fields().get(0).shape(), path);
      return at(path, () -> construct(option.type(), List.of(value).iterator()));
    }
    expect(node.isObject(), node, "a block of keys", path);
    return record((ObjectNode) node, (Shape.Block) shape, List.of(), path);
  }

  /** One value stands for a list of one. */
  static ArrayNode asList(JsonNode node) {
    return node instanceof ArrayNode list ? list : JsonNodeFactory.instance.arrayNode().add(node);
  }

  /** A name alone stands for the block that it picks. */
  static ObjectNode asBlock(JsonNode node, Shape.Choice choice) {
    return node instanceof ObjectNode block
        ? block
        : JsonNodeFactory.instance.objectNode().set(choice.key(), node);
  }

  static Shape.Block pick(Shape.Choice choice, ObjectNode keys) {
    String name = keys.hasNonNull(choice.key()) ? keys.get(choice.key()).asText() : choice.orElse();
    Require.that(!name.isEmpty(), "", "is missing, " + Spelling.expected("", choice.names()));
    return choice.block(Spelling.oneOf(name, choice.names()));
  }

  /** The option of the value's form; the first if there is none, to word the error. */
  static Shape.Block pick(Shape.Union union, JsonNode node) {
    return union.options().stream()
        .filter(option -> fits(option.fields().get(0).shape(), node))
        .findFirst()
        .orElseGet(() -> union.options().get(0));
  }

  private static boolean fits(Shape shape, JsonNode node) {
    if (shape instanceof Shape.Scalar scalar) {
      boolean numeric = scalar.type().isPrimitive();
      return node.isValueNode() && numeric == Scalars.number(node.asText()).isPresent();
    }
    return shape instanceof Shape.Sequence ? node.isArray() : node.isObject();
  }

  private Object record(ObjectNode keys, Shape.Block block, List<String> picking, String path) {
    List<String> known =
        Stream.concat(picking.stream(), block.fields().stream().map(Field::name)).toList();
    for (Map.Entry<String, JsonNode> entry : keys.properties()) {
      String name = entry.getKey();
      if (!known.contains(name)) {
        List<String> offered =
            path.isEmpty() ? Stream.concat(known.stream(), Stream.of("sweep")).toList() : known;
        throw refusal(
            Places.child(path, name), "is not a key, " + Spelling.expected(name, offered));
      }
    }
    List<Object> values = block.fields().stream().map(field -> field(keys, field, path)).toList();
    Object record = at(path, () -> construct(block.type(), values.iterator()));
    for (Field field : block.fields()) {
      if (field.assumed()
          && !keys.hasNonNull(field.name())
          && (!(record instanceof Assuming assuming) || assuming.dependsOn(field.name()))) {
        String value = field.key().orElseThrow().orElse().replace("\"", "");
        assumed.add(Places.child(path, field.name()) + " = " + value);
      }
    }
    return record;
  }

  private Object field(ObjectNode keys, Field field, String parent) {
    String path = Places.child(parent, field.name());
    imports.inline(keys, field, path, places);
    Optional<Object> value =
        Optional.ofNullable(keys.get(field.name()))
            .filter(node -> !node.isNull())
            .or(field::orElse)
            .map(node -> bind(node, field.shape(), path));
    return field.optional()
        ? value
        : value.orElseThrow(() -> refusal(path, ("is missing. " + field.doc()).strip()));
  }

  private static Object construct(Class<?> type, Iterator<Object> values) {
    List<Object> arguments = new ArrayList<>();
    List<Class<?>> types = new ArrayList<>();
    for (RecordComponent part : type.getRecordComponents()) {
      boolean embedded = part.isAnnotationPresent(Embedded.class);
      arguments.add(embedded ? construct(part.getType(), values) : values.next());
      types.add(part.getType());
    }
    try {
      return type.getDeclaredConstructor(types.toArray(Class<?>[]::new))
          .newInstance(arguments.toArray());
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException("cannot build " + type, e);
    }
  }

  private void expect(boolean holds, JsonNode node, String expected, String path) {
    if (!holds) {
      String found =
          switch (node.getNodeType()) {
            case ARRAY -> "a list";
            case OBJECT -> "a block of keys";
            case NULL -> "nothing";
            default -> Spelling.quoted(node.asText());
          };
      throw refusal(path, "found " + found + ", expected " + expected);
    }
  }

  private <T> T at(String path, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInput error) {
      throw refusal(Places.child(path, error.key()), error.problem());
    }
  }

  private BadInput refusal(String path, String problem) {
    return places.locate(new BadInput(path, problem));
  }
}
