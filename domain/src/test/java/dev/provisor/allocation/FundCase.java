package dev.provisor.allocation;

import dev.provisor.fund.Accounting;
import dev.provisor.fund.Bonds;
import dev.provisor.fund.Contracts;
import dev.provisor.fund.Equity;
import dev.provisor.fund.Fund;
import dev.provisor.fund.FundBalance;
import dev.provisor.fund.FundRule;
import dev.provisor.fund.Markets;
import dev.provisor.fund.Mix;
import dev.provisor.fund.Projection;
import dev.provisor.fund.Property;
import dev.provisor.fund.Stress;
import dev.provisor.fund.Surrender;
import dev.provisor.fund.Year;
import dev.provisor.fund.Yields;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.Rule.Preset;
import dev.provisor.liability.DynamicSurrender;
import dev.provisor.market.BlackScholes;
import dev.provisor.rates.ShortRate;
import dev.provisor.rates.Vasicek;
import dev.provisor.study.Table;
import dev.provisor.surface.Axis;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The funds of validation/fund_case.py. {@link FundCaseTest} reaches the product through this class
 * alone. A path is its rows of markets.csv, and figures are named as the columns of the other
 * files.
 */
enum FundCase {
  CONTRACTUAL(0.95, 0.003, 0.005, Preset.FRENCH_GAAP, new Mix(0.18, 0.06, 0.03)),
  LEGAL(0.8, 0.003, 0.005, Preset.SIGNIFICANT_AND_PROLONGED, new Mix(0.1, 0.1, 0.02)),
  STRAINED(0.8, 0.008, 0.025, Preset.FRENCH_GAAP, new Mix(0.3, 0.05, 0));

  private static final int TERM = 6;
  private static final int YEARS = 10;
  private static final ShortRate TODAY = Vasicek.constant(StrictMath.log(1.022));

  private final Fund fund;
  private final Mix mix;

  FundCase(double profitSharing, double expenses, double guarantee, Preset preset, Mix mix) {
    Surrender surrender =
        new Surrender(0.08, new DynamicSurrender(-0.04, -0.01, 0.005, 0.025, 0.35, -0.05));
    FundRule rule = new FundRule(preset, Optional.empty(), Optional.empty(), Optional.empty());
    List<Line> lines = List.of(line(0.9, 85, 100, 0.03, 0), line(1.2, 70, 50, 0.02, 15));
    this.mix = mix;
    fund =
        new Fund(
            new Bonds(800, List.of(0.042, 0.038, 0.035, 0.03, 0.028, 0.025), TERM / 2.0, 0.4),
            new Equity(lines, 0, 0, 0, 0.1),
            new Property(70, 62, new BlackScholes(0), 0, 0, 0.035, 0.01),
            30,
            new Contracts(
                900, 24, guarantee, 0.025, profitSharing, 0.006, expenses, 0.04, surrender),
            new Accounting(rule, 2, 3, 4, 0.25, 0.3));
  }

  /** The accounts of a year, with new premiums, and its closing balance sheet. */
  Map<String, Double> accounts(List<Map<String, String>> path, int number) {
    Projection projection = new Projection(fund, mix, scenario(path), Stress.NONE);
    for (int earlier = 1; earlier < number; earlier++) {
      projection.advance();
    }
    Year year = projection.advance();
    FundBalance sheet = projection.sheet();
    return Map.ofEntries(
        Map.entry("bookYield", year.bookYield()),
        Map.entry("financialReturn", year.financialReturn()),
        Map.entry("creditedRate", year.creditedRate()),
        Map.entry("surrenderRate", year.surrenderRate()),
        Map.entry("result", year.result()),
        Map.entry("policyholders", year.flows().policyholders()),
        Map.entry("expenses", year.flows().expenses()),
        Map.entry("tax", year.flows().tax()),
        Map.entry("shareholders", year.flows().shareholders()),
        Map.entry("value", sheet.value()),
        Map.entry("book", sheet.book()),
        Map.entry("commitments", sheet.commitments()),
        Map.entry("pdd", sheet.pdd()),
        Map.entry("liquidityProvision", sheet.liquidityProvision()),
        Map.entry("capitalisationReserve", sheet.capitalisationReserve()),
        Map.entry("ownFunds", sheet.ownFunds()),
        Map.entry("ownFundsAtMarket", sheet.ownFundsAtMarket()),
        Map.entry("wealth", sheet.wealth(fund.contracts())));
  }

  /** The tables indicators, capital and balance, if every scenario of both worlds is this path. */
  Map<String, Double> views(List<Map<String, String>> path) {
    List<Markets> scenario = scenario(path);
    List<Stress> stresses = Studies.SHOCKS.stresses(TODAY, YEARS + TERM);
    double[] metrics = new StressedScenario(fund, scenario, scenario, stresses).of(mix);
    Shares grid = new Shares(only(mix.equity()), only(mix.property()), mix.cash());
    Solvency solvency = new Solvency(YEARS, Studies.SHOCKS, Studies.CORRELATIONS);
    AlmModel model =
        new AlmModel(1, TODAY, fund, grid, new RealWorld(YEARS, 0, 0.5, 0.05), solvency);
    MetricSample sample = MetricSample.of(100, number -> metrics);
    Map<String, Double> figures = new HashMap<>();
    for (Table table : new Appraisal(model, 0.95).tables(List.of(0), point -> sample)) {
      table.columns().forEach(column -> figures.put(column.name(), table.number(0, column.name())));
    }
    figures.put("lowestOwnFunds", Metric.LOWEST_OWN_FUNDS.in(metrics));
    return figures;
  }

  private static List<Markets> scenario(List<Map<String, String>> path) {
    return path.stream().map(FundCase::markets).toList();
  }

  private static Markets markets(Map<String, String> row) {
    return new Markets(
        number(row, "deflator"),
        new Yields(TERM, years -> number(row, "discount" + years)),
        new double[] {number(row, "price1"), number(row, "price2")},
        new double[] {number(row, "peak1"), number(row, "peak2")},
        number(row, "property"));
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static Axis only(double share) {
    return new Axis.Listed(List.of(share));
  }

  private static Line line(double units, double cost, double price, double yield, double pdd) {
    return new Line(
        Optional.empty(), Optional.empty(), units, cost, price, 0, yield, pdd, Optional.empty());
  }
}
