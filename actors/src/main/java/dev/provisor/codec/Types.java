package dev.provisor.codec;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;

/** Reads declared types. */
final class Types {
  private Types() {}

  static Class<?> raw(Type type) {
    if (type instanceof WildcardType wildcard) {
      return raw(wildcard.getUpperBounds()[0]);
    }
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  /** The type of what a list or an optional holds. */
  static Type element(Type type) {
    return ((ParameterizedType) type).getActualTypeArguments()[0];
  }
}
