package dev.provisor.scenarios;

import dev.provisor.rates.TermStructure;
import dev.provisor.study.Tally;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;

/**
 * Moment matching: the corrections, by step, that give a set of scenarios today's prices exactly.
 * With D the deflator, P today's curve, f its forward rate and E the mean over the set:
 *
 * <ul>
 *   <li>D is multiplied by P(t) / E[D];
 *   <li>a bond Z of term m is multiplied by (P(t + m) / P(t)) / (E[D Z] / E[D]);
 *   <li>the short rate r gains f(t) - E[D r] / E[D]. That is the correction of a very short bond,
 *       and also the rate at which the correction of D falls, so the three stay consistent;
 *   <li>an asset S, which earns the corrected rate, is multiplied by S(0) exp(-yield t) / E[D S].
 * </ul>
 *
 * @param terms of the bonds that are matched, in rising order
 * @param logBonds by step and term
 * @param assetFactors by step and asset
 */
public record Matching(
    double[] terms,
    double[] rates,
    double[] logDeflators,
    double[][] logBonds,
    double[][] assetFactors)
    implements ShiftedPath.Shift {

  /** From the tally of {@code prices}. Today's row needs no correction. */
  static Matching of(DeflatedPrices prices, Tally tally) {
    Economy economy = prices.economy();
    TermStructure curve = economy.rates();
    double[] terms = prices.terms().stream().mapToDouble(term -> term).toArray();
    int rows = economy.steps() + 1;
    Matching matching =
        new Matching(
            terms,
            new double[rows],
            new double[rows],
            new double[rows][terms.length],
            new double[rows][economy.assets().size()]);
    Arrays.fill(matching.assetFactors[0], 1);
    // Some models solve an equation for each price.
    Map<Double, Double> logPrices = new HashMap<>();
    for (int step = 1; step < rows; step++) {
      double time = (double) step / economy.stepsPerYear();
      int at = step * prices.figures();
      double deflator = tally.mean(at++);
      matching.logDeflators[step] = curve.logDiscount(time) - FastMath.log(deflator);
      matching.rates[step] = curve.forward(time) - tally.mean(at++) / deflator;
      for (int i = 0; i < terms.length; i++) {
        matching.logBonds[step][i] =
            logPrices.computeIfAbsent(time + terms[i], curve::logDiscount)
                - FastMath.log(tally.mean(at++))
                - matching.logDeflators[step];
      }
      for (int i = 0; i < economy.assets().size(); i++) {
        Asset.Index index = economy.assets().get(i).index();
        matching.assetFactors[step][i] =
            index.initial() / index.reinvestment(time) / tally.mean(at++);
      }
    }
    return matching;
  }

  @Override
  public double rate(int step) {
    return rates[step];
  }

  @Override
  public double logDeflator(int step) {
    return logDeflators[step];
  }

  /**
   * Linear between the matched terms, from 0 at term 0. Longer yields move as the last one does.
   */
  @Override
  public double logZeroCoupon(int step, double term) {
    double[] logs = logBonds[step];
    int found = Arrays.binarySearch(terms, term);
    if (found >= 0) {
      return logs[found];
    }
    int next = -found - 1;
    if (terms.length == 0) {
      return 0;
    } else if (next == 0 || next == terms.length) {
      int nearest = Math.max(0, next - 1);
      return logs[nearest] * term / terms[nearest];
    }
    double share = (term - terms[next - 1]) / (terms[next] - terms[next - 1]);
    return (1 - share) * logs[next - 1] + share * logs[next];
  }

  /** Corrects the assets of a scenario that was drawn on the corrected rates. */
  void correct(double[][] rows, List<RowLayout.Series> assets) {
    for (int step = 0; step < rows.length; step++) {
      for (int i = 0; i < assets.size(); i++) {
        rows[step][assets.get(i).index()] *= assetFactors[step][i];
      }
    }
  }
}
