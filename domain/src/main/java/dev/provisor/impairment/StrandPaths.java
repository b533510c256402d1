package dev.provisor.impairment;

import dev.provisor.random.Kernel;
import dev.provisor.rates.RateStep;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** Follows a strand over a block of paths. */
final class StrandPaths {
  private final Kernel kernel;
  private final PddModel model;
  private final Grid grid;
  private final Window window;
  private final Ledger ledger;
  private final double[] discounts;
  private final float[] noise = Kernel.block();
  private final float[] work = Kernel.block();
  private final float[] exponent = Kernel.block();
  private final float[] onThreshold = Kernel.block();
  private final float[] correction = Kernel.block();
  private final float[] motion = Kernel.block();
  private final float[] logWeight = Kernel.block();
  private final float[] discount = Kernel.block();
  private final float[] pdd = Kernel.block();
  private final float[] risen = Kernel.block();
  private final float[] charged = Kernel.block();
  private Strand strand;

  private double start;

  /** At the last mid-year or year end, and at the last point watched. */
  private Shift shift = Shift.NONE;

  private Shift watched = Shift.NONE;

  StrandPaths(Kernel kernel, PddModel model, Grid grid, Strand strand) {
    this.kernel = kernel;
    this.model = model;
    this.grid = grid;
    this.strand = strand;
    window = new Window(kernel, grid, model.rule(), exponent);
    ledger = Ledger.of(kernel, model.rule(), model.years());
    discounts =
        IntStream.range(0, model.years()).mapToDouble(year -> model.discount(year, grid)).toArray();
  }

  Strand strand() {
    return strand;
  }

  /** By path, the chance of having stayed under the barrier in this year's window. */
  float[] stay() {
    return window.stay;
  }

  void restart(Strand next) {
    strand = next;

    start = next.price().start();
    shift = Shift.NONE;
    Line line = next.price().line();
    ledger.open(line.provision() / line.cost());
    Arrays.fill(motion, 0);
    Arrays.fill(logWeight, 0);
    Arrays.fill(discount, 1);
    Arrays.fill(pdd, 0);
    Arrays.fill(risen, 0);
    Arrays.fill(charged, 0);
  }

  /** Goes to the start of a year's window. */
  void open(int year, Noise midYear) {
    tilt(grid.lead(), strand.tilt().drift(year, 0), midYear);
    watch(year, 0, midYear);
    if (strand.smoothed()) {
      window.stayIfOnThreshold(onThreshold, strand.price().crossingRate(grid.window().length()));
    }
  }

  /** Looks at a point of the window on every path. */
  void watch(int year, int point, Noise now) {
    watch(window, year, point, now, noise);
  }

  /** Looks at the points of the window in turn, on the paths of another window. */
  void watch(Window through, int year, int point, Noise now, float[] scratch) {
    watched = point == 0 ? shift : watched.after(grid.step(), strand.tilt().drift(year, point));
    noise(scratch, now);
    if (through.watch(
        point,
        scratch,
        mean(year, point, watched),
        strand.price().crossingRate(grid.step().length()),
        scratch)) {
      kernel.multiply(through.stay, through.stay, scratch);
    }
  }

  /** Adds 1 where the line may close under its threshold, given all but the rate's residuals. */
  void flagAtRisk(float[] flags, int year, Noise closing) {
    Shift end = shift.after(grid.window(), strand.tilt().drift(year, grid.steps()));
    LogPrice price = strand.price();
    // Each driver's integral takes one more draw, and the line weighs them by rho and by the rest.
    double residuals = Kernel.LARGEST_DRAW * (Math.abs(price.rateCorrelation()) + price.apart());
    double margin = residuals * price.exposure() * grid.window().integral().residual();
    noise(noise, closing);
    kernel.flagBelow(work, noise, window.threshold(mean(year, grid.steps(), end) - margin));
    kernel.add(flags, 1, work);
  }

  /** Closes a year whose window has been watched. */
  void close(int year, Noise yearEnd, LastStep lastStep) {
    tilt(grid.window(), strand.tilt().drift(year, grid.steps()), yearEnd);
    double mean = mean(year, grid.steps(), shift);
    noise(noise, yearEnd);
    window.close(noise, mean, work);
    ledger.close(year, work, window.stay);
    if (strand.smoothed() && ledger instanceof RisingLedger rising) {
      lastStep.correction(correction, strand.price(), noise, window.threshold(mean));
      kernel.multiply(onThreshold, onThreshold, correction);
      rising.triggerOnThreshold(onThreshold);
    }
    book(year, yearEnd);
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
      strand.control().get().correct(figures, strand.line(), lanes, underThreshold(lanes));
    }
  }

  /**
   * How many of the first lanes closed the first year under the threshold, as the ledger counted
   * them.
   */
  private double underThreshold(int lanes) {
    kernel.flagBelow(work, noise, window.threshold(mean(0, grid.steps(), shift)));
    return Kernel.sum(work, lanes) + (strand.smoothed() ? Kernel.sum(correction, lanes) : 0);
  }

  private void noise(float[] out, Noise now) {
    LogPrice price = strand.price();
    now.mix(kernel, out, price, price.line().volatility(), price.exposure());
  }

  private double mean(int year, int point, Shift tilted) {
    LogPrice price = strand.price();
    return start
        + grid.growth(price, year, point)
        + price.line().volatility() * tilted.motion()
        + price.exposure() * price.rateCorrelation() * tilted.integral();
  }

  private void tilt(RateStep step, double drift, Noise reached) {
    shift = shift.after(step, drift);
    if (strand.tilt().energy() > 0) {
      kernel.combine(
          logWeight, 1, logWeight, (float) -drift, reached.motion(), (float) drift, motion);
      System.arraycopy(reached.motion(), 0, motion, 0, Kernel.LANES);
    }
  }

  /**
   * Each year takes the likelihood ratio up to its own end, less the constant that addTo applies.
   */
  private void book(int year, Noise yearEnd) {
    if (shift.energy() > 0) {
      kernel.affine(
          exponent, 1, logWeight, (float) ((strand.tilt().energy() - shift.energy()) / 2));
      kernel.exp(work, exponent);
      kernel.multiply(ledger.charge, ledger.charge, work);
      kernel.multiply(ledger.firstRise, ledger.firstRise, work);
    }
    kernel.add(risen, 1, ledger.firstRise);
    kernel.add(charged, 1, ledger.charge);
    if (model.discounting() == Discounting.PATH) {
      kernel.multiply(ledger.charge, ledger.charge, discount);
      yearEnd.mix(kernel, exponent, strand.price(), 0, -1);
      kernel.affine(
          exponent, 1, exponent, (float) (-strand.price().rateCorrelation() * shift.integral()));
      kernel.exp(discount, exponent);
    }
    kernel.add(pdd, (float) discounts[year], ledger.charge);
  }
}
