package dev.provisor.allocation;

import dev.provisor.fund.Flows;
import dev.provisor.fund.Fund;
import dev.provisor.fund.FundBalance;
import dev.provisor.fund.Markets;
import dev.provisor.fund.Mix;
import dev.provisor.fund.Projection;
import dev.provisor.fund.Stress;
import dev.provisor.fund.Year;
import java.util.List;

/** One scenario in the real world, and one risk-neutral under each shock, ready for any mix. */
final class StressedScenario {
  /** The ratio to commitments that have all but run off says nothing, and must stay finite. */
  private static final double LEAST_COMMITMENTS = 1e-3;

  private final Fund fund;
  private final List<Markets> real;
  private final List<Markets> neutral;
  private final List<Stress> stresses;
  private final List<List<Markets>> stressed;

  StressedScenario(Fund fund, List<Markets> real, List<Markets> neutral, List<Stress> stresses) {
    this.fund = fund;
    this.real = real;
    this.neutral = neutral;
    this.stresses = stresses;
    stressed = stresses.stream().map(stress -> stress.on(neutral)).toList();
  }

  /** Each {@link Metric}. */
  double[] of(Mix mix) {
    double[] metrics = new double[Metric.COUNT];
    inRealWorld(mix, metrics);
    Flows base = new Projection(fund, mix, neutral, Stress.NONE).runOff();
    Metric.POLICYHOLDERS.set(metrics, base.policyholders());
    Metric.EXPENSES.set(metrics, base.expenses());
    Metric.TAX.set(metrics, base.tax());
    Metric.SHAREHOLDERS.set(metrics, base.shareholders());
    for (int i = 0; i < stresses.size(); i++) {
      Flows shocked = new Projection(fund, mix, stressed.get(i), stresses.get(i)).runOff();
      Metric.LOSSES.get(i).set(metrics, base.shareholders() - shocked.shareholders());
    }
    return metrics;
  }

  private void inRealWorld(Mix mix, double[] metrics) {
    Projection projection = new Projection(fund, mix, real, Stress.NONE);
    FundBalance today = projection.sheet();
    int years = real.size() - 1;
    double bookYields = 0;
    double returns = 0;
    double provisions = 0;
    double ownFunds = Double.MAX_VALUE;
    double wealth = Double.MAX_VALUE;
    for (int i = 0; i < years; i++) {
      Year year = projection.advance();
      FundBalance sheet = projection.sheet();
      bookYields += year.bookYield();
      returns += year.financialReturn();
      provisions += sheet.pdd();
      ownFunds = Math.min(ownFunds, sheet.ownFundsAtMarket());
      double commitments = Math.max(sheet.commitments(), LEAST_COMMITMENTS * today.commitments());
      wealth = Math.min(wealth, sheet.wealth(fund.contracts()) / commitments);
    }
    Metric.BOOK_YIELD.set(metrics, bookYields / years);
    Metric.FINANCIAL_RETURN.set(metrics, returns / years);
    Metric.PDD.set(metrics, provisions / years);
    Metric.LOWEST_OWN_FUNDS.set(metrics, ownFunds / today.ownFundsAtMarket());
    Metric.LOWEST_WEALTH.set(metrics, wealth);
    Metric.ASSETS.set(metrics, today.value());
  }
}
