package dev.provisor.config;

import dev.provisor.impairment.Line;
import dev.provisor.liability.BestEstimateStudy;
import dev.provisor.liability.EuroSavings;
import java.util.List;
import java.util.stream.Collectors;

/** Small tables of records, written on one line with {@code //} between their rows. */
record Inventories(Folder folder) {
  Plan portfolio(String rows, String... settings) {
    return write(rows).portfolio("{file: p.csv, defaults: {volatility: 0.2}}", settings);
  }

  Plan contracts(String rows, String... settings) {
    return write(rows)
        .load(
            "kind: best-estimate\ncontracts: p.csv\nrates: {model: vasicek, initial: 0.02, mean: 0.02, speed: 0.2, volatility: 0.01}",
            settings);
  }

  Folder write(String rows) {
    return folder.with("p.csv", rows.replace("//", "\n"));
  }

  static List<EuroSavings> contracts(Plan plan) {
    return ((BestEstimateStudy) plan.study(0)).contracts().orElseThrow();
  }

  /** Each line's name, total cost and market value, to the unit: {@code A 1000 800, B 50 60}. */
  static String amounts(Plan plan) {
    return Folder.lines(plan).stream().map(Inventories::amounts).collect(Collectors.joining(", "));
  }

  private static String amounts(Line line) {
    return line.name().or(line::security).orElse("?")
        + " "
        + Math.round(line.quantity() * line.cost())
        + " "
        + Math.round(line.quantity() * line.price());
  }

  /** The warnings about the table, less those that most small files get. */
  static String warnings(Plan plan) {
    return plan.inputs().stream()
        .flatMap(file -> file.warnings().stream())
        .filter(warning -> !warning.contains("the default volatility"))
        .collect(Collectors.joining("\n"));
  }
}
