package dev.provisor.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.provisor.text.Message;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * A message as CBOR. Verbatim text is a bare string, as every sentence of a format 1 checkpoint is.
 * Any other is {@code [english, code, arguments]}, so that it still reads if its code is dropped.
 * Among the arguments, a message is {@code {message: ...}} and a date {@code {date: ...}}.
 */
final class StoredMessage {
  private static final String MESSAGE = "message";
  private static final String DATE = "date";

  private StoredMessage() {}

  static void write(Message message, JsonGenerator out) throws IOException {
    if (message.isVerbatim()) {
      out.writeString(message.english());
      return;
    }
    out.writeStartArray(null, 3);
    out.writeString(message.english());
    out.writeString(message.code());
    writeArgument(message.arguments(), out);
    out.writeEndArray();
  }

  /** Reads the message that starts at the current token, and stops on its last token. */
  static Message read(JsonParser in) throws IOException {
    if (in.currentToken() == JsonToken.VALUE_STRING) {
      return Message.verbatim(in.getText());
    }
    Decoder.expect(in.currentToken() == JsonToken.START_ARRAY, "a message");
    String english = in.nextTextValue();
    String code = in.nextTextValue();
    Decoder.expect(in.nextToken() == JsonToken.START_ARRAY, "the arguments of a message");
    List<Object> arguments = readList(in);
    Decoder.expect(in.nextToken() == JsonToken.END_ARRAY, "the end of a message");
    return Message.restored(english, code, arguments);
  }

  private static void writeArgument(Object value, JsonGenerator out) throws IOException {
    if (value instanceof Double number) {
      out.writeNumber(number);
    } else if (value instanceof Long count) {
      out.writeNumber(count);
    } else if (value instanceof String text) {
      out.writeString(text);
    } else if (value instanceof List<?> items) {
      out.writeStartArray(null, items.size());
      for (Object item : items) {
        writeArgument(item, out);
      }
      out.writeEndArray();
    } else {
      out.writeStartObject();
      if (value instanceof Message nested) {
        out.writeFieldName(MESSAGE);
        write(nested, out);
      } else {
        out.writeStringField(DATE, value.toString());
      }
      out.writeEndObject();
    }
  }

  private static List<Object> readList(JsonParser in) throws IOException {
    List<Object> items = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      items.add(
          switch (in.currentToken()) {
            case VALUE_NUMBER_FLOAT -> Double.valueOf(in.getDoubleValue());
            case VALUE_NUMBER_INT -> Long.valueOf(in.getLongValue());
            case VALUE_STRING -> in.getText();
            case START_ARRAY -> readList(in);
            case START_OBJECT -> readTagged(in);
            default -> throw new IOException("expected an argument of a message");
          });
    }
    return items;
  }

  private static Object readTagged(JsonParser in) throws IOException {
    boolean isDate = DATE.equals(in.nextFieldName());
    in.nextToken();
    Object value = isDate ? LocalDate.parse(in.getText()) : read(in);
    Decoder.expect(in.nextToken() == JsonToken.END_OBJECT, "the end of an argument");
    return value;
  }
}
