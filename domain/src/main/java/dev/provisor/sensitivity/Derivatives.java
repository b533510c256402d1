package dev.provisor.sensitivity;

import dev.provisor.sensitivity.Legs.Part;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Gap;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import java.util.stream.IntStream;

/** The derivatives that the paired tally of some legs holds, and how far they can be trusted. */
record Derivatives(Legs legs, Tally tally, Stop stop) {
  /** The share of its natural scale under which a slope counts as near zero. */
  private static final double FLOOR = 0.1;

  /** The full batches that are worth spending to know such a slope to the relative target. */
  private static final double PATIENCE = 512;

  /** The share of the interval that the bias of a difference may take. */
  private static final double BIAS_SHARE = 1.0 / 3;

  Estimate level(int figure) {
    return estimate(Part.LEVEL, figure);
  }

  Estimate slope(int figure) {
    return estimate(Part.SLOPE, figure);
  }

  Estimate curvature(int figure) {
    return estimate(Part.CURVATURE, figure);
  }

  /** The slope's own size sets its target, unless that is out of reach because it is near zero. */
  Gap slopeGap(int target) {
    Legs.Figure figure = legs.targets().get(target);
    Estimate slope = slope(target);
    if (tally.mean(Part.SLOPE_SCALE.of(target)) == 0 && !figure.certain()) {
      return new Gap(figure.name(), slope, Gap.UNSEEN);
    }
    Gap own = Gap.of(figure.name(), slope, stop.allowance(slope.value()));
    double needed = own.ratio() * own.ratio() * tally.paths();
    return needed <= PATIENCE * legs.simulations().get(0).schedule().largest()
        ? own
        : Gap.of(figure.name(), slope, stop.allowance(size(target)));
  }

  /** A second difference is far noisier than a first: its natural scale sets its target. */
  Gap curvatureGap(int target, String name) {
    Estimate curvature = curvature(target);
    double scale = tally.mean(Part.CURVATURE_SCALE.of(target));
    return Gap.of(name, curvature, stop.allowance(Math.max(scale, Math.abs(curvature.value()))));
  }

  /** Whether the slope met its floor, and not the target on its own size. */
  boolean isNearZero(int target) {
    Estimate slope = slope(target);
    return slopeGap(target).ratio() <= 1 && slope.halfWidth() > stop.allowance(slope.value());
  }

  /**
   * Whether some slope's bias may show in its interval. The terms of a Taylor series fall about
   * geometrically, so a correction of 1% leaves a bias near 0.01%.
   */
  boolean isBiased() {
    return IntStream.range(0, legs.targets().size())
        .anyMatch(
            target -> {
              Estimate correction = estimate(Part.CORRECTION, target);
              double proven =
                  Math.max(0, Math.abs(correction.value()) - 2 * correction.halfWidth());
              double size = size(target);
              double room = Math.max(slope(target).halfWidth(), Bumps.tolerance(stop) * size);
              return 2 * proven * proven > BIAS_SHARE * room * size;
            });
  }

  private double size(int target) {
    return Math.max(
        Math.abs(tally.mean(Part.SLOPE.of(target))),
        FLOOR * tally.mean(Part.SLOPE_SCALE.of(target)));
  }

  private Estimate estimate(Part part, int figure) {
    return tally.estimate(part.of(figure), stop.confidence());
  }
}
