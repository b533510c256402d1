package dev.provisor.liability;

import dev.provisor.liability.TallyLayout.Total;
import dev.provisor.liability.TallyLayout.Yearly;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Cell;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Gap;
import dev.provisor.study.Job;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import dev.provisor.study.Table;
import dev.provisor.study.Tally;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads a projection's tally into tables. */
record Valuation(TallyLayout layout, Tally tally, double reserve, double confidence) {
  /** The relative error that rounding may leave after thousands of steps. */
  private static final double ROUNDING = 1e-9;

  static Job job(Simulation projection, Stop stop, BiFunction<Tally, Stop, Valuation> reader) {
    return Job.of(
        "Best estimate",
        projection,
        stop,
        tally -> {
          Valuation valuation = reader.apply(tally, stop);
          double allowance = stop.allowance(valuation.size());
          Estimate sampled = valuation.sampled(Total.BEST_ESTIMATE);
          return List.of(Gap.of("bestEstimate", sampled, valuation.slack(), allowance));
        });
  }

  double size() {
    return tally.mean(Total.BEST_ESTIMATE.index());
  }

  Estimate sampled(Total total) {
    return tally.estimate(total.index(), confidence);
  }

  /** Whether doubling the step clearly moves the best estimate by a third of an allowance. */
  boolean stepsTooLong(double allowance) {
    Estimate effect = sampled(Total.STEP_EFFECT);
    return Math.abs(effect.value()) - effect.halfWidth() > allowance / 3;
  }

  Table totals(boolean deaths) {
    Estimate value = widened(Total.BEST_ESTIMATE.index(), slack());
    double splitSlack = slack() + Math.abs(tally.mean(Total.STEP_EFFECT_ON_SURRENDER.index()));
    Map<Column, Object> row = new LinkedHashMap<>();
    row.put(Column.amount("reserve", "Reserve"), reserve);
    row.put(Column.amount("bestEstimate", "Best estimate"), value);
    row.put(Column.percent("ratio", "Over the reserve"), value.times(1 / reserve));
    row.put(Column.amount("surrender", "On surrender"), cell(Total.SURRENDER.index(), splitSlack));
    if (deaths) {
      row.put(Column.amount("death", "At death"), cell(Total.DEATH.index(), splitSlack));
    }
    row.put(Column.amount("maturity", "At maturity"), cell(Total.MATURITY.index(), splitSlack));
    row.put(
        Column.amount("guaranteeCost", "Cost of the guarantee"),
        cell(Total.GUARANTEE_COST.index(), slack()));
    row.put(
        Column.amount("dynamicSurrenderCost", "Cost of dynamic surrender"),
        cell(Total.DYNAMIC_COST.index(), slack()));
    return Table.of("valuation", "Valuation", List.copyOf(row.keySet()))
        .row(row.values().toArray())
        .build();
  }

  Table byContract(List<EuroSavings> contracts) {
    Table.Builder table =
        Table.of(
            "contracts",
            "By contract",
            Column.plain("contract", "Contract"),
            Column.amount("reserve", "Reserve"),
            Column.amount("bestEstimate", "Best estimate"),
            Column.percent("ratio", "Over the reserve"),
            Column.amount("guaranteeCost", "Cost of the guarantee"));
    for (int i = 0; i < contracts.size(); i++) {
      double own = contracts.get(i).reserve();
      double slack = slack() * own / reserve;
      Estimate value = widened(layout.bestEstimate(i), slack);
      table.row(
          contracts.get(i).name().orElse("Contract " + (i + 1)),
          own,
          value,
          own > 0 ? value.times(1 / own) : Cell.EMPTY,
          cell(layout.guaranteeCost(i), slack));
    }
    return table.build();
  }

  void addCashFlows(Findings.Builder findings, boolean deaths) {
    Map<Yearly, Column> shown = new EnumMap<>(Yearly.class);
    shown.put(Yearly.SURRENDER, Column.amount("surrender", "Surrender"));
    if (deaths) {
      shown.put(Yearly.DEATH, Column.amount("death", "Death"));
    }
    shown.put(Yearly.MATURITY, Column.amount("maturity", "Maturity"));
    List<String> payments = shown.values().stream().map(Column::name).toList();
    shown.put(Yearly.PRESENT_VALUE, Column.amount("presentValue", "Present value"));
    shown.put(Yearly.RESERVE, Column.amount("reserve", "Reserve at year end"));
    List<Column> columns =
        Stream.concat(Stream.of(Column.plain("year", "Year")), shown.values().stream()).toList();
    Table.Builder table = Table.of("cashFlows", "Expected cash flows", columns);
    for (int year = 1; year <= layout.years(); year++) {
      List<Object> row = new ArrayList<>(List.of(year));
      for (Yearly figure : shown.keySet()) {
        row.add(cell(layout.of(figure, year), 0));
      }
      table.row(row.toArray());
    }
    findings
        .table(table.build())
        .chart(Chart.curves("Expected cash flows", "cashFlows", "year", payments));
  }

  /** The effect of doubling the step is two to three times the error that the step leaves. */
  private double slack() {
    return Math.abs(tally.mean(Total.STEP_EFFECT.index())) + ROUNDING * reserve;
  }

  /** A figure that no path touches has no error of any kind. */
  private Estimate cell(int figure, double slack) {
    return tally.mean(figure) == 0 ? Estimate.exact(0) : widened(figure, slack);
  }

  private Estimate widened(int figure, double slack) {
    return tally.estimate(figure, confidence).widened(slack);
  }
}
