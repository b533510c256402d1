package dev.provisor.impairment;

import dev.provisor.accounting.Provisions;
import dev.provisor.stats.Gaussian;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;

/**
 * The first year of a line by quadrature. The log prices at six and twelve months are jointly
 * Gaussian; the first, and the bridge between them, are integrated in closed form, the second by
 * Gauss-Legendre. The bridge takes the rate as constant over the window.
 */
final class FirstYear {
  private static final GaussIntegrator NODES = new GaussIntegratorFactory().legendre(12);

  /** The deviations beyond which the Gaussian law adds nothing, and those where it underflows. */
  private static final double REACH = 8.5;

  private static final double UNDERFLOW = 38;

  private final LogPrice price;
  private final Rule rule;
  private final Provisions provisions;
  private final double mean;
  private final double deviation;
  private final double midMean;
  private final double midSlope;
  private final double midDeviation;

  private FirstYear(LogPrice price, Rule rule) {
    this.price = price;
    this.rule = rule;
    provisions = new Provisions(rule.provisioning(), 1);
    mean = price.mean(1);
    deviation = Math.sqrt(price.variance(1));
    midMean = price.mean(0.5);
    midSlope = price.covariance(0.5, 1) / deviation;
    midDeviation = Math.sqrt(price.variance(0.5) - midSlope * midSlope);
  }

  /** The figures of one path that stands for them all. */
  static Figures figures(PddModel model) {
    Figures figures = new Figures(model);
    Grid grid = Grid.of(model, Grid.stepsPerYear(model));
    CertainLine.of(model, grid).forEach(line -> line.addTo(figures, model, grid, 1));
    List<LogPrice> prices = model.logPrices();
    for (int line = 0; line < prices.size(); line++) {
      if (!prices.get(line).isCertain()) {
        FirstYear year = new FirstYear(prices.get(line), model.rule());
        double pdd = prices.get(line).line().quantity() * year.expected(charge -> charge);
        figures.add(line, 1, pdd, year.expected(charge -> charge > 0 ? 1 : 0), pdd);
      }
    }
    return figures;
  }

  /** The control that suits a line: its jump at the threshold, as the tilted paths weigh it. */
  static Control control(LogPrice price, Rule rule, Tilt tilt) {
    FirstYear year = new FirstYear(price, rule);
    double level = rule.closingLevel();
    double z = year.deviations(level);
    double tilted = z - price.firstYearShift(tilt.drift(0, 0), tilt.drift(0, 1)) / year.deviation;
    double jump = year.charge(level, true) - year.charge(level, false);
    double stay = jump > 0 ? year.stay(z) * FastMath.exp((tilted * tilted - z * z) / 2) : 0;
    return new Control(Gaussian.cdf(tilted), stay, stay * jump * price.line().quantity());
  }

  private double deviations(double level) {
    return (FastMath.log(level) - mean) / deviation;
  }

  /** Integrates over z, the year-end log price in deviations, between the kinks of the charge. */
  private double expected(DoubleUnaryOperator ofCharge) {
    double unprovided = 1 - price.line().provision() / price.line().cost();
    double growth = rule.provisioning().recoveryGrowth();
    double nearest =
        Math.max(
            -UNDERFLOW,
            Math.min(0, deviations(Math.min(rule.closingLevel(), unprovided / growth))));
    double[] edges =
        DoubleStream.of(
                0,
                rule.closingLevel(),
                unprovided / growth,
                1 / growth,
                1,
                Double.POSITIVE_INFINITY)
            .map(level -> Math.max(nearest - REACH, Math.min(REACH, deviations(level))))
            .sorted()
            .toArray();
    double sum = 0;
    for (int i = 1; i < edges.length; i++) {
      // The density falls faster far out, so the panels narrow there.
      int panels = (int) Math.ceil((edges[i] - edges[i - 1]) * (1 - nearest / 4));
      double half = (edges[i] - edges[i - 1]) / panels / 2;
      for (int panel = 0; panel < panels; panel++) {
        double centre = edges[i - 1] + (2 * panel + 1) * half;
        sum += half * NODES.integrate(x -> integrand(centre + half * x, ofCharge));
      }
    }
    return sum;
  }

  private double integrand(double z, DoubleUnaryOperator ofCharge) {
    double level = FastMath.exp(mean + deviation * z);
    double triggered = ofCharge.applyAsDouble(charge(level, true));
    double untriggered = ofCharge.applyAsDouble(charge(level, false));
    double stay = level <= rule.closingLevel() && triggered != untriggered ? stay(z) : 0;
    return Gaussian.density(z) * (untriggered + stay * (triggered - untriggered));
  }

  private double charge(double level, boolean triggered) {
    Line line = price.line();
    provisions.open(0, line.provision());
    return provisions.close(0, line.cost(), line.cost() * level, triggered);
  }

  /** The chance of six months under the barrier, given the year end. */
  private double stay(double z) {
    double barrier = FastMath.log(rule.barrierLevel());
    return new PinnedWindow(
            barrier - midMean - midSlope * z,
            midDeviation,
            barrier - mean - deviation * z,
            price.crossingRate(0.5))
        .lasting();
  }
}
