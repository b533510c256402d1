package dev.provisor.config;

import dev.provisor.keys.Embedded;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Calls the constructors of records, having looked each up once. */
final class Records {
  private static final ClassValue<Recipe> RECIPES =
      new ClassValue<>() {
        @Override
        protected Recipe computeValue(Class<?> type) {
          List<RecordComponent> parts = List.of(type.getRecordComponents());
          try {
            Class<?>[] types =
                parts.stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
            return new Recipe(type.getDeclaredConstructor(types), parts);
          } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
          }
        }
      };

  private record Recipe(Constructor<?> constructor, List<RecordComponent> parts) {}

  private Records() {}

  /** From the values of its keys in order, those of embedded records included. */
  static Object construct(Class<?> type, Iterator<Object> values) {
    Recipe recipe = RECIPES.get(type);
    List<Object> arguments = new ArrayList<>();
    for (RecordComponent part : recipe.parts) {
      boolean embedded = part.isAnnotationPresent(Embedded.class);
      arguments.add(embedded ? construct(part.getType(), values) : values.next());
    }
    try {
      return recipe.constructor.newInstance(arguments.toArray());
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException("cannot build " + type, e);
    }
  }
}
