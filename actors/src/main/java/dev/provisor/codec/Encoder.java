package dev.provisor.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.provisor.keys.RecordType;
import dev.provisor.text.Message;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a value of a declared type. A record is the array of its components. */
final class Encoder {
  private final JsonGenerator out;

  Encoder(JsonGenerator out) {
    this.out = out;
  }

  void write(Object value, Type type) throws IOException {
    Class<?> declared = Types.raw(type);
    if (value instanceof List<?> list) {
      sequence(list, Types.element(type));
    } else if (value instanceof Optional<?> optional) {
      sequence(optional.stream().toList(), Types.element(type));
    } else if (value instanceof Map<?, ?> map) {
      // Maps hold text alone: each key, then its value.
      sequence(
          map.entrySet().stream()
              .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
              .toList(),
          String.class);
    } else if (value instanceof Message message) {
      StoredMessage.write(message, out);
    } else if (declared.isInterface()) {
      variant(value);
    } else if (value instanceof Record) {
      RecordType record = RecordType.of(declared);
      Object[] values = record.values(value);
      out.writeStartArray(null, values.length);
      for (int i = 0; i < values.length; i++) {
        write(values[i], record.components().get(i).getGenericType());
      }
      out.writeEndArray();
    } else if (declared.isArray()) {
      array(value, declared.getComponentType());
    } else {
      scalar(value);
    }
  }

  private void variant(Object value) throws IOException {
    Class<?> actual = value instanceof Enum<?> named ? named.getDeclaringClass() : value.getClass();
    if (!actual.isRecord() && !actual.isEnum()) {
      throw new IllegalArgumentException(actual.getName() + " is not a plain value");
    }
    out.writeStartArray(null, 2);
    out.writeString(actual.getName());
    write(value, actual);
    out.writeEndArray();
  }

  private void sequence(List<?> values, Type element) throws IOException {
    out.writeStartArray(null, values.size());
    for (Object value : values) {
      write(value, element);
    }
    out.writeEndArray();
  }

  /** The arrays that make up tallies are copied in bulk, big-endian. */
  private void array(Object array, Class<?> element) throws IOException {
    int length = Array.getLength(array);
    if (array instanceof double[] doubles) {
      ByteBuffer bytes = ByteBuffer.allocate(length * Double.BYTES);
      bytes.asDoubleBuffer().put(doubles);
      out.writeBinary(bytes.array());
    } else if (array instanceof long[] longs) {
      ByteBuffer bytes = ByteBuffer.allocate(length * Long.BYTES);
      bytes.asLongBuffer().put(longs);
      out.writeBinary(bytes.array());
    } else if (array instanceof int[] ints) {
      ByteBuffer bytes = ByteBuffer.allocate(length * Integer.BYTES);
      bytes.asIntBuffer().put(ints);
      out.writeBinary(bytes.array());
    } else if (array instanceof byte[] bytes) {
      out.writeBinary(bytes);
    } else {
      sequence(IntStream.range(0, length).mapToObj(i -> Array.get(array, i)).toList(), element);
    }
  }

  private void scalar(Object value) throws IOException {
    if (value instanceof Double || value instanceof Float) {
      out.writeNumber(((Number) value).doubleValue());
    } else if (value instanceof Integer || value instanceof Long) {
      out.writeNumber(((Number) value).longValue());
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof Enum<?> constant) {
      out.writeString(constant.name());
    } else if (value instanceof String || value instanceof Duration || value instanceof LocalDate) {
      out.writeString(value.toString());
    } else {
      throw new IllegalArgumentException(value.getClass().getName() + " is not a plain value");
    }
  }
}
