package dev.provisor.config.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.config.tables.Sheet.Row;
import dev.provisor.config.text.Words;
import dev.provisor.impairment.Portfolio;
import dev.provisor.keys.Require;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The lines of a portfolio, with their amounts per unit or as totals. */
record PortfolioReader(List<RowKey> keys) implements TableReader {
  @Override
  public boolean fits(Sheet sheet, FileOptions options) {
    HeaderRow header = HeaderRow.in(sheet, PortfolioColumns.of(keys), options);
    return header.has("cost") || header.has("totalCost");
  }

  @Override
  public TableValue read(Sheet sheet, ReadContext context) {
    List<ColumnSpec> specs = PortfolioColumns.of(keys);
    List<String> names = keys.stream().map(RowKey::name).toList();
    context.checkKeys(specs.stream().map(ColumnSpec::key).toList(), names);
    RecordTable table = new RecordTable(sheet, specs, context);
    table.need("cost", "totalCost");
    table.need("price", "marketValue");
    UnitAmounts amounts = new UnitAmounts(table, context);
    List<Row> records = table.records(amounts.essential());
    List<Row> rows = new Holdings(table).among(records);
    Require.that(
        rows.size() <= Portfolio.MOST_LINES,
        sheet.name(),
        "is too large: found " + rows.size() + " lines, and the limit is " + Portfolio.MOST_LINES);
    amounts.settle(rows, table.settle(rows, keys));
    List<ColumnSpec> kept = specs.stream().filter(spec -> names.contains(spec.key())).toList();
    ArrayNode lines = JsonNodeFactory.instance.arrayNode();
    for (Row row : rows) {
      ObjectNode entry = lines.addObject();
      for (ColumnSpec spec : kept) {
        amounts
            .perUnit(row, spec.key(), entry)
            .or(() -> table.value(row, spec))
            .ifPresent(value -> entry.set(spec.key(), value));
        if (spec.key().equals("quantity")
            && table.header().has("quantity")
            && !entry.has("quantity")) {
          throw table.body().refusal(row, table.header().column("quantity"), "a number");
        }
      }
      if (table.cell(row, "security").isMissing()
          && !(entry.get("security") instanceof RecordTable.Default)) {
        entry.remove("security");
      }
    }
    amounts.check(rows, lines);
    table.reportDefaults(keys);
    joinLots(lines, table.body());
    context.notes().say(Words.count(rows.size(), "line") + " read.");
    return new TableValue(
        lines,
        sheet.name(),
        rows.stream().map(Row::number).toList(),
        amounts.columns(),
        gaps(table, context));
  }

  /** Rows with one name and no code are lots of one security too. */
  private static void joinLots(ArrayNode lines, TableBody body) {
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
      body.say("Held in several lots, which move together: " + Words.some(lots.keySet()) + ".");
    }
    if (!uncoded.isEmpty()) {
      body.warn(
          "rows that share a name are taken for lots of one security, and move together: "
              + Words.some(uncoded.keySet())
              + ".");
    }
  }

  /**
   * Said only if nothing fills the gap: a setting or a sweep may give every line its volatility.
   */
  private static Map<String, String> gaps(RecordTable table, ReadContext context) {
    String empty = "found an empty cell, expected a number";
    String volatility =
        (table.header().has("volatility")
                ? empty + ". Fill it"
                : "has no volatility column. Add one")
            + ", or give a volatility to the lines that have none: --volatility 0.2 for provisor pdd; for a study, "
            + context.setting("defaults.volatility", "0.2");
    return Map.of("cost", empty, "price", empty, "volatility", volatility);
  }
}
