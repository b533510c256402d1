package dev.provisor.formulas;

import dev.provisor.market.Black;
import dev.provisor.market.BlackScholes.LogReturn;
import dev.provisor.stats.Gaussian;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;

/** A price with dS = drift S dt + volatility S dW, from today to the year end. */
record Lognormal(double price, double drift, double volatility) {
  private static final double HALF = 0.5;
  private static final GaussIntegrator NODES = new GaussIntegratorFactory().legendre(16);
  private static final int PANELS = 24;
  private static final double NORMAL_BOUND = 9;

  /**
   * An event, and what the year-end price is worth on it.
   *
   * @param partial the partial mean E[S(1), on the event]
   */
  record Event(double probability, double partial) {
    Event minus(Event part) {
      return new Event(probability - part.probability, partial - part.partial);
    }

    /** E[cost - growth S(1), on the event]. */
    double shortfall(double cost, double growth) {
      return Math.max(0, cost * probability - growth * partial);
    }
  }

  /** The price ends the year under a level. */
  Event endsUnder(double level) {
    return endsUnder(level, 1);
  }

  /** It stays under a barrier through the last six months, and ends under a level no higher. */
  Event staysUnder(double barrier, double level) {
    Lognormal shareMeasure = new Lognormal(price, drift + volatility * volatility, volatility);
    return new Event(
        probabilityOfStayingUnder(barrier, level),
        price * FastMath.exp(drift) * shareMeasure.probabilityOfStayingUnder(barrier, level));
  }

  /**
   * The shortcut for staying under a barrier: the mid-year price is put at its median, and the mean
   * year-end price is that of all the paths that end under the barrier.
   */
  Event staysUnderFromMidpoint(double barrier) {
    Lognormal midYear = midYear(0);
    double probability = midYear.price < barrier ? midYear.halfYearUnder(barrier, barrier) : 0;
    Event ends = midYear.endsUnder(barrier, HALF);
    return new Event(
        probability, probability == 0 ? 0 : probability * ends.partial / ends.probability);
  }

  private Event endsUnder(double level, double time) {
    Black law = new Black(price * FastMath.exp(drift * time), volatility * volatility * time);
    return new Event(law.probabilityUnder(level), law.partialMeanUnder(level));
  }

  /**
   * Integrates over the mid-year price, in panels that narrow toward the barrier. The analytic PDD
   * integrates over the closing price instead, so each checks the other.
   */
  private double probabilityOfStayingUnder(double barrier, double level) {
    double top = Math.min(NORMAL_BOUND, standardised(barrier));
    double width = Math.min(top, 0) - NORMAL_BOUND - top;
    double sum = 0;
    for (int panel = 0; panel < PANELS; panel++) {
      double near = top + width * panel * panel / PANELS / PANELS;
      double half = -width * (2 * panel + 1) / PANELS / PANELS / 2;
      sum +=
          half
              * NODES.integrate(
                  x -> {
                    double z = near - half * (1 + x);
                    return Gaussian.density(z) * midYear(z).halfYearUnder(barrier, level);
                  });
    }
    return Math.min(1, sum);
  }

  /** The chance of six months under the barrier that end under the level, by reflection. */
  private double halfYearUnder(double barrier, double level) {
    LogReturn law = halfYear();
    double z = standardised(level);
    double shift = 2 * FastMath.log(barrier / price) / law.deviation();
    double crossed = Gaussian.scaledCdf(shift * law.mean() / law.deviation(), z - shift);
    return Math.max(0, Gaussian.cdf(z) - crossed);
  }

  private Lognormal midYear(double z) {
    return new Lognormal(price * FastMath.exp(halfYear().at(z)), drift, volatility);
  }

  /** The normal draw at which the price is at a level in six months. */
  private double standardised(double level) {
    return (FastMath.log(level / price) - halfYear().mean()) / halfYear().deviation();
  }

  private LogReturn halfYear() {
    return LogReturn.of(drift, volatility, HALF);
  }
}
