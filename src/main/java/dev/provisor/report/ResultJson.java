package dev.provisor.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.provisor.keys.Names;
import dev.provisor.result.Result;
import dev.provisor.study.Cell;
import dev.provisor.study.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes the result document. */
public final class ResultJson {
  private static final int FORMAT = 1;

  /** The JDK's own printing of doubles changed between releases; Jackson's does not. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private final JsonGenerator json;

  private ResultJson(JsonGenerator json) {
    this.json = json;
  }

  public static void write(Result result, OutputStream out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out).useDefaultPrettyPrinter()) {
      new ResultJson(json).document(result);
      json.writeRaw('\n');
    }
  }

  private void document(Result result) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    json.writeStringField("kind", Names.of(result.kind()));
    json.writeStringField("status", Names.of(result.status()));
    json.writeNumberField("paths", result.paths());
    json.writeFieldName("study");
    new ObjectMapper().writeTree(json, result.study());
    json.writeObjectFieldStart("tables");
    for (Table table : result.findings().tables()) {
      table(table);
    }
    json.writeEndObject();
    texts("assumptions", result.findings().assumptions());
    texts("warnings", result.warnings());
    json.writeEndObject();
  }

  private void table(Table table) throws IOException {
    json.writeArrayFieldStart(table.name());
    for (List<Cell> row : table.rows()) {
      json.writeStartObject();
      for (int i = 0; i < row.size(); i++) {
        cell(table.columns().get(i).name(), row.get(i));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void cell(String name, Cell cell) throws IOException {
    if (cell instanceof Cell.Text text) {
      json.writeStringField(name, text.text());
    } else if (cell instanceof Cell.Exact exact) {
      number(name, exact.value());
    } else if (cell instanceof Cell.Estimated estimated) {
      json.writeObjectFieldStart(name);
      number("value", estimated.estimate().value());
      number("stdError", estimated.estimate().stdError());
      number("low", estimated.estimate().low());
      number("high", estimated.estimate().high());
      json.writeEndObject();
    }
  }

  private void number(String name, double value) throws IOException {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      json.writeNumberField(name, (long) value);
    } else {
      json.writeNumberField(name, value);
    }
  }

  private void texts(String name, List<String> texts) throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
