package dev.provisor.gaussian;

import dev.provisor.accounting.Provisioning;
import dev.provisor.accounting.Provisions;
import dev.provisor.stats.Gaussian;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;

/**
 * The first year of a line by quadrature. The log prices at six and twelve months are jointly
 * Gaussian. The first of them, and the bridge between the two, are integrated in closed form by
 * {@link PinnedWindow}; the second by Gauss-Legendre. The bridge takes the rate as constant over
 * the window.
 */
public final class FirstYearQuadrature {
  private static final GaussIntegrator NODES = new GaussIntegratorFactory().legendre(12);

  /** The normal law has less than 1e-17 of its mass beyond this many deviations. */
  private static final double REACH = 8.5;

  /** Beyond this many deviations its density underflows. */
  private static final double UNDERFLOW = 38;

  /**
   * Looks every h years act as continuous monitoring of a log barrier that is higher by this much
   * times volatility sqrt(h): the continuity correction of Broadie, Glasserman and Kou.
   */
  private static final double CONTINUITY_CORRECTION = 0.5826;

  private final Position position;
  private final Provisioning provisioning;
  private final Provisions provisions;
  private final double closingLevel;
  private final double logBarrier;
  private final double mean;
  private final double deviation;

  /** Given a year end z deviations from its mean, the mid-year has mean midMean + midSlope z. */
  private final double midMean;

  private final double midSlope;
  private final double midDeviation;

  FirstYearQuadrature(Position position, Provisioning provisioning) {
    this.position = position;
    this.provisioning = provisioning;
    LogPrice price = position.logPrice();
    provisions = new Provisions(provisioning, 1);
    closingLevel = position.trigger().closingLevel();
    logBarrier =
        position.logBarrier()
            + CONTINUITY_CORRECTION * price.volatility() * Math.sqrt(position.lookInterval());
    mean = position.meanLogMoneyness(1);
    deviation = Math.sqrt(price.variance(1));
    midMean = position.meanLogMoneyness(0.5);
    midSlope = price.covariance(0.5, 1) / deviation;
    midDeviation = Math.sqrt(price.variance(0.5) - midSlope * midSlope);
  }

  /**
   * Adds the expected values of every line at horizon 1, as the sums of one path. Under discrete
   * monitoring they are approximate, which is good enough for a control variate's coefficient only.
   */
  public static void addTo(ChargeSums sums, GaussianModel model) {
    TimeGrid grid = TimeGrid.of(model, new StepChoice(model).most());
    CertainLine.of(model, grid).forEach(line -> line.addTo(sums, model, grid, 1));
    for (int line = 0; line < model.positions().size(); line++) {
      Position position = model.positions().get(line);
      if (!position.isCertain()) {
        FirstYearQuadrature year = new FirstYearQuadrature(position, model.provisioning());
        double pdd = position.quantity() * year.expected(charge -> charge);
        sums.add(line, 1, pdd, year.expected(charge -> charge > 0 ? 1 : 0), pdd);
      }
    }
  }

  /**
   * Returns the control variate of a line that is sampled under a shift. Its chance is that of the
   * shifted paths, and its jumps carry their likelihood ratio at the threshold.
   */
  ThresholdControl control(ImportanceShift shift) {
    double z = deviations(closingLevel);
    double shifted =
        z - position.logPrice().firstYearShift(shift.drift(0, 0), shift.drift(0, 1)) / deviation;
    double jump = charge(closingLevel, true) - charge(closingLevel, false);
    double rise = jump > 0 ? survival(z) * FastMath.exp((shifted * shifted - z * z) / 2) : 0;
    return new ThresholdControl(Gaussian.cdf(shifted), rise, rise * jump * position.quantity());
  }

  /** Returns z for a year-end price given as a share of cost. */
  private double deviations(double level) {
    return (FastMath.log(level) - mean) / deviation;
  }

  /** Integrates a function of the charge over z, piece by piece between the kinks of the charge. */
  private double expected(DoubleUnaryOperator ofCharge) {
    double growth = provisioning.recoveryGrowth();
    double charging = position.netBookShare() / growth;
    // The likeliest z at which a trigger gives a charge. A rare charge has all its mass near it.
    double likeliest =
        Math.max(-UNDERFLOW, Math.min(0, deviations(Math.min(closingLevel, charging))));
    double[] edges =
        DoubleStream.of(0, closingLevel, charging, 1 / growth, 1, Double.POSITIVE_INFINITY)
            .map(level -> Math.max(likeliest - REACH, Math.min(REACH, deviations(level))))
            .sorted()
            .toArray();
    double sum = 0;
    for (int i = 1; i < edges.length; i++) {
      // The density falls faster far out, so the panels are narrower there.
      int panels = (int) Math.ceil((edges[i] - edges[i - 1]) * (1 - likeliest / 4));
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
    double chance = level <= closingLevel && triggered != untriggered ? survival(z) : 0;
    return Gaussian.density(z) * (untriggered + chance * (triggered - untriggered));
  }

  private double charge(double level, boolean triggered) {
    provisions.open(0, position.provision());
    return provisions.close(0, position.cost(), position.cost() * level, triggered);
  }

  /** Returns the chance of six months under the barrier, given the year end. */
  private double survival(double z) {
    return new PinnedWindow(
            logBarrier - midMean - midSlope * z,
            midDeviation,
            logBarrier - mean - deviation * z,
            position.logPrice().crossingRate(0.5))
        .lasting();
  }
}
