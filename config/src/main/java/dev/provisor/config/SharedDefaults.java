package dev.provisor.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.config.text.Places;
import dev.provisor.config.text.Trees;
import java.util.List;

/**
 * Writes out a swept study so that it runs again to the same result. A default is filled in only
 * where every point has the same: the barrier that one preset implies must not pass to another.
 */
final class SharedDefaults {
  private final List<String> paths;
  private final List<List<String>> swept;

  SharedDefaults(Sweep sweep) {
    paths = sweep.paths();
    swept = sweep.paths().stream().map(Places::steps).toList();
  }

  /**
   * What two points share, and what the user gave where they differ.
   *
   * @param one a point written out in full, or what several points share
   */
  JsonNode of(JsonNode one, JsonNode other, JsonNode given, String path) {
    List<String> steps = path.isEmpty() ? List.of() : Places.steps(path);
    List<List<String>> below = swept.stream().filter(axis -> leadsTo(steps, axis)).toList();
    List<String> next =
        below.stream()
            .filter(axis -> axis.size() > steps.size())
            .map(axis -> axis.get(steps.size()))
            .toList();
    boolean fromFile = given.isTextual() || given.has("file");
    if ((fromFile || given.isMissingNode())
        && !path.isEmpty()
        && next.stream()
            .anyMatch(step -> FileReferences.optionNames().contains(step) && !other.has(step))) {
      // The sweep changes how a file is read, so the file must stay a file.
      return Trees.typed(given);
    } else if (PortfolioHistory.variesWith(paths, path) && readsHistory(given, path)) {
      // Each point takes its own values from the history, which must stay a file too.
      return Trees.typed(given);
    } else if (below.isEmpty() ? one.equals(other) : next.isEmpty()) {
      return one;
    } else if (one instanceof ObjectNode block && other.isObject()) {
      ObjectNode shared = block.objectNode();
      block.forEachEntry(
          (key, value) ->
              shared.set(
                  key, of(value, other.path(key), given.path(key), Places.child(path, key))));
      return shared.removeIf(JsonNode::isMissingNode);
    } else if (one instanceof ArrayNode list && !next.isEmpty() && one.size() == other.size()) {
      ArrayNode shared = list.arrayNode();
      JsonNode entries = Trees.asList(given);
      for (int i = 0; i < list.size(); i++) {
        shared.add(of(list.get(i), other.get(i), entries.path(i), Places.child(path, i)));
      }
      return shared;
    }
    return Trees.typed(given);
  }

  private boolean readsHistory(JsonNode portfolio, String path) {
    String history = Places.child(path, PortfolioHistory.KEY);
    return PortfolioHistory.isNamedIn(portfolio)
        || paths.stream().anyMatch(axis -> Places.covers(history, axis));
  }

  private static boolean leadsTo(List<String> steps, List<String> axis) {
    return steps.isEmpty()
        || (axis.size() >= steps.size()
            && Places.covers(
                String.join(".", axis.subList(0, steps.size())), String.join(".", steps)));
  }
}
