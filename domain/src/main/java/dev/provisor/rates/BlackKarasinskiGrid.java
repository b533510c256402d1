package dev.provisor.rates;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Require;
import dev.provisor.stats.DiffusionStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Fits the level of {@link BlackKarasinski} a month at a time, by forward induction on a {@link
 * LognormalGrid}, and prices bonds backwards on the same grid. Threads may share it.
 *
 * <p>The diffusion is reversible, so the state prices, once divided by the long-run law of y, move
 * forwards by the very step that moves prices backwards. The two agree to rounding.
 */
final class BlackKarasinskiGrid {
  static final int MONTHS = 12;

  private static final int MOST_ITERATIONS = 100;
  private static final double ROUNDING = 1e-9;

  /**
   * One fitted month.
   *
   * @param tilt the mean of exp(y) at its start, weighted by the state prices
   * @param halfDiscounts at each node, over half of the month and without the shift
   */
  private record Month(double level, double tilt, double[] halfDiscounts) {}

  private record Dates(double from, double to) {}

  private final TermStructure curve;
  private final double shift;
  private final LognormalGrid grid;
  private final double[] exponentials;
  private final double[] longRunLaw;
  private final DiffusionStep monthly;
  private final List<Month> months = new ArrayList<>();
  private final Map<Dates, DoubleUnaryOperator> bonds = new HashMap<>();

  /** The state prices at the end of the fitted months, over the long-run law. They add up to 1. */
  private double[] states;

  BlackKarasinskiGrid(BlackKarasinski model) {
    curve = model.curve().fitted();
    shift = model.shift();
    grid = new LognormalGrid(model.speed(), model.logVariance(), 0, FastMath::exp);
    exponentials = grid.rates();
    longRunLaw = grid.longRunLaw();
    monthly = grid.diffusion(1.0 / MONTHS);
    states = new double[exponentials.length];
    states[states.length / 2] = 1 / longRunLaw[states.length / 2];
  }

  /** The forward rate of a month less the shift. It is refused unless it is positive. */
  static double forwardOverShift(TermStructure curve, double shift, int month) {
    double start = (double) month / MONTHS;
    double forward =
        MONTHS * (curve.logDiscount(start) - curve.logDiscount((month + 1.0) / MONTHS));
    double lowest = Math.min(forward, curve.forward(start));
    Require.that(
        lowest > shift + 1e-6, "shift", message("rates.shiftOverForward", shift, lowest, start));
    return forward - shift;
  }

  /** The level at an instant: the forward rate is the mean rate under the state prices. */
  synchronized double level(double time) {
    int month = (int) (time * MONTHS + ROUNDING);
    double share = time * MONTHS - month;
    double tilt = (1 - share) * month(month).tilt + share * month(month + 1).tilt;
    return (curve.forward(time) - shift) / tilt;
  }

  /** The mean level between two times. */
  synchronized double meanLevel(double from, double to) {
    double sum = 0;
    for (int month = (int) (from * MONTHS); month < to * MONTHS; month++) {
      sum += month(month).level * overlap(month, from, to);
    }
    return sum / (to - from);
  }

  /** The price at one time of 1 paid at another, as a function of y. */
  synchronized DoubleUnaryOperator bond(double from, double to) {
    return bonds.computeIfAbsent(new Dates(from, to), this::rollBack);
  }

  private DoubleUnaryOperator rollBack(Dates dates) {
    double[] values = new double[exponentials.length];
    Arrays.fill(values, FastMath.exp(-shift * (dates.to - dates.from)));
    for (int month = (int) (dates.to * MONTHS); month >= (int) (dates.from * MONTHS); month--) {
      double length = overlap(month, dates.from, dates.to);
      if (length * MONTHS > 1 - ROUNDING) {
        LognormalGrid.step(values, month(month).halfDiscounts, monthly);
      } else if (length * MONTHS > ROUNDING) {
        LognormalGrid.step(
            values, halfDiscounts(month(month).level, length), grid.diffusion(length));
      }
    }
    return centred -> grid.parabola(values, centred);
  }

  private static double overlap(int month, double from, double to) {
    return Math.min(to, (month + 1.0) / MONTHS) - Math.max(from, (double) month / MONTHS);
  }

  private Month month(int number) {
    while (months.size() <= number) {
      months.add(fitNext());
    }
    return months.get(number);
  }

  /**
   * The forward rate that a level gives is nearly proportional to it, so scaling converges fast.
   */
  private Month fitNext() {
    double forward = forwardOverShift(curve, shift, months.size());
    double tilt = 0;
    for (int i = 0; i < states.length; i++) {
      tilt += longRunLaw[i] * states[i] * exponentials[i];
    }
    double level = forward / tilt;
    for (int iteration = 0; ; iteration++) {
      double[] discounts = halfDiscounts(level, 1.0 / MONTHS);
      double[] next = states.clone();
      LognormalGrid.step(next, discounts, monthly);
      double total = 0;
      for (int i = 0; i < next.length; i++) {
        total += longRunLaw[i] * next[i];
      }
      double found = -MONTHS * FastMath.log(total);
      if (Math.abs(found - forward) < 1e-12 || iteration == MOST_ITERATIONS) {
        double scale = 1 / total;
        states = Arrays.stream(next).map(state -> state * scale).toArray();
        return new Month(level, tilt, discounts);
      }
      level *= forward / found;
    }
  }

  private double[] halfDiscounts(double level, double length) {
    return Arrays.stream(exponentials).map(e -> FastMath.exp(-level * e * length / 2)).toArray();
  }
}
