package dev.provisor.gaussian;

import dev.provisor.rates.RateStep;

/**
 * What an {@link ImportanceShift} has added so far to a Brownian motion, to the rate that this
 * motion would drive, and to the integral of that rate.
 *
 * @param squaredNorm the integral of the squared drift so far
 */
record AppliedShift(double motion, double rate, double integral, double squaredNorm) {
  static final AppliedShift NONE = new AppliedShift(0, 0, 0, 0);

  AppliedShift after(RateStep step, double drift) {
    if (drift == 0 && squaredNorm == 0) {
      return this;
    }
    double deviations = drift * Math.sqrt(step.length());
    return new AppliedShift(
        motion + drift * step.length(),
        step.rate().at(rate, deviations, 0),
        integral + step.integral().at(rate, deviations, 0),
        squaredNorm + deviations * deviations);
  }
}
