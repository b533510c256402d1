package dev.provisor.study;

import static dev.provisor.text.Message.verbatim;

import dev.provisor.stats.Estimate;
import dev.provisor.text.Message;

/**
 * How far one figure is from its target precision.
 *
 * @param ratio the interval's half-width over the one allowed: 1 or less meets the target
 * @param stuck whether more paths would hardly narrow the interval
 */
public record Gap(Message nameMessage, Estimate estimate, double ratio, boolean stuck) {
  /** The ratio of a figure whose error cannot be judged, because every path so far gave zero. */
  public static final double UNSEEN = Double.POSITIVE_INFINITY;

  /** Under this share of a bias, the sampling error is not worth more paths. */
  private static final double SLIGHT = 1.0 / 3;

  public Gap(Message name, Estimate estimate, double ratio) {
    this(name, estimate, ratio, false);
  }

  public Gap(String name, Estimate estimate, double ratio, boolean stuck) {
    this(verbatim(name), estimate, ratio, stuck);
  }

  public Gap(String name, Estimate estimate, double ratio) {
    this(name, estimate, ratio, false);
  }

  public static Gap of(Message name, Estimate estimate, double allowance) {
    double halfWidth = estimate.halfWidth();
    return new Gap(
        name, estimate, halfWidth == 0 ? 0 : Math.min(Double.MAX_VALUE, halfWidth / allowance));
  }

  /** For a figure whose interval must also hold a bias, which no number of paths shrinks. */
  public static Gap of(Message name, Estimate sampled, double bias, double allowance) {
    return of(name, sampled.widened(bias), allowance).stuckIf(sampled.halfWidth() <= SLIGHT * bias);
  }

  public static Gap of(String name, Estimate estimate, double allowance) {
    return of(verbatim(name), estimate, allowance);
  }

  public static Gap of(String name, Estimate sampled, double bias, double allowance) {
    return of(verbatim(name), sampled, bias, allowance);
  }

  /** The figure's name, in English. */
  public String name() {
    return nameMessage.english();
  }

  public Gap stuckIf(boolean holds) {
    return new Gap(nameMessage, estimate, ratio, holds);
  }
}
