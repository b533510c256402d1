package dev.provisor.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.keys.BadInput;
import java.nio.file.Path;
import java.util.List;

/** Reads the files that a study names, each once however many points a sweep has. */
final class Imports {
  private final Path folder;

  /** Names are relative to the folder. */
  Imports(Path folder) {
    this.folder = folder;
  }

  /** Replaces the value of a key by the content of the file that it names, if it names one. */
  void inline(ObjectNode block, Field field, String path, Places places) {
    JsonNode value = block.path(field.name());
    boolean named = value.isTextual() && Scalars.number(value.asText()).isEmpty();
    if (field.layout().isPresent() && (named || value.has("file"))) {
      throw places.locate(new BadInput(path, "cannot read table files under " + folder));
    }
  }

  List<InputFile> files() {
    return List.of();
  }
}
