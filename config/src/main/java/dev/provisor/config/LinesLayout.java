package dev.provisor.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.config.Sheet.Row;
import dev.provisor.impairment.Portfolio;
import dev.provisor.keys.Require;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The lines of a portfolio, with their amounts per unit or as totals. */
record LinesLayout(Shape.Block line) implements Layout {
  @Override
  public boolean fits(Sheet sheet, FileOptions options) {
    Header header = Header.in(sheet, LineHeadings.of(line), options);
    return header.has("cost") || header.has("totalCost");
  }

  @Override
  public Imported read(Sheet sheet, Reading reading) {
    List<Heading> headings = LineHeadings.of(line);
    reading.checkKeys(headings.stream().map(Heading::key).toList(), line.names());
    Listing listing = new Listing(sheet, headings, reading);
    listing.need("cost", "totalCost");
    listing.need("price", "marketValue");
    Amounts amounts = new Amounts(listing, reading);
    List<Row> rows = held(listing.records(amounts.essential()), listing);
    Require.that(
        rows.size() <= Portfolio.MOST_LINES,
        sheet.name(),
        "is too large: found " + rows.size() + " lines, and the limit is " + Portfolio.MOST_LINES);
    List<Heading> keys = headings.stream().filter(h -> line.field(h.key()).isPresent()).toList();
    ArrayNode lines = JsonNodeFactory.instance.arrayNode();
    for (Row row : rows) {
      ObjectNode entry = lines.addObject();
      for (Heading heading : keys) {
        amounts
            .perUnit(row, heading.key(), entry)
            .or(() -> listing.value(row, heading))
            .ifPresent(value -> entry.set(heading.key(), value));
        if (heading.key().equals("quantity")
            && listing.header().has("quantity")
            && !entry.has("quantity")) {
          throw listing.body().refusal(row, listing.header().column("quantity"), "a number");
        }
      }
      if (listing.cell(row, "security").isMissing()
          && !(entry.get("security") instanceof Listing.Default)) {
        entry.remove("security");
      }
    }
    amounts.check(rows, lines);
    listing.reportDefaults(line.fields());
    joinLots(lines, listing.body());
    reading.notes().say(Notes.count(rows.size(), "line") + " read.");
    return new Imported(
        lines,
        sheet.name(),
        rows.stream().map(Row::number).toList(),
        amounts.columns(),
        gaps(listing, reading));
  }

  /** SimBEL keeps the lines that were sold, and marks them. */
  private static List<Row> held(List<Row> rows, Listing listing) {
    Map<Boolean, List<Row>> held =
        rows.stream()
            .collect(
                Collectors.partitioningBy(
                    row ->
                        listing.cell(row, "presence").isEmpty() || listing.flag(row, "presence")));
    listing.body().skip(held.getOrDefault(false, List.of()), "no longer held, as presence says");
    return held.getOrDefault(true, List.of());
  }

  /** Rows with one name and no code are lots of one security too. */
  private static void joinLots(ArrayNode lines, Body body) {
    Map<String, List<JsonNode>> uncoded = new LinkedHashMap<>();
    Map<String, Integer> lots = new LinkedHashMap<>();
    for (JsonNode line : lines) {
      if (line.has("security")) {
        lots.merge(line.get("security").asText(), 1, Integer::sum);
      } else if (line.has("name")) {
        uncoded.computeIfAbsent(line.get("name").asText(), name -> new ArrayList<>()).add(line);
      }
    }
    lots.values().removeIf(count -> count == 1);
    uncoded.values().removeIf(same -> same.size() == 1);
    uncoded.forEach(
        (name, same) -> same.forEach(line -> ((ObjectNode) line).put("security", name)));
    if (!lots.isEmpty()) {
      body.say("Held in several lots, which move together: " + Notes.some(lots.keySet()) + ".");
    }
    if (!uncoded.isEmpty()) {
      body.warn(
          "rows that share a name are taken for lots of one security, and move together: "
              + Notes.some(uncoded.keySet())
              + ".");
    }
  }

  /**
   * Said only if nothing fills the gap: a setting or a sweep may give every line its volatility.
   */
  private static Map<String, String> gaps(Listing listing, Reading reading) {
    String empty = "found an empty cell, expected a number";
    String volatility =
        (listing.header().has("volatility")
                ? empty + ". Fill it"
                : "has no volatility column. Add one")
            + ", or give a volatility to the lines that have none: --volatility 0.2 for provisor pdd; for a study, "
            + reading.setting("defaults.volatility", "0.2");
    return Map.of("cost", empty, "price", empty, "volatility", volatility);
  }
}
