package dev.provisor.fund;

import dev.provisor.impairment.Line;
import dev.provisor.impairment.Rule;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/** The equities of a fund along one scenario. */
final class EquityHoldings {
  private final Lots[] lines;
  private final double[] weights;
  private final double[] dividends;

  EquityHoldings(Equity equity, Rule rule, int purchases) {
    lines = new Lots[equity.lines().size()];
    weights = new double[lines.length];
    dividends = new double[lines.length];
    double total = 0;
    for (int i = 0; i < lines.length; i++) {
      Line line = equity.lines().get(i);
      lines[i] = new Lots(line, rule, purchases);
      weights[i] = line.quantity() * line.price();
      total += weights[i];
      dividends[i] = FastMath.expm1(line.dividendYield());
    }
    MathArrays.scaleInPlace(1 / total, weights);
  }

  double value(Markets markets) {
    return sum(i -> lines[i].units() * markets.prices()[i]);
  }

  double book() {
    return sum(i -> lines[i].book());
  }

  double provision() {
    return sum(i -> lines[i].provision());
  }

  /** The dividends of the year that ends, as if reinvested in their line until then. */
  double dividends(Markets markets) {
    return sum(i -> lines[i].units() * markets.prices()[i] * dividends[i]);
  }

  /** Sells a share of every line, and gives the gain. */
  double sell(double share, Markets markets) {
    return sum(i -> lines[i].sell(share, markets.prices()[i]));
  }

  void buy(double amount, Markets markets) {
    for (int i = 0; i < lines.length; i++) {
      if (weights[i] > 0) {
        lines[i].buy(amount * weights[i] / markets.prices()[i], markets.prices()[i]);
      }
    }
  }

  /** The year's charge to the PDD. */
  double close(Markets markets) {
    return sum(i -> lines[i].close(markets.prices()[i], markets.peaks()[i]));
  }

  private double sum(IntToDoubleFunction ofLine) {
    double sum = 0;
    for (int i = 0; i < lines.length; i++) {
      sum += ofLine.applyAsDouble(i);
    }
    return sum;
  }
}
