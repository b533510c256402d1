package dev.provisor.liability;

import dev.provisor.liability.TallyLayout.Total;
import dev.provisor.liability.TallyLayout.Yearly;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Cell;
import dev.provisor.study.Chart;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tables of a best estimate. */
record ValuationTables(BestEstimateFigures valuation) {
  Table totals(boolean deaths) {
    Estimate value = valuation.widened(Total.BEST_ESTIMATE.index(), valuation.slack());
    double splitSlack =
        valuation.slack()
            + Math.abs(valuation.tally().mean(Total.STEP_EFFECT_ON_SURRENDER.index()));
    Map<Column, Object> row = new LinkedHashMap<>();
    row.put(Column.amount("reserve", "Reserve"), valuation.reserve());
    row.put(Column.amount("bestEstimate", "Best estimate"), value);
    row.put(Column.percent("ratio", "Over the reserve"), value.times(1 / valuation.reserve()));
    row.put(Column.amount("surrender", "On surrender"), cell(Total.SURRENDER.index(), splitSlack));
    if (deaths) {
      row.put(Column.amount("death", "At death"), cell(Total.DEATH.index(), splitSlack));
    }
    row.put(Column.amount("maturity", "At maturity"), cell(Total.MATURITY.index(), splitSlack));
    row.put(
        Column.amount("guaranteeCost", "Cost of the guarantee"),
        cell(Total.GUARANTEE_COST.index(), valuation.slack()));
    row.put(
        Column.amount("dynamicSurrenderCost", "Cost of dynamic surrender"),
        cell(Total.DYNAMIC_COST.index(), valuation.slack()));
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
      double slack = valuation.slack() * own / valuation.reserve();
      Estimate value = valuation.widened(valuation.layout().bestEstimate(i), slack);
      table.row(
          contracts.get(i).name().orElse("Contract " + (i + 1)),
          own,
          value,
          own > 0 ? value.times(1 / own) : Cell.EMPTY,
          cell(valuation.layout().guaranteeCost(i), slack));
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
    for (int year = 1; year <= valuation.layout().years(); year++) {
      List<Object> row = new ArrayList<>(List.of(year));
      for (Yearly figure : shown.keySet()) {
        row.add(cell(valuation.layout().of(figure, year), 0));
      }
      table.row(row.toArray());
    }
    findings
        .table(table.build())
        .chart(Chart.curves("Expected cash flows", "cashFlows", "year", payments));
  }

  /** A figure that no path touches has no error of any kind. */
  private Estimate cell(int figure, double slack) {
    return valuation.tally().mean(figure) == 0
        ? Estimate.exact(0)
        : valuation.widened(figure, slack);
  }
}
