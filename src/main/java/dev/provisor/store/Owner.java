package dev.provisor.store;

import com.fasterxml.jackson.databind.JsonNode;
import dev.provisor.codec.Codec;
import dev.provisor.config.InputFile;
import dev.provisor.study.Release;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Whose checkpoint this is. It is the first frame of each file, as lines of text, so that any
 * release can read it.
 *
 * @param study the digest of every key but those under {@code stop}, which may change between runs
 */
record Owner(String format, String numerics, String study) {
  private static final String FORMAT = "provisor checkpoint format 1";

  /** From a study with its files filled in. Those that a sweep picks count by their own digest. */
  static Owner of(JsonNode resolved, List<InputFile> inputs) {
    StringBuilder text = new StringBuilder();
    spell(resolved, Set.of("stop"), text);
    for (InputFile file : inputs) {
      if (text.indexOf(":" + file.name() + ")") >= 0) {
        text.append(file.sha256());
      }
    }
    return new Owner(
        FORMAT, "numerics " + Release.NUMERICS, Codec.digest(text.toString(), String.class));
  }

  /** Empty if the file is missing, or damaged from its start. */
  static Optional<Owner> of(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (FileChannel channel = FileChannel.open(file)) {
      return Frames.read(channel, 0)
          .map(bytes -> (new String(bytes, StandardCharsets.UTF_8) + "\n\n").split("\n", -1))
          .map(lines -> new Owner(lines[0], lines[1], lines[2]));
    }
  }

  /** Of every key, the stop rules included. */
  static String digest(JsonNode study) {
    StringBuilder text = new StringBuilder();
    spell(study, Set.of(), text);
    return Codec.digest(text.toString(), String.class);
  }

  byte[] bytes() {
    return String.join("\n", format, numerics, study).getBytes(StandardCharsets.UTF_8);
  }

  /** Why this run cannot go on from the other's checkpoint, if it cannot. */
  Optional<String> objection(Owner other) {
    if (!format.equals(other.format) || !numerics.equals(other.numerics)) {
      return Optional.of("was written by a release with other numerics");
    }
    return study.equals(other.study)
        ? Optional.empty()
        : Optional.of("belongs to another study, or its input files have changed");
  }

  /** The same text on every JDK, which decimal printing would not give. */
  private static void spell(JsonNode node, Set<String> ignoredKeys, StringBuilder text) {
    text.append('(');
    if (node.isObject()) {
      for (Map.Entry<String, JsonNode> key : node.properties()) {
        if (!ignoredKeys.contains(key.getKey())) {
          spell(key.getValue(), ignoredKeys, text.append(key.getKey()));
        }
      }
    } else if (node.isArray()) {
      node.forEach(element -> spell(element, ignoredKeys, text));
    } else if (node.isFloatingPointNumber()) {
      text.append('#').append(Double.doubleToLongBits(node.doubleValue()));
    } else {
      text.append(node.asText().length()).append(':').append(node.asText());
    }
    text.append(')');
  }
}
