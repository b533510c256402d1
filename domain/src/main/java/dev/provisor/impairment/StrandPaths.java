package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import dev.provisor.rates.RateStep;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Follows a strand over a block of paths. The line's noise is volatility W + rho I[W] + sqrt(1 -
 * rho^2) I[W'], with I the integral of the rate that a motion would drive; so lines with any
 * correlation to the rate can share W and W'.
 */
final class StrandPaths {
  private final Kernel kernel;
  private final PddModel model;
  private final Grid grid;
  private final Driver own;
  private final Driver other;
  private final Window window;
  private final Ledger ledger;
  private final float[] noise = Kernel.block();
  private final float[] work = Kernel.block();
  private final float[] exponent = Kernel.block();
  private final float[] logWeight = Kernel.block();
  private final float[] discount = Kernel.block();
  private final float[] pdd = Kernel.block();
  private final float[] risen = Kernel.block();
  private final float[] charged = Kernel.block();
  private final double[] discounts;
  private Strand strand;
  private double start;
  private double mean;

  // What the tilt has added so far to W, to the rate, to its integral and to the energy.
  private double shift;
  private double rateShift;
  private double integralShift;
  private double energy;

  StrandPaths(Kernel kernel, PddModel model, Grid grid, Driver own, Driver other, Strand strand) {
    this.kernel = kernel;
    this.model = model;
    this.grid = grid;
    this.own = own;
    this.other = other;
    this.strand = strand;
    window = new Window(kernel, grid, model.rule(), exponent);
    ledger = Ledger.of(kernel, model.rule(), model.years());
    discounts =
        IntStream.range(0, model.years()).mapToDouble(year -> model.discount(year, grid)).toArray();
  }

  void restart(Strand next) {
    strand = next;
    Line line = next.price().line();
    start = next.price().start();
    ledger.open(line.provision() / line.cost());
    Arrays.fill(logWeight, 0);
    Arrays.fill(discount, 1);
    Arrays.fill(pdd, 0);
    Arrays.fill(risen, 0);
    Arrays.fill(charged, 0);
    shift = 0;
    rateShift = 0;
    integralShift = 0;
    energy = 0;
  }

  /** Follows the drivers to a point. */
  void advance(int year, int point) {
    LogPrice price = strand.price();
    double volatility = price.line().volatility();
    double rho = price.rateCorrelation();
    tilt(strand.tilt().drift(year, point), grid.into(point));
    mean =
        start
            + grid.growth(price, year, point)
            + volatility * shift
            + price.exposure() * rho * integralShift;
    mix(noise, volatility, price.exposure());
    if (window.watch(point, noise, mean, price.crossingRate(grid.step().length()), work)) {
      kernel.multiply(window.stay, window.stay, work);
    }
    if (point == grid.steps()) {
      window.close(noise, mean, work);
      ledger.close(year, work, window.stay);
      book(year);
    }
  }

  /** Adds the first lanes to the line's sums at a horizon that has just been reached. */
  void addTo(Figures figures, int horizon, int lanes) {
    Line line = strand.price().line();
    double weight = FastMath.exp(-strand.tilt().energy() / 2);
    double amount = weight * line.quantity() * line.cost();
    figures.add(
        strand.line(),
        horizon,
        amount * Kernel.sum(pdd, lanes),
        weight * Kernel.sum(risen, lanes),
        amount * Kernel.sum(charged, lanes));
    if (horizon == 1 && strand.control().isPresent()) {
      Arrays.fill(work, 1);
      window.keepUnderThreshold(work, noise, mean);
      strand.control().get().correct(figures, strand.line(), lanes, Kernel.sum(work, lanes));
    }
  }

  private void tilt(double drift, RateStep step) {
    double push = drift * Math.sqrt(step.length());
    shift += drift * step.length();
    integralShift += step.integral().at(rateShift, push, 0);
    rateShift = step.rate().at(rateShift, push, 0);
    energy += push * push;
    if (drift != 0) {
      kernel.add(logWeight, (float) -drift, own.increment);
    }
  }

  /** So much of the line's motion, plus so much of the noise in the integral of its rate. */
  private void mix(float[] out, double motion, double factor) {
    double rho = strand.price().rateCorrelation();
    float apart = (float) (factor * Math.sqrt(1 - rho * rho));
    kernel.combine(
        out,
        (float) motion,
        own.position,
        (float) (factor * rho),
        own.rate.integral,
        apart,
        other.rate.integral);
  }

  /**
   * Each year takes the likelihood ratio up to its own end, less the constant that addTo applies.
   */
  private void book(int year) {
    if (energy > 0) {
      kernel.affine(exponent, 1, logWeight, (float) ((strand.tilt().energy() - energy) / 2));
      kernel.exp(work, exponent);
      kernel.multiply(ledger.charge, ledger.charge, work);
      kernel.multiply(ledger.firstRise, ledger.firstRise, work);
    }
    kernel.add(risen, 1, ledger.firstRise);
    kernel.add(charged, 1, ledger.charge);
    if (model.discounting() == Discounting.PATH) {
      kernel.multiply(ledger.charge, ledger.charge, discount);
      mix(exponent, 0, -1);
      kernel.affine(
          exponent, 1, exponent, (float) (-strand.price().rateCorrelation() * integralShift));
      kernel.exp(discount, exponent);
    }
    kernel.add(pdd, (float) discounts[year], ledger.charge);
  }
}
