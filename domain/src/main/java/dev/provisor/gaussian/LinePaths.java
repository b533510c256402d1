package dev.provisor.gaussian;

import dev.provisor.random.Kernel;
import dev.provisor.rates.RateStep;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** Follows one {@link SampledLine} over a block of paths, year by year, and sums its charges. */
final class LinePaths {
  private final Kernel kernel;
  private final TimeGrid grid;

  private final BarrierWatch watch;
  private final LineCharges charges;
  private final Ledger ledger;
  private final float[] work = Kernel.block();
  private final float[] exponent = Kernel.block();

  /** The log price less its mean, at the last point computed. */
  private final float[] centred = Kernel.block();

  private final float[] triggerOnThreshold = Kernel.block();
  private final float[] smoothingCorrection = Kernel.block();

  /**
   * The Brownian motion at the last mid-year or year end, and minus the integral of m dW so far.
   */
  private final float[] lastMotion = Kernel.block();

  private final float[] logWeight = Kernel.block();

  private SampledLine line;

  /** The shift up to the last mid-year or year end. */
  private AppliedShift shift = AppliedShift.NONE;

  /** The shift up to the last point of the window that was watched. */
  private AppliedShift shiftInWindow = AppliedShift.NONE;

  LinePaths(Kernel kernel, GaussianModel model, TimeGrid grid, SampledLine line) {
    this.kernel = kernel;
    this.grid = grid;
    this.line = line;
    watch = new BarrierWatch(kernel, grid, exponent);
    charges = new LineCharges(kernel, model, grid);
    ledger = charges.ledger;
  }

  SampledLine line() {
    return line;
  }

  /** Returns each path's chance of having stayed under the barrier in this year's window. */
  float[] survival() {
    return watch.survival;
  }

  /** Starts a new block of paths, of this line or of another. */
  void restart(SampledLine next) {
    line = next;
    shift = AppliedShift.NONE;
    charges.open(next.position());
    Arrays.fill(lastMotion, 0);
    Arrays.fill(logWeight, 0);
  }

  /** Goes to point 0 of a year. */
  void openWindow(int year, FactorValues midYear) {
    applyShift(grid.firstHalf(), line.shift().drift(year, 0), midYear);
    watch(year, 0, midYear);
    if (line.smoothed()) {
      double crossingRate = line.logPrice().crossingRate(grid.window().length());
      watch.survivalToThreshold(triggerOnThreshold, line.levels(), crossingRate);
    }
  }

  /** Looks at a point of the window on every path. */
  void watch(int year, int point, FactorValues now) {
    watch(watch, year, point, now, centred);
  }

  /** Looks at a point on the paths of any watch. The points must come in turn, from 0. */
  void watch(BarrierWatch paths, int year, int point, FactorValues now, float[] scratch) {
    shiftInWindow =
        point == 0 ? shift : shiftInWindow.after(grid.step(), line.shift().drift(year, point));
    centredLogPrice(scratch, now);
    float barrier = line.levels().centredBarrier(mean(year, point, shiftInWindow));
    double crossingRate = line.logPrice().crossingRate(grid.step().length());
    if (paths.look(point, scratch, barrier, crossingRate, scratch)) {
      kernel.multiply(paths.survival, paths.survival, scratch);
    }
  }

  /**
   * Adds 1 to the flag of each path that may close under the threshold.
   *
   * @param closing the factors at the year end, without the residuals of their integrals
   */
  void flagAtRisk(float[] flags, int year, FactorValues closing) {
    AppliedShift end = shift.after(grid.window(), line.shift().drift(year, grid.steps()));
    LogPrice price = line.logPrice();
    // Each factor has one residual draw, which the line weighs by rho or by sqrt(1 - rho^2).
    double draws =
        Kernel.LARGEST_DRAW * (Math.abs(price.rateCorrelation()) + price.independentWeight());
    double margin = draws * Math.abs(price.exposure()) * grid.window().integral().residual();
    centredLogPrice(centred, closing);
    kernel.flagBelow(
        work, centred, line.levels().centredClosing(mean(year, grid.steps(), end) - margin));
    kernel.add(flags, 1, work);
  }

  /** Closes a year whose window has been watched. */
  void closeYear(int year, FactorValues yearEnd, ThresholdSmoothing smoothing) {
    applyShift(grid.window(), line.shift().drift(year, grid.steps()), yearEnd);
    double mean = mean(year, grid.steps(), shift);
    float closingLevel = line.levels().centredClosing(mean);
    centredLogPrice(centred, yearEnd);
    watch.close(centred, closingLevel, mean, work);
    ledger.close(year, work, watch.survival);
    if (line.smoothed() && ledger instanceof RisingLedger rising) {
      smoothing.correction(smoothingCorrection, line.logPrice(), centred, closingLevel);
      kernel.multiply(triggerOnThreshold, triggerOnThreshold, smoothingCorrection);
      rising.triggerOnThreshold(triggerOnThreshold);
    }
    book(year, yearEnd);
  }

  /** Adds the first lanes to the line's sums, at a horizon that has just been reached. */
  void addTo(ChargeSums sums, int horizon, int lanes) {
    double weight = FastMath.exp(-line.shift().squaredNorm() / 2);
    charges.addTo(sums, line.index(), horizon, lanes, weight);
    if (horizon == 1 && line.control().isPresent()) {
      line.control().get().correct(sums, line.index(), lanes, underThreshold(lanes));
    }
  }

  /** Counts the first lanes that closed the first year under the threshold, after any smoothing. */
  private double underThreshold(int lanes) {
    kernel.flagBelow(work, centred, line.levels().centredClosing(mean(0, grid.steps(), shift)));
    return Kernel.sum(work, lanes) + (line.smoothed() ? Kernel.sum(smoothingCorrection, lanes) : 0);
  }

  private void centredLogPrice(float[] out, FactorValues now) {
    LogPrice price = line.logPrice();
    now.combine(kernel, out, price, price.volatility(), price.exposure());
  }

  /** Returns the mean of ln(price / cost) on the shifted paths. */
  private double mean(int year, int point, AppliedShift applied) {
    LogPrice price = line.logPrice();
    return line.levels().start()
        + grid.mean(price, year, point)
        + price.volatility() * applied.motion()
        + price.exposure() * price.rateCorrelation() * applied.integral();
  }

  private void applyShift(RateStep step, double drift, FactorValues reached) {
    shift = shift.after(step, drift);
    if (line.shift().squaredNorm() > 0) {
      kernel.combine(
          logWeight, 1, logWeight, (float) -drift, reached.motion(), (float) drift, lastMotion);
      System.arraycopy(reached.motion(), 0, lastMotion, 0, Kernel.LANES);
    }
  }

  /**
   * Adds the year's charge to the sums of each path, weighted by the likelihood ratio up to this
   * year end. The ratio's constant factor could underflow in single precision, so {@link #addTo}
   * applies it in double.
   */
  private void book(int year, FactorValues yearEnd) {
    if (shift.squaredNorm() > 0) {
      double stillToApply = line.shift().squaredNorm() - shift.squaredNorm();
      kernel.affine(exponent, 1, logWeight, (float) (stillToApply / 2));
      kernel.exp(work, exponent);
      kernel.multiply(ledger.charge, ledger.charge, work);
      kernel.multiply(ledger.firstRise, ledger.firstRise, work);
    }
    charges.book(
        year,
        out -> {
          yearEnd.combine(kernel, out, line.logPrice(), 0, -1);
          kernel.affine(
              out, 1, out, (float) (-line.logPrice().rateCorrelation() * shift.integral()));
        });
  }
}
