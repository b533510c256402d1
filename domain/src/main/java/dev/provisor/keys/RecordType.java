package dev.provisor.keys;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.List;

/**
 * Takes the records of a class apart and builds them. The look-ups are made once for each class.
 */
public final class RecordType {
  private static final ClassValue<RecordType> KNOWN =
      new ClassValue<>() {
        @Override
        protected RecordType computeValue(Class<?> type) {
          return new RecordType(type);
        }
      };

  private final List<RecordComponent> components;
  private final Constructor<?> constructor;

  private RecordType(Class<?> type) {
    components = List.of(type.getRecordComponents());
    Class<?>[] types = new Class<?>[components.size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = components.get(i).getType();
      components.get(i).getAccessor().setAccessible(true);
    }
    try {
      constructor = type.getDeclaredConstructor(types);
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type + " is not a record", e);
    }
    constructor.setAccessible(true);
  }

  public static RecordType of(Class<?> type) {
    return KNOWN.get(type);
  }

  public List<RecordComponent> components() {
    return components;
  }

  /** The value of each component, in a new array. */
  public Object[] values(Object record) {
    Object[] values = new Object[components.size()];
    try {
      for (int i = 0; i < values.length; i++) {
        values[i] = components.get(i).getAccessor().invoke(record);
      }
    } catch (ReflectiveOperationException e) {
      throw unwrapped(e);
    }
    return values;
  }

  /** Calls the constructor, and throws what it throws, such as {@link BadInput}. */
  public Object build(Object[] values) {
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw unwrapped(e);
    }
  }

  private static RuntimeException unwrapped(ReflectiveOperationException e) {
    if (e.getCause() instanceof Error error) {
      throw error;
    }
    return e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
  }
}
