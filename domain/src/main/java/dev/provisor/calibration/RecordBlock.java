package dev.provisor.calibration;

import dev.provisor.keys.Embedded;
import dev.provisor.keys.Names;
import dev.provisor.keys.Variants;
import dev.provisor.rates.Curve;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a record of a study as YAML, with every key that it has, so that none can be lost. */
final class RecordBlock {
  private static final int WIDTH = 100;

  private record Entry(String key, Object value) {}

  private RecordBlock() {}

  /** A key of the study, then a line for each key of its record. A curve comes last. */
  static List<String> lines(String key, Object record) {
    List<String> lines = new ArrayList<>(List.of(key + ":"));
    List<String> curves = new ArrayList<>();
    for (Entry entry : entries(record)) {
      if (entry.value instanceof Curve curve) {
        curves.addAll(CurveBlock.lines(curve));
      } else {
        lines.addAll(wrapped("  " + entry.key + ": " + flow(entry.value)));
      }
    }
    lines.addAll(curves);
    return lines;
  }

  /** The keys of a model other than its name and its curve, with no indent. */
  static List<String> parameters(Object model) {
    return entries(model).stream()
        .filter(entry -> !(entry.value instanceof Class || entry.value instanceof Curve))
        .flatMap(entry -> wrapped(entry.key + ": " + flow(entry.value)).stream())
        .toList();
  }

  /** An entry of a list. */
  static List<String> item(Object record) {
    return wrapped("  - " + flow(record));
  }

  private static List<String> wrapped(String text) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String part : text.split("(?<=[}\\]],) |(?<=\\[)(?=\\{)", -1)) {
      if (!line.isEmpty() && line.length() + part.length() >= WIDTH) {
        lines.add(line);
        line = "    " + part;
      } else {
        line = line + (line.endsWith(",") ? " " : "") + part;
      }
    }
    lines.add(line);
    return lines;
  }

  private static String flow(Object value) {
    if (value instanceof Number number) {
      return Names.of(number.doubleValue());
    } else if (value instanceof Enum<?> constant) {
      return Names.of(constant);
    } else if (value instanceof Class<?> variant) {
      return Names.of(variant);
    } else if (value instanceof String name) {
      return '"' + name + '"';
    } else if (value instanceof List<?> list) {
      return list.stream().map(RecordBlock::flow).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Record) {
      InlineBlock block = new InlineBlock();
      entries(value).forEach(entry -> block.text(entry.key, flow(entry.value)));
      return block.toString();
    }
    return value.toString();
  }

  private static List<Entry> entries(Object record) {
    List<Entry> entries = new ArrayList<>();
    variants(record.getClass())
        .findFirst()
        .ifPresent(variants -> entries.add(new Entry(variants.key(), record.getClass())));
    addComponents(record, entries);
    return entries;
  }

  private static void addComponents(Object record, List<Entry> entries) {
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value = read(component, record);
      if (component.isAnnotationPresent(Embedded.class)) {
        addComponents(value, entries);
      } else if (value instanceof Optional<?> optional) {
        optional.ifPresent(given -> entries.add(new Entry(component.getName(), given)));
      } else if (!value.equals(List.of())) {
        entries.add(new Entry(component.getName(), value));
      }
    }
  }

  private static Stream<Variants> variants(Class<?> type) {
    return Stream.concat(
        Stream.ofNullable(type.getAnnotation(Variants.class)),
        Arrays.stream(type.getInterfaces()).flatMap(RecordBlock::variants));
  }

  private static Object read(RecordComponent component, Object record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read " + component, e);
    }
  }
}
