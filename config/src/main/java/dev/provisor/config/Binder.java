package dev.provisor.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.keys.Assuming;
import dev.provisor.keys.BadInput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Builds the records of a study from its tree, filling in defaults. The tree is left as it is. */
final class Binder {
  private final Imports imports;
  private final Places places;
  private final Map<String, Bound> earlier;
  private final List<String> assumed = new ArrayList<>();

  /** What a block or a list gave. The points of a sweep share most of theirs. */
  record Bound(JsonNode node, Shape shape, Object value) {}

  Binder(Imports imports, Places places) {
    this(imports, places, new HashMap<>());
  }

  /** Takes from, and adds to, what was bound earlier, by path. */
  Binder(Imports imports, Places places, Map<String, Bound> earlier) {
    this.imports = imports;
    this.places = places;
    this.earlier = earlier;
  }

  /** The defaults that stood in for data, as {@code PATH = VALUE}. */
  List<String> assumed() {
    return List.copyOf(assumed);
  }

  Object bind(JsonNode node, Shape shape, String path) {
    if (shape instanceof Shape.Scalar scalar) {
      expect(node.isValueNode() && !node.isNull(), node, "a single value", path);
      boolean ready =
          node.isNumber() && (scalar.type() == double.class || scalar.type() == Double.class);
      return ready
          ? (Object) node.doubleValue()
          : at(path, () -> Scalars.read(scalar.type(), node.asText()));
    } else if (shape instanceof Shape.Sequence sequence) {
      ArrayNode list = asList(node);
      return IntStream.range(0, list.size())
          .mapToObj(i -> bind(list.get(i), sequence.element(), Places.child(path, i)))
          .toList();
    } else if (shape instanceof Shape.Choice choice) {
      expect(!node.isArray(), node, "a name or a block of keys", path);
      ObjectNode keys = asBlock(node, choice);
      return record(keys, pick(choice, keys, path, places), List.of(choice.key()), path);
    } else if (shape instanceof Shape.Union union) {
      Shape.Block option = pick(union, node);
      Object value = bind(node, option.fields().get(0).shape(), path);
      return at(path, () -> option.build(List.of(value).iterator()));
    }
    JsonNode keys = shape instanceof Shape.Block block ? asBlock(node, block) : node;
    expect(keys.isObject(), node, "a block of keys", path);
    if (shape instanceof Shape.Mapping mapping) {
      Map<String, Object> map = new LinkedHashMap<>();
      node.forEachEntry(
          (key, value) -> map.put(key, bind(value, mapping.value(), Places.child(path, key))));
      return Collections.unmodifiableMap(map);
    }
    return record((ObjectNode) keys, (Shape.Block) shape, List.of(), path);
  }

  /** Not given, or given as null to take the default. */
  static boolean isAbsent(JsonNode node) {
    return node.isMissingNode() || node.isNull();
  }

  /** A key with nothing after it. */
  static boolean isBlank(JsonNode node) {
    return node.isTextual() && node.asText().isEmpty();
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

  static JsonNode asBlock(JsonNode node, Shape.Block block) {
    return block
        .namingField()
        .filter(field -> node.isTextual() && !isBlank(node))
        .<JsonNode>map(field -> JsonNodeFactory.instance.objectNode().set(field.name(), node))
        .orElse(node);
  }

  static Shape.Block pick(Shape.Choice choice, ObjectNode keys, String path, Places places) {
    String key = Places.child(path, choice.key());
    JsonNode given = keys.path(choice.key());
    if (given.isContainerNode()) {
      throw places.locate(mismatch(given, "one of " + String.join(", ", choice.names()), key));
    }
    String name = isAbsent(given) ? choice.orElse() : given.asText();
    try {
      if (name.isEmpty()) {
        throw new BadInput("", "is missing, expected one of " + String.join(", ", choice.names()));
      }
      return choice.block(Spelling.oneOf(name, choice.names()));
    } catch (BadInput error) {
      throw places.locate(new BadInput(key, error.problem()));
    }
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

  static void checkKeys(ObjectNode keys, List<String> known, String path, Places places) {
    for (Map.Entry<String, JsonNode> entry : keys.properties()) {
      String name = entry.getKey();
      if (!known.contains(name)) {
        String problem =
            name.contains(":")
                ? "needs a space after its colon"
                : "is not a key, " + Spelling.expected(name, known);
        throw places.locate(new BadInput(Places.child(path, name), problem));
      }
    }
  }

  private Object record(ObjectNode keys, Shape.Block block, List<String> picking, String path) {
    List<String> known = new ArrayList<>(picking);
    known.addAll(block.names());
    if (path.isEmpty()) {
      known.addAll(List.of(Sweep.KEY, SweepCompletion.KEY));
    }
    checkKeys(keys, known, path, places);
    List<Object> parts = new ArrayList<>();
    for (Field field : block.fields()) {
      parts.add(field(imports.value(keys, block, field, path, places), field, path));
    }
    Object record = at(path, () -> block.build(parts.iterator()));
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

  private Object field(JsonNode given, Field field, String parent) {
    String path = Places.child(parent, field.name());
    if (isBlank(given) && !field.shape().equals(new Shape.Scalar(String.class))) {
      boolean spare = field.optional() || field.sharedDefault().isPresent();
      throw refusal(
          path,
          ("has no value. " + (spare ? "Give it one, or remove the key. " : "") + field.doc())
              .strip());
    }
    Optional<Object> value =
        (isAbsent(given) ? field.sharedDefault() : Optional.of(given))
            .map(node -> recall(node, field.shape(), path));
    return field.optional()
        ? value
        : value.orElseThrow(() -> refusal(path, ("is missing. " + field.doc()).strip()));
  }

  @SuppressWarnings("ReferenceEquality") // A node that an assignment left alone is the same object.
  private Object recall(JsonNode node, Shape shape, String path) {
    if (!node.isContainerNode()) {
      return bind(node, shape, path);
    }
    Bound bound = earlier.get(path);
    if (bound == null || bound.node != node || !bound.shape.equals(shape)) {
      bound = new Bound(node, shape, bind(node, shape, path));
      earlier.put(path, bound);
    }
    return bound.value;
  }

  static BadInput mismatch(JsonNode node, String expected, String path) {
    String found =
        switch (node.getNodeType()) {
          case ARRAY -> "a list";
          case OBJECT -> "a block of keys";
          case NULL -> "nothing";
          default -> Spelling.quoted(node.asText());
        };
    return new BadInput(path, "found " + found + ", expected " + expected);
  }

  private void expect(boolean holds, JsonNode node, String expected, String path) {
    if (!holds) {
      throw places.locate(mismatch(node, expected, path));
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
