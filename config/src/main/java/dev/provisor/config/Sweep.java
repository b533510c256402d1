package dev.provisor.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.study.Cell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The values that some parameters take, crossed. The last axis moves fastest. */
public final class Sweep {
  static final int MOST_POINTS = 1_000_000;

  private final List<Axis> axes;

  private record Axis(String path, List<JsonNode> values, String place) {}

  /** Evenly spaced values, both ends included. */
  public record Range(
      @Key(doc = "First value.") double from,
      @Key(doc = "Last value.") double to,
      @Key(doc = "How many values.") int count) {
    public Range {
      Require.between(count, 2, MOST_POINTS, "count");
    }

    /** Rounded to 14 digits, so that a point reads, and equals, what a user would type. */
    private JsonNode value(int index) {
      BigDecimal sum =
          BigDecimal.valueOf(from)
              .multiply(BigDecimal.valueOf(count - 1L - index))
              .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(index)));
      BigDecimal value = sum.divide(BigDecimal.valueOf(count - 1L), new MathContext(14));
      return TextNode.valueOf(value.stripTrailingZeros().toPlainString());
    }
  }

  private Sweep(List<Axis> axes) {
    this.axes = axes;
  }

  /** From the value of key {@code sweep}, which may be missing. */
  static Sweep read(JsonNode node, Binder binder, Places places) {
    if (!node.isObject() && !node.isMissingNode() && !node.isNull()) {
      throw places.locate(new BadInput("sweep", "expected a block of PATH: VALUES"));
    }
    List<Axis> axes = new ArrayList<>();
    double points = 1;
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      String key = "sweep." + entry.getKey();
      List<JsonNode> values;
      if (entry.getValue().isObject()) {
        Range range = (Range) binder.bind(entry.getValue(), Shape.of(Range.class), key);
        values = IntStream.range(0, range.count).mapToObj(range::value).toList();
      } else {
        values = Binder.asList(entry.getValue()).valueStream().toList();
      }
      points *= values.size();
      if (points == 0 || points > MOST_POINTS) {
        String problem = "found " + Names.of(points) + " points, expected from 1 to " + MOST_POINTS;
        throw places.locate(new BadInput(key, problem));
      }
      axes.add(new Axis(entry.getKey(), values, places.locate(new BadInput(key, "")).key()));
    }
    return new Sweep(axes);
  }

  /** The swept paths; none when the study has no sweep, and so one point. */
  public List<String> paths() {
    return axes.stream().map(Axis::path).toList();
  }

  public int points() {
    return axes.stream().mapToInt(axis -> axis.values.size()).reduce(1, (a, b) -> a * b);
  }

  /** The value of each path at a point. */
  public List<Cell> coordinates(int point) {
    return assignments(point).stream()
        .map(assignment -> typed(assignment.value()))
        .map(value -> value.isValueNode() ? value : TextNode.valueOf(value.toString()))
        .map(value -> Cell.of(value.isNumber() ? value.numberValue() : value.asText()))
        .toList();
  }

  List<Assignment> assignments(int point) {
    List<Assignment> assignments = new ArrayList<>();
    int rest = point;
    for (int i = axes.size() - 1; i >= 0; i--) {
      Axis axis = axes.get(i);
      assignments.add(
          0, new Assignment(axis.path, axis.values.get(rest % axis.values.size()), axis.place));
      rest /= axis.values.size();
    }
    return assignments;
  }

  /** Each axis as a list. */
  ObjectNode tree() {
    ObjectNode tree = JsonNodeFactory.instance.objectNode();
    for (Axis axis : axes) {
      tree.putArray(axis.path).addAll(axis.values.stream().map(Sweep::typed).toList());
    }
    return tree;
  }

  private static JsonNode typed(JsonNode value) {
    if (value instanceof ArrayNode list) {
      return list.arrayNode().addAll(list.valueStream().map(Sweep::typed).toList());
    } else if (value instanceof ObjectNode block) {
      ObjectNode copy = block.objectNode();
      block.forEachEntry((name, inner) -> copy.set(name, typed(inner)));
      return copy;
    }
    return Scalars.number(value.asText()).map(n -> Unbinder.scalar(n.doubleValue())).orElse(value);
  }
}
