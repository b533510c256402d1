package dev.provisor.codec;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.List;

/** How a record is taken apart and put together. */
record Layout(List<Method> accessors, List<Type> types, Constructor<?> constructor) {
  private static final ClassValue<Layout> KNOWN =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          return read(type);
        }
      };

  static Layout of(Class<?> record) {
    return KNOWN.get(record);
  }

  static Class<?> raw(Type type) {
    if (type instanceof WildcardType wildcard) {
      return raw(wildcard.getUpperBounds()[0]);
    }
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  /** The type of what a list, an optional or an array holds. */
  static Type element(Type type) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[0]
        : raw(type).getComponentType();
  }

  private static Layout read(Class<?> type) {
    List<RecordComponent> components = List.of(type.getRecordComponents());
    List<Method> accessors = components.stream().map(RecordComponent::getAccessor).toList();
    accessors.forEach(accessor -> accessor.setAccessible(true));
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return new Layout(
          accessors,
          components.stream().map(RecordComponent::getGenericType).toList(),
          constructor);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }
}
