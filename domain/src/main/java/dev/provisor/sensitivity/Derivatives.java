package dev.provisor.sensitivity;

import dev.provisor.sensitivity.Legs.Part;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Gap;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import dev.provisor.text.Message;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** The derivatives that the paired tally of some legs holds, and how far they can be trusted. */
record Derivatives(Legs legs, Tally tally, Stop stop) {
  /** The relative precision that bumps must allow, however loose the target. */
  static final double TOLERANCE = 0.001;

  /** The share of its natural scale under which a slope counts as near zero. */
  private static final double FLOOR = 0.1;

  /** The full batches that are worth spending to know such a slope to the relative target. */
  private static final double PATIENCE = 256;

  /** A second difference is far noisier than a first, so its target is this many times wider. */
  private static final double CURVATURE_SLACK = 5;

  /** The share of the interval that the bias of a difference may take. */
  private static final double BIAS_SHARE = 1.0 / 3;

  Estimate level(int figure) {
    return estimate(Part.LEVEL, figure);
  }

  /** Its interval makes room for the bias of the difference. */
  Estimate slope(int figure) {
    double width = Gaussian.width(stop.confidence());
    return estimate(Part.SLOPE, figure).blurred(bias(figure) / width, width);
  }

  Estimate curvature(int figure) {
    return estimate(Part.CURVATURE, figure);
  }

  /** The slope's own size sets its target, unless that is out of reach because it is near zero. */
  Gap slopeGap(int target) {
    Legs.Figure figure = legs.targets().get(target);
    Estimate sampled = estimate(Part.SLOPE, target);
    if (mean(Part.LEVEL, target) == 0 && sampled.value() == 0 && !figure.certain()) {
      return new Gap(figure.name(), sampled, Gap.UNSEEN);
    }
    double allowance = stop.allowance(isOutOfReach(target) ? size(target) : sampled.value());
    // No number of paths would make up for a wide bump.
    return Gap.of(figure.name(), slope(target), allowance)
        .stuckIf(sampled.halfWidth() <= bias(target) / 2);
  }

  Gap curvatureGap(int target, Message name) {
    Estimate curvature = curvature(target);
    double size = Math.max(mean(Part.CURVATURE_SCALE, target), Math.abs(curvature.value()));
    return Gap.of(name, curvature, stop.allowance(CURVATURE_SLACK * size));
  }

  /** Whether the slope met its floor, and not the target on its own size. */
  boolean isNearZero(int target) {
    return stop.paths().isEmpty()
        && isOutOfReach(target)
        && slopeGap(target).ratio() <= 1
        && estimate(Part.SLOPE, target).halfWidth() > stop.allowance(mean(Part.SLOPE, target));
  }

  /** Whether the bias of some slope is too much for both its interval and its target. */
  boolean isBiased() {
    return IntStream.range(0, legs.targets().size()).anyMatch(this::isBiased);
  }

  private boolean isBiased(int target) {
    Estimate sampled = estimate(Part.SLOPE, target);
    double size = Math.max(Math.abs(sampled.value()), size(target) / 100);
    double tolerated =
        stop.paths().isPresent()
            ? TOLERANCE * size
            : Math.min(TOLERANCE * size, stop.allowance(size));
    return bias(target) > BIAS_SHARE * Math.max(sampled.halfWidth(), tolerated);
  }

  /**
   * The fifth derivative, which the stencil misses, is guessed from the third and the fourth. They
   * grow at the pace that the span suggests, or at the one that they show against the slope.
   */
  private double bias(int figure) {
    double size = size(figure);
    if (size == 0) {
      return 0;
    }
    double bySpan =
        FastMath.hypot(proven(Part.FROM_THIRD, figure), proven(Part.FROM_FOURTH, figure));
    double bySlope =
        FastMath.pow(proven(Part.THIRD, figure) / size, 2)
            + FastMath.pow(proven(Part.FOURTH, figure) / size, 4.0 / 3);
    return Math.max(bySpan, 2 * size * bySlope);
  }

  /** The size of a part, less what its noise could explain. */
  private double proven(Part part, int figure) {
    Estimate estimate = estimate(part, figure);
    return Math.max(0, Math.abs(estimate.value()) - 2 * estimate.stdError());
  }

  private boolean isOutOfReach(int target) {
    Estimate sampled = estimate(Part.SLOPE, target);
    double ratio = sampled.halfWidth() / stop.allowance(sampled.value());
    return ratio * ratio * tally.paths()
        > PATIENCE * legs.simulations().get(0).schedule().largest();
  }

  private double size(int figure) {
    return Math.max(Math.abs(mean(Part.SLOPE, figure)), FLOOR * mean(Part.SLOPE_SCALE, figure));
  }

  private double mean(Part part, int figure) {
    return tally.mean(part.of(figure));
  }

  private Estimate estimate(Part part, int figure) {
    return tally.estimate(part.of(figure), stop.confidence());
  }
}
