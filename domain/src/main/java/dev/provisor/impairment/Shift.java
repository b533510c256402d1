package dev.provisor.impairment;

import dev.provisor.rates.RateStep;

/**
 * What a {@link Tilt} has added so far to a line's motion, to a rate that it would drive and to
 * that rate's integral.
 */
record Shift(double motion, double rate, double integral, double energy) {
  static final Shift NONE = new Shift(0, 0, 0, 0);

  Shift after(RateStep step, double drift) {
    if (drift == 0 && energy == 0) {
      return this;
    }
    double push = drift * Math.sqrt(step.length());
    return new Shift(
        motion + drift * step.length(),
        step.rate().at(rate, push, 0),
        integral + step.integral().at(rate, push, 0),
        energy + push * push);
  }
}
