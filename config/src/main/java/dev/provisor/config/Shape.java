package dev.provisor.config;

import dev.provisor.keys.Embedded;
import dev.provisor.keys.Inline;
import dev.provisor.keys.Names;
import dev.provisor.keys.RecordType;
import dev.provisor.keys.Variants;
import dev.provisor.study.Study;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What a Java type looks like in a study file. Reading, printing and the schema all follow it. */
public sealed interface Shape {
  /** A number, a text, a boolean, a duration, a date or an enum. */
  record Scalar(Class<?> type) implements Shape {}

  record Sequence(Shape element) implements Shape {}

  /** A block whose keys the user chooses, as the columns of a file. */
  record Mapping(Shape value) implements Shape {}

  /** A record: a block of keys. */
  record Block(Class<?> type) implements Shape {
    private static final ClassValue<List<Field>> FIELDS =
        new ClassValue<>() {
          @Override
          protected List<Field> computeValue(Class<?> record) {
            return RecordType.of(record).components().stream().flatMap(Field::of).toList();
          }
        };

    public List<Field> fields() {
      return FIELDS.get(type);
    }

    /**
     * A first key that picks among names, as a rule's preset does: the name alone may stand for the
     * block.
     */
    public Optional<Field> namingField() {
      return fields().stream()
          .limit(1)
          .filter(f -> f.shape() instanceof Scalar scalar && scalar.type().isEnum())
          .findFirst();
    }

    public Optional<Field> field(String name) {
      int index = names().indexOf(name);
      return index < 0 ? Optional.empty() : Optional.of(fields().get(index));
    }

    /** The record, from the values of its keys in order, those of embedded records included. */
    Object build(Iterator<Object> values) {
      RecordType record = RecordType.of(type);
      List<Object> arguments = new ArrayList<>();
      for (RecordComponent part : record.components()) {
        boolean embedded = part.isAnnotationPresent(Embedded.class);
        arguments.add(embedded ? new Block(part.getType()).build(values) : values.next());
      }
      return record.build(arguments.toArray());
    }

    List<String> names() {
      List<String> names = new ArrayList<>();
      fields().forEach(field -> names.add(field.name()));
      return names;
    }
  }

  /**
   * One of several blocks, picked by the name under a key. Any study is one, picked by its kind.
   */
  record Choice(Class<?> type, String key, String orElse) implements Shape {
    private static final ClassValue<List<String>> NAMES =
        new ClassValue<>() {
          @Override
          protected List<String> computeValue(Class<?> choice) {
            return choice == Study.class
                ? Arrays.stream(Kind.values()).map(Names::of).toList()
                : records(choice).map(Names::of).toList();
          }
        };

    public List<String> names() {
      return NAMES.get(type);
    }

    public Block block(String name) {
      int index = names().indexOf(name);
      return new Block(
          type == Study.class
              ? List.of(Kind.values()).get(index).type()
              : records(type).toList().get(index));
    }
  }

  /** One of several records of one component, written bare and picked by the value's form. */
  record Union(Class<?> type) implements Shape {
    public List<Block> options() {
      // Single values first: the first option words the error when none fits.
      return records(type)
          .map(Block::new)
          .sorted(
              Comparator.comparing(option -> !(option.fields().get(0).shape() instanceof Scalar)))
          .toList();
    }
  }

  static Shape of(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return generic.getRawType() == Map.class
          ? new Mapping(of(arguments[1]))
          : new Sequence(of(arguments[0]));
    }
    Class<?> raw = (Class<?>) type;
    if (raw.isRecord()) {
      return new Block(raw);
    } else if (!raw.isInterface()) {
      return new Scalar(raw);
    } else if (Study.class.isAssignableFrom(raw)) {
      return new Choice(Study.class, "kind", "");
    } else if (raw.isAnnotationPresent(Inline.class)) {
      return new Union(raw);
    }
    Variants variants = Objects.requireNonNull(raw.getAnnotation(Variants.class), raw.getName());
    return new Choice(raw, variants.key(), variants.orElse());
  }

  /** By name: the order that the compiler gives them depends on the order of its files. */
  private static Stream<Class<?>> records(Class<?> type) {
    return type.isRecord()
        ? Stream.of(type)
        : Arrays.stream(type.getPermittedSubclasses())
            .flatMap(Shape::records)
            .distinct()
            .sorted(Comparator.comparing(Class::getSimpleName));
  }
}
