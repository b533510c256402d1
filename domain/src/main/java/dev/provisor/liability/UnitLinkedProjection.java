package dev.provisor.liability;

import dev.provisor.liability.TallyLayout.Total;
import dev.provisor.liability.TallyLayout.Yearly;
import dev.provisor.market.BlackScholes.LogReturn;
import dev.provisor.random.Kernel;
import dev.provisor.rates.RatePath;
import dev.provisor.study.Numerics;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import org.apache.commons.math3.util.FastMath;

/**
 * The figures of a unit-linked contract. At each year end come the deaths, then the surrenders. The
 * discounted units paid out have the reserve as their mean, whatever the exits, and serve as a
 * control variate: each path's difference from the reserve is taken out of its maturity payment.
 * Only the guarantee then adds sampling error to the best estimate.
 *
 * @param span the years that the random numbers are laid out for; the contract's or more
 */
record UnitLinkedProjection(UnitLinkedBook book, int stepsPerYear, int span) implements Simulation {
  @Override
  public Numerics numerics() {
    return Numerics.UNIT_LINKED_PROJECTION;
  }

  @Override
  public Schedule schedule() {
    int largest =
        Schedule.forCost(Kernel.LANES, 1 << 16, span * (60.0 + 50 * stepsPerYear)).largest();
    return new Schedule(Math.min(4096, largest), largest);
  }

  @Override
  public Sampler sampler(Kernel kernel) {
    UnitLinked contract = book.contract();
    int steps = span * stepsPerYear;
    RatePath rate = book.rates().path(1.0 / stepsPerYear, steps, 0);
    BrownianPair brownian =
        new BrownianPair(kernel, book.seed().child(0), steps, rate, contract.rateCorrelation());
    double[] deathRates = contract.deathRates();
    double[] claims = contract.claims(book.surrender().structural());
    double[] units = new double[contract.maturity()];
    double[] deflators = new double[units.length];

    return batch -> {
      double[] sums = book.layout().zeros();
      brownian.startBatch(batch);
      for (int path = 0; path < batch.paths(); path++) {
        brownian.nextPath();
        for (int year = 0, k = 0; year < units.length; year++) {
          while (k < (year + 1) * stepsPerYear) {
            brownian.advanceRate(k++);
          }
          double excess = LogReturn.of(0, contract.volatility(), year + 1).at(brownian.factor(k));
          units[year] = contract.reserve() * FastMath.exp(rate.integral() + excess);
          deflators[year] = rate.deflator();
        }
        pay(sums, new Path(units, deflators, deathRates, claims));
      }
      return Tally.ofSums(batch, sums);
    };
  }

  /**
   * Values by year.
   *
   * @param claims the deaths under structural surrender alone
   */
  private record Path(double[] units, double[] deflators, double[] deathRates, double[] claims) {}

  private void pay(double[] sums, Path path) {
    TallyLayout layout = book.layout();
    double reserve = book.contract().reserve();
    double floor = book.contract().floor();
    double inForce = 1;
    double unitsPaid = 0;
    double guarantee = 0;
    for (int year = 1; year <= layout.years(); year++) {
      boolean last = year == layout.years();
      double unit = path.units[year - 1];
      double deflator = path.deflators[year - 1];
      double topUp = Math.max(0, floor - unit);
      double dying = inForce * path.deathRates[year - 1];
      double leaving = (inForce - dying) * (last ? 1 : book.surrenderShare(unit));
      inForce = inForce - dying - leaving;
      unitsPaid += (dying + leaving) * unit * deflator;
      guarantee += dying * topUp * deflator;
      double death = dying * (unit + topUp);
      double exit = leaving * unit * deflator + (last ? reserve - unitsPaid : 0);
      sums[Total.DEATH.index()] += death * deflator;
      sums[(last ? Total.MATURITY : Total.SURRENDER).index()] += exit;
      sums[Total.DYNAMIC_COST.index()] += (dying - path.claims[year - 1]) * topUp * deflator;
      sums[Total.STRUCTURAL_GUARANTEE.index()] += path.claims[year - 1] * topUp * deflator;
      sums[layout.of(Yearly.DEATH, year)] += death;
      sums[layout.of(last ? Yearly.MATURITY : Yearly.SURRENDER, year)] += leaving * unit;
      sums[layout.of(Yearly.PRESENT_VALUE, year)] += death * deflator + exit;
      sums[layout.of(Yearly.RESERVE, year)] += inForce * unit;
    }
    sums[Total.BEST_ESTIMATE.index()] += reserve + guarantee;
    sums[Total.GUARANTEE_COST.index()] += guarantee;
    sums[Total.UNITS_PAID.index()] += unitsPaid;
  }
}
