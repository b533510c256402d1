package dev.provisor.config;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.config.Sheet.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A list of flat records, one a row, whose headers are their keys. */
record RowsLayout(Shape.Block record) implements Layout {
  @Override
  public boolean fits(Sheet sheet, FileOptions options) {
    return Header.in(sheet, headings(), options).score()
        >= Math.max(1, required().size() - options.defaults().size());
  }

  @Override
  public Imported read(Sheet sheet, Reading reading) {
    List<Heading> headings = headings();
    List<String> keys = headings.stream().map(Heading::key).toList();
    reading.checkKeys(keys, keys);
    Listing listing = new Listing(sheet, headings, reading);
    List<String> required = required();
    required.forEach(listing::need);
    List<Row> rows =
        listing.records(
            headings.stream()
                .filter(Heading::isNumeric)
                .map(Heading::key)
                .filter(required::contains)
                .toList());
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    for (Row row : rows) {
      ObjectNode entry = list.addObject();
      headings.forEach(h -> listing.value(row, h).ifPresent(value -> entry.set(h.key(), value)));
    }
    listing.reportDefaults(record.fields());
    reading.notes().say(Notes.count(rows.size(), "row") + " read.");
    Map<String, String> gaps = new HashMap<>();
    required.forEach(
        key ->
            gaps.put(
                key,
                "found an empty cell, expected the "
                    + key
                    + ". Fill it, or write "
                    + reading.setting("defaults." + key, "VALUE")));
    return new Imported(
        list, sheet.name(), rows.stream().map(Row::number).toList(), listing.columns(), gaps);
  }

  private List<Heading> headings() {
    return record.fields().stream().map(Heading::of).toList();
  }

  private List<String> required() {
    return record.fields().stream()
        .filter(field -> !field.optional() && field.orElse().isEmpty())
        .map(Field::name)
        .toList();
  }
}
