package dev.provisor.allocation;

import dev.provisor.keys.Require;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import dev.provisor.surface.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Turns the draws of allocations into tables with one row for each. */
record Appraisal(Setting setting, double confidence) {
  static final Column EQUITY = Column.percent("equity", "Equity");
  static final Column PROPERTY = Column.percent("property", "Property");
  static final Column BOOK_YIELD = Column.percent("bookYield", "Book yield");
  static final Column RUIN = Column.percent("ruin", "Ruin");
  static final Column FINANCIAL_RETURN = Column.percent("financialReturn", "Financial return");
  static final Column WEALTH = Column.percent("wealth", "Lowest wealth");
  static final Column SOLVENCY_RATIO = Column.percent("solvencyRatio", "Solvency ratio");
  static final Column BEST_ESTIMATE = Column.amount("bestEstimate", "Best estimate");

  private record Measure(Column column, Function<Draws, Object> of) {}

  private record Sheet(String name, String title, List<Measure> measures) {}

  /** Tables {@code indicators}, {@code capital} and {@code balance}. */
  List<Table> tables(List<Integer> points, IntFunction<Draws> draws) {
    Grid grid = setting.grid().crossed();
    List<Sheet> sheets = List.of(indicators(), capital(), balance());
    List<Table.Builder> tables = new ArrayList<>();
    for (Sheet sheet : sheets) {
      Stream<Column> figures = sheet.measures.stream().map(Measure::column);
      tables.add(
          Table.of(
              sheet.name,
              sheet.title,
              Stream.concat(Stream.of(EQUITY, PROPERTY), figures).toList()));
    }
    for (int point : points) {
      Draws drawn = draws.apply(point);
      for (int i = 0; i < sheets.size(); i++) {
        Stream<Object> figures =
            sheets.get(i).measures.stream().map(measure -> measure.of.apply(drawn));
        tables
            .get(i)
            .row(Stream.concat(Stream.of(grid.x(point), grid.y(point)), figures).toArray());
      }
    }
    return tables.stream().map(Table.Builder::build).toList();
  }

  private Sheet indicators() {
    RealWorld world = setting.realWorld();
    return new Sheet(
        "indicators",
        "Indicators of every allocation",
        List.of(
            mean(BOOK_YIELD, Figure.BOOK_YIELD::in),
            new Measure(
                RUIN,
                draws ->
                    draws.shareUnder(Figure.LOWEST_OWN_FUNDS, world.ruinThreshold(), confidence)),
            mean(FINANCIAL_RETURN, Figure.FINANCIAL_RETURN::in),
            new Measure(
                WEALTH,
                draws -> draws.quantile(Figure.LOWEST_WEALTH, world.wealthLevel(), confidence)),
            mean(SOLVENCY_RATIO, this::solvencyRatio),
            mean(
                BEST_ESTIMATE, means -> Figure.POLICYHOLDERS.in(means) + Figure.EXPENSES.in(means)),
            amount("pdd", "Mean PDD held", Figure.PDD)));
  }

  private Sheet capital() {
    return new Sheet(
        "capital",
        "Own funds, SCR and the loss under each shock",
        List.of(
            amount("ownFunds", "Own funds", Figure.SHAREHOLDERS),
            mean(Column.amount("scr", "SCR"), setting.solvency().correlations()::scr),
            amount("rateUp", "Rates up", Figure.RATE_UP),
            amount("rateDown", "Rates down", Figure.RATE_DOWN),
            amount("equityFall", "Equity fall", Figure.EQUITY),
            amount("propertyFall", "Property fall", Figure.PROPERTY),
            amount("spread", "Spread", Figure.SPREAD),
            amount("lapseUp", "Lapse up", Figure.LAPSE_UP),
            amount("lapseDown", "Lapse down", Figure.LAPSE_DOWN),
            amount("massLapse", "Mass lapse", Figure.MASS_LAPSE)));
  }

  private Sheet balance() {
    List<Figure> flows =
        List.of(Figure.POLICYHOLDERS, Figure.EXPENSES, Figure.TAX, Figure.SHAREHOLDERS);
    return new Sheet(
        "balance",
        "Discounted risk-neutral flows against the assets today",
        List.of(
            amount("policyholders", "Policyholders", Figure.POLICYHOLDERS),
            amount("expenses", "Expenses", Figure.EXPENSES),
            amount("tax", "Tax", Figure.TAX),
            amount("shareholders", "Shareholders", Figure.SHAREHOLDERS),
            mean(
                Column.amount("total", "Total"),
                means -> flows.stream().mapToDouble(flow -> flow.in(means)).sum()),
            new Measure(
                Column.amount("assets", "Assets today"),
                draws -> Figure.ASSETS.in(draws.means()))));
  }

  private double solvencyRatio(double[] means) {
    double scr = setting.solvency().correlations().scr(means);
    Require.that(
        !(scr <= 1e-9 * Figure.ASSETS.in(means)),
        "solvency.shocks",
        "cost one allocation nothing on these scenarios, so it has no solvency ratio: expected a shock that bites, or more scenarios");
    return Figure.SHAREHOLDERS.in(means) / scr;
  }

  private Measure amount(String name, String label, Figure figure) {
    return mean(Column.amount(name, label), figure::in);
  }

  private Measure mean(Column column, ToDoubleFunction<double[]> function) {
    return new Measure(column, draws -> draws.estimate(function, confidence));
  }
}
