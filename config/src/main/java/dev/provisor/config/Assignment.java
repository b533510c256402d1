package dev.provisor.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import dev.provisor.study.Study;
import java.util.List;

/**
 * Gives a value to the keys at a dotted path, where a number picks one entry of a list and {@code
 * *} all of them. Blocks on the way are filled in from their defaults or their files.
 */
record Assignment(String path, JsonNode value, String place) {
  /** From {@code PATH=VALUE}, where the value is YAML. */
  static Assignment parse(String setting) {
    String place = "--set " + setting;
    int equals = setting.indexOf('=');
    Require.that(equals > 0, place, "expected PATH=VALUE, such as rates.initial=0.03");
    JsonNode value = StudyText.yaml(setting.substring(equals + 1), place, new Places(place));
    return new Assignment(setting.substring(0, equals).strip(), value, place);
  }

  void applyTo(ObjectNode study, Imports imports, Places places) {
    new Walk(this, List.of(path.split("\\.", -1)), imports, places)
        .into(study, Shape.of(Study.class), 0, "");
  }

  private record Walk(Assignment assignment, List<String> steps, Imports imports, Places places) {
    /** The node with the assignment made below it. */
    JsonNode into(JsonNode node, Shape shape, int depth, String at) {
      if (depth == steps.size()) {
        places.replace(at, assignment.place);
        return assignment.value.deepCopy();
      } else if (shape instanceof Shape.Union union) {
        return into(node, Binder.pick(union, node).fields().get(0).shape(), depth, at);
      } else if (shape instanceof Shape.Sequence sequence) {
        return intoList(Binder.asList(node), sequence.element(), depth, at);
      } else if (shape instanceof Shape.Choice choice) {
        ObjectNode keys = node.isMissingNode() ? empty() : Binder.asBlock(node, choice);
        if (steps.get(depth).equals(choice.key())) {
          String key = Places.child(at, choice.key());
          return keys.set(choice.key(), into(node, new Shape.Scalar(String.class), depth + 1, key));
        }
        return intoBlock(keys, chosen(choice, keys, at), depth, at);
      } else if (shape instanceof Shape.Block block) {
        return intoBlock(node instanceof ObjectNode keys ? keys : empty(), block, depth, at);
      }
      throw refusal(at, "is a single value, with no key " + steps.get(depth));
    }

    private Shape.Block chosen(Shape.Choice choice, ObjectNode keys, String at) {
      try {
        return Binder.pick(choice, keys);
      } catch (BadInput error) {
        throw places.locate(new BadInput(Places.child(at, choice.key()), error.problem()));
      }
    }

    private JsonNode intoList(ArrayNode list, Shape element, int depth, String at) {
      String step = steps.get(depth);
      int size = list.path(0).isMissingNode() ? 0 : list.size();
      boolean all = step.equals("*");
      if (size == 0) {
        throw refusal(at, "has no entries");
      } else if (!all && !(step.matches("\\d{1,9}") && Integer.parseInt(step) < size)) {
        throw refusal(at, "found " + step + ", expected * or a position from 0 to " + (size - 1));
      }
      for (int i = all ? 0 : Integer.parseInt(step);
          i < (all ? size : Integer.parseInt(step) + 1);
          i++) {
        list.set(i, into(list.get(i), element, depth + 1, Places.child(at, i)));
      }
      return list;
    }

    private JsonNode intoBlock(ObjectNode keys, Shape.Block block, int depth, String at) {
      String name = steps.get(depth);
      String key = Places.child(at, name);
      List<String> names = block.fields().stream().map(Field::name).toList();
      Field field =
          block
              .field(name)
              .orElseThrow(() -> refusal(key, "is not a key, " + Spelling.expected(name, names)));
      if (depth + 1 < steps.size() && field.layout().isPresent()) {
        if (!steps.get(depth + 1).matches("\\*|\\d+")) {
          return keys.set(name, intoFileOptions(keys.path(name), depth + 1));
        }
        imports.inline(keys, field, key, places);
      }
      JsonNode node =
          keys.hasNonNull(name)
              ? keys.get(name)
              : field.orElse().orElseGet(() -> empty().path(name));
      return keys.set(name, into(node, field.shape(), depth + 1, key));
    }

    /** Sets {@code sheet}, say, on a key that names a file. */
    private JsonNode intoFileOptions(JsonNode reference, int depth) {
      if (reference.isArray()) {
        throw refusal(assignment.path, "found " + steps.get(depth) + ", expected * or a position");
      }
      ObjectNode options = reference instanceof ObjectNode given ? given : empty();
      if (reference.isTextual()) {
        options.set("file", reference);
      }
      ObjectNode parent = options;
      for (String step : steps.subList(depth, steps.size() - 1)) {
        parent = parent.get(step) instanceof ObjectNode inner ? inner : parent.putObject(step);
      }
      parent.set(steps.get(steps.size() - 1), assignment.value.deepCopy());
      return options;
    }

    private static ObjectNode empty() {
      return JsonNodeFactory.instance.objectNode();
    }

    private BadInput refusal(String key, String problem) {
      return new BadInput(assignment.place, key + ": " + problem);
    }
  }
}
