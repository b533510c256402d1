package dev.provisor.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/**
 * The keys that a study had when its checkpoint was written. A later release fills in more, and
 * must leave them out to get the same digest.
 *
 * @param blocks the keys of each block, which is named {@code KIND/KEY/VARIANT}, such as {@code
 *     pdd/rates/vasicek}
 */
record StudyKeys(Map<String, Set<String>> blocks) {
  /** The keys that pick a variant of a block. */
  private static final List<String> PICKERS = List.of("model", "method", "type");

  private static final Pattern WORD = Pattern.compile("[\\w-]+");

  static StudyKeys of(JsonNode study) {
    Map<String, Set<String>> blocks = new TreeMap<>();
    visit(
        study,
        "",
        "",
        (name, block) ->
            block
                .fieldNames()
                .forEachRemaining(
                    blocks.computeIfAbsent(name + variant(block), any -> new TreeSet<>())::add));
    return new StudyKeys(blocks);
  }

  /** Every key of version 0.1.0, whose checkpoints list none. */
  static StudyKeys ofFormatOne() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(StudyKeys.class.getResourceAsStream("format-1-keys.txt"))) {
      return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList());
    }
  }

  static StudyKeys parse(List<String> lines) {
    Map<String, Set<String>> blocks = new TreeMap<>();
    for (String line : lines) {
      List<String> words = List.of(line.split(" ", -1));
      blocks.put(words.get(0), new TreeSet<>(words.subList(1, words.size())));
    }
    return new StudyKeys(blocks);
  }

  List<String> lines() {
    return blocks.entrySet().stream()
        .map(block -> block.getKey() + " " + String.join(" ", block.getValue()))
        .toList();
  }

  /** A copy of the study without the keys that these blocks lack. */
  JsonNode restrict(JsonNode study) {
    JsonNode copy = study.deepCopy();
    visit(
        copy,
        "",
        "",
        (name, block) ->
            Optional.ofNullable(blocks.getOrDefault(name + variant(block), blocks.get(name)))
                .ifPresent(block::retain));
    return copy;
  }

  /** Passes over the blocks whose keys the user chooses: a sweep's axes and a file's options. */
  private static void visit(
      JsonNode node, String kind, String key, BiConsumer<String, ObjectNode> visitor) {
    if (node.isArray()) {
      node.forEach(element -> visit(element, kind, key, visitor));
    } else if (node instanceof ObjectNode block && !key.equals("sweep") && !block.has("file")) {
      boolean isStudy = block.has("kind") && (key.isEmpty() || key.equals("study"));
      String own = isStudy ? block.path("kind").asText() : kind;
      visitor.accept(own + "/" + (isStudy ? "" : key) + "/", block);
      block.forEachEntry((name, value) -> visit(value, own, name, visitor));
    }
  }

  private static String variant(ObjectNode block) {
    return PICKERS.stream()
        .map(picker -> block.path(picker).asText())
        .filter(name -> WORD.matcher(name).matches())
        .findFirst()
        .orElse("");
  }
}
