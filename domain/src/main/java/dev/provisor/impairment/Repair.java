package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;

/**
 * A model as it was given, its lots pooled if they are to be, and then with the nearest
 * correlations that are possible.
 */
public record Repair(PddModel given, PddModel valid) {

  public static Repair of(PddModel model) {
    PddModel booked = model.with(model.portfolio().booked());
    return new Repair(booked, booked.with(booked.portfolio().repaired()));
  }

  /**
   * Returns the valid model, and warns if it differs from the given one. This is for the studies
   * that have no table of correlations.
   */
  public PddModel announced(Findings.Builder findings) {
    if (!valid.equals(given)) {
      findings.warn(message("impairment.repairedElsewhere"));
    }
    return valid;
  }

  /** Shows how the correlations were changed, if they were. */
  void show(Findings.Builder findings) {
    if (!valid.equals(given)) {
      compare(given.portfolio(), valid.portfolio(), findings);
    }
  }

  private static void compare(Portfolio given, Portfolio repaired, Findings.Builder findings) {
    Table.Builder table =
        Table.of(
            "correlation",
            message("impairment.repairedCorrelations"),
            PddColumns.LINE,
            Column.plain("with", message("impairment.with")),
            Column.plain("given", message("impairment.given")),
            Column.plain("repaired", message("impairment.repaired")));
    LineCorrelations before = given.dependence();
    LineCorrelations after = repaired.dependence();
    int count = given.lines().size();
    double largest = 0;
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j <= count; j++) {
        double from = j < count ? before.between(i, j) : given.rateCorrelation().of(i);
        double to = j < count ? after.between(i, j) : repaired.rateCorrelation().of(i);
        table.row(
            given.name(i), j < count ? given.name(j) : message("impairment.shortRate"), from, to);
        largest = Math.max(largest, Math.abs(to - from));
      }
    }
    findings.detail(table.build()).warn(message("impairment.repairedBy", largest));
  }
}
