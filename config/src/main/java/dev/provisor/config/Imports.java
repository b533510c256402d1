package dev.provisor.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Require;
import java.lang.ref.SoftReference;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the files that a study names, each once however many points a sweep has. */
final class Imports {
  /** The key of a curve that takes the rows of its file. */
  static final String RATES = "rates";

  private final Path folder;

  private final Map<String, Trace> traces = new LinkedHashMap<>();

  /** Held softly, since a sweep may read one file in thousands of ways. */
  private final Map<Request, SoftReference<Imported>> done = new HashMap<>();

  /** The histories of many lines are often the columns of one file. */
  private SoftReference<Parsed> last = new SoftReference<>(null);

  private record Request(FileOptions options, Layout layout) {}

  private record Trace(String sha256, Notes notes) {}

  private record Parsed(List<Object> key, Sheet sheet) {}

  /** Names are relative to the folder. */
  Imports(Path folder) {
    this.folder = folder;
  }

  /** Whether the value of a key is a file rather than the data itself. */
  static boolean namesFile(JsonNode value, Field field) {
    if (field.layout().isEmpty() || !value.isTextual()) {
      return field.layout().isPresent() && value.has("file");
    }
    // Where a number will do, a slip such as 0,3 or NaN is not a file name.
    boolean numeric = field.shape() instanceof Shape.Scalar || field.shape() instanceof Shape.Union;
    return numeric
        ? value.asText().matches("(?s).*(\\.\\p{Alpha}{2,}|/\\w{2,})")
        : !value.asText().isEmpty();
  }

  static List<String> optionNames() {
    return new Shape.Block(FileOptions.class).names();
  }

  /** The value of a key of a block: the content of the file that it names, if it names one. */
  JsonNode value(ObjectNode keys, Shape.Block block, Field field, String parent, Places places) {
    JsonNode given = keys.path(field.name());
    if (!namesFile(given, field)) {
      return given;
    }
    String path = Places.child(parent, field.name());
    FromFile.Layout kind = field.layout().orElseThrow();
    ObjectNode options = asOptions(given);
    ObjectNode curve = options.objectNode();
    boolean wraps = kind == FromFile.Layout.CURVE && !(field.shape() instanceof Shape.Sequence);
    if (wraps) {
      curve.setAll(options);
      curve.remove(optionNames());
      checkCurve(curve, field, path, places);
      options.retain(optionNames());
    }
    FileOptions bound =
        (FileOptions) new Binder(this, places).bind(options, Shape.of(FileOptions.class), path);
    checkUse(options, kind, path, places);
    Layout layout =
        switch (kind) {
          case ROWS -> new RowsLayout(element(field));
          case LINES -> new LinesLayout(element(field));
          case CURVE -> new CurveLayout();
          case HISTORY -> new HistoryLayout();
          case VOLATILITY -> new VolatilityLayout();
          case MATRIX ->
              MatrixLayout.over(
                  block
                      .field("lines")
                      .map(lines -> value(keys, block, lines, parent, places))
                      .orElse(keys.path("lines")));
        };
    Imported imported = recall(new Request(bound, layout), path);
    places.add(wraps ? Places.child(path, RATES) : path, imported.origin(path, places.copy()));
    return wraps ? curve.set(RATES, imported.value()) : imported.value();
  }

  /** A copy that may be changed. */
  static ObjectNode asOptions(JsonNode reference) {
    ObjectNode options = JsonNodeFactory.instance.objectNode();
    return reference instanceof ObjectNode given
        ? options.setAll(given)
        : options.set("file", reference);
  }

  private static Shape.Block element(Field field) {
    return (Shape.Block) ((Shape.Sequence) field.shape()).element();
  }

  private static void checkCurve(ObjectNode curve, Field field, String path, Places places) {
    if (curve.has(RATES)) {
      throw places.locate(
          new BadInput(Places.child(path, RATES), "is given beside file, expected one of them"));
    } else if (field.shape() instanceof Shape.Block block) {
      List<String> known = Stream.concat(block.names().stream(), optionNames().stream()).toList();
      Binder.checkKeys(curve, known, path, places);
    }
  }

  private static void checkUse(
      ObjectNode options, FromFile.Layout kind, String path, Places places) {
    List<String> idle =
        switch (kind) {
          case ROWS, LINES, MATRIX -> List.of("column", "country");
          case HISTORY, VOLATILITY -> List.of("country");
          case CURVE -> List.of();
        };
    for (String option : idle) {
      if (options.hasNonNull(option)) {
        throw places.locate(new BadInput(Places.child(path, option), "has no use for this table"));
      }
    }
  }

  private Imported recall(Request request, String path) {
    SoftReference<Imported> held = done.get(request);
    Imported imported = held == null ? null : held.get();
    if (imported == null) {
      imported = read(request, path);
      done.put(request, new SoftReference<>(imported));
    }
    return imported;
  }

  private Imported read(Request request, String path) {
    FileOptions options = request.options;
    Source source = Source.read(resolve(options.file()), options.file());
    String sha256 = source.sha256();
    Trace trace = traces.computeIfAbsent(options.file(), name -> new Trace(sha256, new Notes()));
    Require.that(trace.sha256.equals(sha256), options.file(), "changed while it was being read");
    List<Object> key =
        List.of(
            options.file(),
            options.sheet(),
            options.separator(),
            options.encoding(),
            request.layout);
    Parsed parsed = last.get();
    if (parsed == null || !parsed.key.equals(key)) {
      last.clear();
      parsed = new Parsed(key, sheet(source, request, trace.notes));
      last = new SoftReference<>(parsed);
    }
    return request.layout.read(parsed.sheet, new Reading(options, path, trace.notes));
  }

  private static Sheet sheet(Source source, Request request, Notes notes) {
    FileOptions options = request.options;
    if (source.isZip()) {
      return Workbook.read(
          source,
          options.sheet(),
          sheet -> !sheet.rows().isEmpty() && request.layout.fits(sheet, options),
          notes);
    }
    Require.that(
        options.sheet().isEmpty(), options.file(), "is a text file, which has no sheet to choose");
    return Csv.read(source, options, notes);
  }

  private Path resolve(String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new BadInput(Spelling.quoted(name), "is not a file name here: " + e.getReason());
    }
  }

  /** Counts a file that was read elsewhere, as the study itself is. */
  void add(Source source, Notes notes) {
    traces.put(source.name(), new Trace(source.sha256(), notes));
  }

  List<InputFile> files() {
    return traces.entrySet().stream()
        .map(entry -> entry.getValue().notes.about(entry.getKey(), entry.getValue().sha256))
        .toList();
  }
}
