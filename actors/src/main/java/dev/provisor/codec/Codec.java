package dev.provisor.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;

/**
 * Plain values as CBOR, for the wire and for checkpoints: numbers, text, enums, durations, arrays,
 * lists, optionals and records of these. Every double keeps its bits, and equal values give equal
 * bytes. The reader follows the declared types; where one is an interface, it accepts only a record
 * of this project that implements it.
 *
 * <p>Stored values outlive two kinds of change: a sealed type may move or be renamed, if its
 * variants keep their simple names, and a record may gain lists and optionals at its end, which are
 * read as empty.
 */
public final class Codec {
  private static final CBORFactory CBOR = new CBORFactory();

  private Codec() {}

  public static <T> byte[] encode(T value, Class<T> type) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(value, type, bytes);
    return bytes.toByteArray();
  }

  /** The SHA-256 of a value, in hexadecimal. */
  public static <T> String digest(T value, Class<T> type) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      write(value, type, new DigestOutputStream(OutputStream.nullOutputStream(), sha));
      return HexFormat.of().formatHex(sha.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Throws an {@link IOException} if the bytes are not those of such a value. */
  public static <T> T decode(byte[] bytes, Class<T> type) throws IOException {
    try (JsonParser parser = CBOR.createParser(bytes)) {
      parser.nextToken();
      return type.cast(new Decoder(parser).read(type));
    } catch (ClassNotFoundException | RuntimeException e) {
      throw new IOException("not a " + type.getSimpleName() + ": " + e, e);
    }
  }

  /** Empty if the bytes are not those of such a value. */
  public static <T> Optional<T> tryDecode(byte[] bytes, Class<T> type) {
    try {
      return Optional.of(decode(bytes, type));
    } catch (IOException otherValue) {
      return Optional.empty();
    }
  }

  private static void write(Object value, Class<?> type, OutputStream out) {
    try (JsonGenerator generator = CBOR.createGenerator(out)) {
      new Encoder(generator).write(value, type);
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot encode a " + type.getSimpleName(), e);
    }
  }
}
