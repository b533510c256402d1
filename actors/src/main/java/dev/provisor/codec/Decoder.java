package dev.provisor.codec;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.provisor.keys.RecordType;
import dev.provisor.text.Message;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads what {@link Encoder} wrote. Records are built by their constructors, which check them. */
final class Decoder {
  private static final String PROJECT = "dev.provisor.";

  private final JsonParser in;
  private final Map<String, Class<?>> variants = new HashMap<>();

  Decoder(JsonParser in) {
    this.in = in;
  }

  /** Reads the value that starts at the current token, and stops on its last token. */
  Object read(Type type) throws IOException, ClassNotFoundException {
    Class<?> declared = Types.raw(type);
    if (declared == List.class) {
      return List.copyOf(sequence(Types.element(type)));
    } else if (declared == Optional.class) {
      return sequence(Types.element(type)).stream().findFirst();
    } else if (declared == Map.class) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (Iterator<Object> texts = sequence(String.class).iterator(); texts.hasNext(); ) {
        map.put(texts.next(), texts.next());
      }
      return map;
    } else if (declared == Message.class) {
      return StoredMessage.read(in);
    } else if (declared.isInterface()) {
      return variant(declared);
    } else if (declared.isRecord()) {
      return components(RecordType.of(declared));
    } else if (declared.isArray()) {
      return array(declared.getComponentType());
    }
    return scalar(declared);
  }

  private Object variant(Class<?> declared) throws IOException, ClassNotFoundException {
    expect(in.currentToken() == JsonToken.START_ARRAY, "a variant");
    String name = in.nextTextValue();
    expect(name.startsWith(PROJECT), "a class of this project");
    Class<?> actual = variants.get(name);
    if (actual == null) {
      actual = find(name, declared);
      variants.put(name, actual);
    }
    expect(
        (actual.isRecord() || actual.isEnum()) && declared.isAssignableFrom(actual),
        declared.getName());
    in.nextToken();
    Object value = read(actual);
    expect(in.nextToken() == JsonToken.END_ARRAY, "the end of a variant");
    return value;
  }

  private static Class<?> find(String name, Class<?> declared) throws ClassNotFoundException {
    try {
      // No code of the class runs before the caller has checked it.
      return Class.forName(name, false, Decoder.class.getClassLoader());
    } catch (ClassNotFoundException moved) {
      String simple = name.replaceFirst(".*[.$]", "");
      return Stream.ofNullable(declared.getPermittedSubclasses())
          .flatMap(Arrays::stream)
          .filter(variant -> variant.getSimpleName().equals(simple))
          .findFirst()
          .orElseThrow(() -> moved);
    }
  }

  private Object components(RecordType record) throws IOException, ClassNotFoundException {
    expect(in.currentToken() == JsonToken.START_ARRAY, "a record");
    Object[] values = new Object[record.components().size()];
    boolean ended = in.nextToken() == JsonToken.END_ARRAY;
    for (int i = 0; i < values.length; i++) {
      Type type = record.components().get(i).getGenericType();
      values[i] = ended ? absent(Types.raw(type)) : read(type);
      ended = ended || in.nextToken() == JsonToken.END_ARRAY;
    }
    expect(ended, "the end of a record");
    return record.build(values);
  }

  private static Object absent(Class<?> type) throws IOException {
    expect(type == List.class || type == Optional.class, "a " + type.getSimpleName());
    return type == List.class ? List.of() : Optional.empty();
  }

  private List<Object> sequence(Type element) throws IOException, ClassNotFoundException {
    expect(in.currentToken() == JsonToken.START_ARRAY, "a list");
    List<Object> values = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      values.add(read(element));
    }
    return values;
  }

  private Object array(Class<?> element) throws IOException, ClassNotFoundException {
    if (element == double.class) {
      double[] doubles = new double[in.getBinaryValue().length / Double.BYTES];
      ByteBuffer.wrap(in.getBinaryValue()).asDoubleBuffer().get(doubles);
      return doubles;
    } else if (element == long.class) {
      long[] longs = new long[in.getBinaryValue().length / Long.BYTES];
      ByteBuffer.wrap(in.getBinaryValue()).asLongBuffer().get(longs);
      return longs;
    } else if (element == int.class) {
      int[] ints = new int[in.getBinaryValue().length / Integer.BYTES];
      ByteBuffer.wrap(in.getBinaryValue()).asIntBuffer().get(ints);
      return ints;
    } else if (element == byte.class) {
      return in.getBinaryValue();
    }
    List<Object> values = sequence(element);
    Object array = Array.newInstance(element, values.size());
    for (int i = 0; i < values.size(); i++) {
      Array.set(array, i, values.get(i));
    }
    return array;
  }

  private Object scalar(Class<?> type) throws IOException {
    if (type == double.class || type == Double.class) {
      return in.getDoubleValue();
    } else if (type == float.class || type == Float.class) {
      return in.getFloatValue();
    } else if (type == int.class || type == Integer.class) {
      return in.getIntValue();
    } else if (type == long.class || type == Long.class) {
      return in.getLongValue();
    } else if (type == boolean.class || type == Boolean.class) {
      return in.getBooleanValue();
    }
    expect(in.currentToken() == JsonToken.VALUE_STRING, "text");
    String text = in.getText();
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(constant -> ((Enum<?>) constant).name().equals(text))
          .findFirst()
          .orElseThrow();
    }
    if (type == LocalDate.class) {
      return LocalDate.parse(text);
    }
    return type == Duration.class ? Duration.parse(text) : text;
  }

  static void expect(boolean found, String what) throws IOException {
    if (!found) {
      throw new IOException("expected " + what);
    }
  }
}
