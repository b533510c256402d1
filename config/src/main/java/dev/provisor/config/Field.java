package dev.provisor.config;

import com.fasterxml.jackson.databind.JsonNode;
import dev.provisor.keys.Embedded;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.stream.Stream;

/** A key of a study file: a record component and what its annotations say. */
public record Field(RecordComponent component, Shape shape, boolean optional, Optional<Key> key) {
  /** One key, or all those of an embedded record. */
  static Stream<Field> of(RecordComponent component) {
    return component.isAnnotationPresent(Embedded.class)
        ? new Shape.Block(component.getType()).fields().stream()
        : Stream.of(single(component));
  }

  private static Field single(RecordComponent component) {
    boolean optional = component.getType() == Optional.class;
    Type type = component.getGenericType();
    return new Field(
        component,
        Shape.of(optional ? ((ParameterizedType) type).getActualTypeArguments()[0] : type),
        optional,
        Optional.ofNullable(component.getAnnotation(Key.class)));
  }

  public String name() {
    return component.getName();
  }

  public String doc() {
    return key.map(Key::doc).orElse("");
  }

  /** A fresh copy of the default. */
  public Optional<JsonNode> orElse() {
    return sharedDefault().map(JsonNode::deepCopy);
  }

  Optional<JsonNode> sharedDefault() {
    return key.map(Key::orElse).filter(json -> !json.isEmpty()).map(StudyText::orElse);
  }

  public Optional<FromFile.Layout> layout() {
    return Optional.ofNullable(component.getAnnotation(FromFile.class)).map(FromFile::value);
  }

  boolean assumed() {
    return key.map(Key::assumed).orElse(false);
  }

  Object valueIn(Object record) {
    try {
      if (component.getDeclaringRecord().isInstance(record)) {
        return component.getAccessor().invoke(record);
      }
      for (RecordComponent part : record.getClass().getRecordComponents()) {
        if (part.isAnnotationPresent(Embedded.class)
            && new Shape.Block(part.getType()).fields().contains(this)) {
          return valueIn(part.getAccessor().invoke(record));
        }
      }
      throw new IllegalArgumentException(record.getClass() + " has no " + component);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + component, e);
    }
  }
}
