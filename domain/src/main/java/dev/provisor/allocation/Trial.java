package dev.provisor.allocation;

import dev.provisor.fund.BalanceSheet;
import dev.provisor.fund.Flows;
import dev.provisor.fund.Fund;
import dev.provisor.fund.Markets;
import dev.provisor.fund.Mix;
import dev.provisor.fund.Projection;
import dev.provisor.fund.Stress;
import dev.provisor.fund.Year;
import java.util.List;

/** One scenario in the real world, and one risk-neutral under each shock, ready for any mix. */
final class Trial {
  /** The ratio to commitments that have all but run off says nothing, and must stay finite. */
  private static final double LEAST_COMMITMENTS = 1e-3;

  private final Fund fund;
  private final List<Markets> real;
  private final List<Markets> neutral;
  private final List<Stress> stresses;
  private final List<List<Markets>> stressed;

  Trial(Fund fund, List<Markets> real, List<Markets> neutral, List<Stress> stresses) {
    this.fund = fund;
    this.real = real;
    this.neutral = neutral;
    this.stresses = stresses;
    stressed = stresses.stream().map(stress -> stress.on(neutral)).toList();
  }

  /** Each {@link Figure}. */
  double[] of(Mix mix) {
    double[] figures = new double[Figure.COUNT];
    inRealWorld(mix, figures);
    Flows base = new Projection(fund, mix, neutral, Stress.NONE).runOff();
    Figure.POLICYHOLDERS.set(figures, base.policyholders());
    Figure.EXPENSES.set(figures, base.expenses());
    Figure.TAX.set(figures, base.tax());
    Figure.SHAREHOLDERS.set(figures, base.shareholders());
    for (int i = 0; i < stresses.size(); i++) {
      Flows shocked = new Projection(fund, mix, stressed.get(i), stresses.get(i)).runOff();
      Figure.LOSSES.get(i).set(figures, base.shareholders() - shocked.shareholders());
    }
    return figures;
  }

  private void inRealWorld(Mix mix, double[] figures) {
    Projection projection = new Projection(fund, mix, real, Stress.NONE);
    BalanceSheet today = projection.sheet();
    int years = real.size() - 1;
    double bookYields = 0;
    double returns = 0;
    double provisions = 0;
    double ownFunds = Double.MAX_VALUE;
    double wealth = Double.MAX_VALUE;
    for (int i = 0; i < years; i++) {
      Year year = projection.advance();
      BalanceSheet sheet = projection.sheet();
      bookYields += year.bookYield();
      returns += year.financialReturn();
      provisions += sheet.pdd();
      ownFunds = Math.min(ownFunds, sheet.ownFundsAtMarket());
      double commitments = Math.max(sheet.commitments(), LEAST_COMMITMENTS * today.commitments());
      wealth = Math.min(wealth, sheet.wealth(fund.contracts()) / commitments);
    }
    Figure.BOOK_YIELD.set(figures, bookYields / years);
    Figure.FINANCIAL_RETURN.set(figures, returns / years);
    Figure.PDD.set(figures, provisions / years);
    Figure.LOWEST_OWN_FUNDS.set(figures, ownFunds / today.ownFundsAtMarket());
    Figure.LOWEST_WEALTH.set(figures, wealth);
    Figure.ASSETS.set(figures, today.value());
  }
}
