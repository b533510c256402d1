package dev.provisor.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.keys.BadInput;
import dev.provisor.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A study that was read and checked, with every point of its sweep. Ready to run. */
public final class Plan {
  private final ObjectNode tree;
  private final Imports imports;
  private final Places places;
  private final Sweep sweep;
  private final Study first;
  private final List<String> assumed;

  private Plan(JsonNode root, List<String> settings, Imports imports, Places places) {
    if (!(root instanceof ObjectNode keys)) {
      throw places.locate(new BadInput("", "expected a block of keys, starting with kind: pdd"));
    }
    this.tree = keys;
    this.imports = imports;
    this.places = places;
    settings.stream().map(Assignment::parse).forEach(this::set);
    sweep = Sweep.read(tree.path("sweep"), new Binder(imports, places), places);
    tree.remove("sweep");
    Bound bound = bind(0);
    first = bound.study;
    assumed = bound.assumed;
    IntStream.range(1, sweep.points()).forEach(this::bind);
  }

  private record Bound(Study study, List<String> assumed) {}

  /**
   * Reads a YAML or JSON file.
   *
   * @param settings each {@code PATH=VALUE}
   * @throws BadInput naming the file, the key or row, and what was expected
   */
  public static Plan load(Path file, List<String> settings) {
    try {
      Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
      return parse(Files.readString(file), file.toString(), folder, settings);
    } catch (IOException e) {
      throw new BadInput(file.toString(), "cannot be read");
    }
  }

  /**
   * Reads YAML or JSON text.
   *
   * @param source names the text in errors
   * @param folder where the files that it names are
   */
  public static Plan parse(String text, String source, Path folder, List<String> settings) {
    Places places = new Places(source);
    return new Plan(StudyText.yaml(text, source, places), settings, new Imports(folder), places);
  }

  /** A study built in Java. */
  public static Plan of(Study study) {
    return new Plan(Unbinder.tree(study), List.of(), new Imports(Path.of("")), new Places("study"));
  }

  public Kind kind() {
    return Kind.of(first);
  }

  public Sweep sweep() {
    return sweep;
  }

  /** The study at a point of the sweep, from 0. Any thread may ask. */
  public Study study(int point) {
    return point == 0 ? first : bind(point).study;
  }

  /** The study with its defaults and its files filled in. It runs as it is, to the same result. */
  public ObjectNode resolved() {
    if (sweep.paths().isEmpty()) {
      return Unbinder.tree(first);
    }
    return Unbinder.tree(first).set("sweep", sweep.tree());
  }

  public List<InputFile> inputs() {
    return imports.files();
  }

  /** What was assumed, skipped or guessed while reading. */
  public List<String> warnings() {
    Stream<String> defaults =
        assumed.isEmpty()
            ? Stream.empty()
            : Stream.of("Not given, so assumed: " + String.join(", ", assumed) + ".");
    return Stream.concat(inputs().stream().flatMap(file -> file.warnings().stream()), defaults)
        .toList();
  }

  private void set(Assignment setting) {
    if (setting.path().equals("sweep")) {
      tree.set("sweep", setting.value());
    } else if (setting.path().startsWith("sweep.")) {
      ObjectNode axes =
          tree.get("sweep") instanceof ObjectNode given ? given : tree.putObject("sweep");
      axes.set(setting.path().substring("sweep.".length()), setting.value());
      places.replace(setting.path(), setting.place());
    } else {
      setting.applyTo(tree, imports, places);
    }
  }

  private synchronized Bound bind(int point) {
    ObjectNode keys = tree.deepCopy();
    Places at = places.copy();
    sweep.assignments(point).forEach(assignment -> assignment.applyTo(keys, imports, at));
    Binder binder = new Binder(imports, at);
    return new Bound((Study) binder.bind(keys, Shape.of(Study.class), ""), binder.assumed());
  }
}
