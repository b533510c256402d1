package dev.provisor.sensitivity;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.keys.Embedded;
import dev.provisor.keys.Inline;
import dev.provisor.keys.RecordType;
import dev.provisor.keys.Require;
import dev.provisor.scenarios.ImportedScenarios;
import dev.provisor.text.Message;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The numbers at a dotted path of a study's records, spelt as in its file: a position picks one
 * entry of a list, and {@code *} all of them. Records are rebuilt through their constructors, so
 * they check each moved value.
 */
record Parameter(String path) {

  /** Throws {@link BadInput} if the path leads to anything but real numbers. */
  List<Double> values(Object root) {
    List<Double> values = new ArrayList<>();
    change(
        root,
        value -> {
          values.add(value);
          return value;
        });
    return values;
  }

  <T> T shifted(Class<T> type, T root, double shift) {
    return type.cast(change(root, value -> value + shift));
  }

  /** Throws {@link BadInput} if the records refuse a move both ways. */
  Stencil stencil(Object root, double bump) {
    return Stencil.accepted(bump, shift -> change(root, value -> value + shift), path);
  }

  private Object change(Object root, DoubleUnaryOperator change) {
    return into(root, List.of(path.split("\\.", -1)), change);
  }

  private Object into(Object node, List<String> steps, DoubleUnaryOperator change) {
    if (node instanceof Optional<?> optional) {
      Require.that(optional.isPresent(), path, message("sensitivity.noValue"));
      return optional.map(value -> into(value, steps, change));
    } else if (node instanceof Record && isInline(node.getClass())) {
      return rebuilt(
          node,
          RecordType.of(node.getClass()).components().get(0),
          only -> into(only, steps, change));
    } else if (steps.isEmpty()) {
      if (node instanceof Double value) {
        return change.applyAsDouble(value);
      }
      throw new BadInput(path, message("sensitivity.notFree", kindOf(node)));
    } else if (node instanceof List<?> list) {
      return intoList(list, steps, change);
    } else if (node instanceof ImportedScenarios) {
      throw new BadInput(path, message("sensitivity.inScenarioFile"));
    }
    Require.that(node instanceof Record, path, message("sensitivity.pastValue", steps.get(0)));
    return intoRecord(node, steps, change);
  }

  private Object intoList(List<?> list, List<String> steps, DoubleUnaryOperator change) {
    String step = steps.get(0);
    Require.that(!list.isEmpty(), path, message("sensitivity.emptyList"));
    boolean all = step.equals("*");
    int position = step.matches("\\d{1,9}") ? Integer.parseInt(step) : list.size();
    Require.that(
        all || position < list.size(),
        path,
        message("sensitivity.wrongPosition", step, list.size() - 1));
    List<String> rest = steps.subList(1, steps.size());
    return IntStream.range(0, list.size())
        .<Object>mapToObj(i -> all || i == position ? into(list.get(i), rest, change) : list.get(i))
        .toList();
  }

  private Object intoRecord(Object record, List<String> steps, DoubleUnaryOperator change) {
    String step = steps.get(0);
    for (RecordComponent part : RecordType.of(record.getClass()).components()) {
      if (keys(part).anyMatch(step::equals)) {
        int taken = part.isAnnotationPresent(Embedded.class) ? 0 : 1;
        return rebuilt(
            record, part, value -> into(value, steps.subList(taken, steps.size()), change));
      }
    }
    List<String> known = keys(record.getClass()).toList();
    throw new BadInput(path, message("sensitivity.unknownKey", step, known));
  }

  private static Stream<String> keys(Class<?> record) {
    return RecordType.of(record).components().stream().flatMap(Parameter::keys);
  }

  private static Stream<String> keys(RecordComponent part) {
    return part.isAnnotationPresent(Embedded.class)
        ? keys(part.getType())
        : Stream.of(part.getName());
  }

  private static boolean isInline(Class<?> record) {
    return Arrays.stream(record.getInterfaces())
        .anyMatch(type -> type.isAnnotationPresent(Inline.class));
  }

  private static Message kindOf(Object node) {
    if (node instanceof Number) {
      return message("sensitivity.wholeNumber");
    }
    return node instanceof List
        ? message("sensitivity.list")
        : node instanceof Record ? message("sensitivity.block") : message("sensitivity.notANumber");
  }

  private static Object rebuilt(
      Object record, RecordComponent changed, UnaryOperator<Object> change) {
    RecordType type = RecordType.of(record.getClass());
    Object[] values = type.values(record);
    int place = type.components().indexOf(changed);
    values[place] = change.apply(values[place]);
    return type.build(values);
  }
}
