package dev.provisor.gaussian;

/**
 * A drift m(t) added to a line's Brownian motion W, so that a rare impairment becomes common. By
 * Girsanov's theorem, each path is weighted back by the likelihood ratio
 *
 * <pre>exp(-integral of m dW - integral of m^2 dt / 2)</pre>
 *
 * where W is the motion as drawn, before the drift is added.
 *
 * @param year the year whose trigger it aims at
 * @param before the drift up to that year's window
 * @param during the drift in that window; there is none later
 */
record ImportanceShift(int year, double before, double during) {
  static final ImportanceShift NONE = new ImportanceShift(0, 0, 0);

  /** Returns the integral of m^2: the square of the length of the shift, in deviations. */
  double squaredNorm() {
    return before * before * (year + 0.5) + during * during / 2;
  }

  /** Returns the drift over the step into a point. */
  double drift(int atYear, int point) {
    if (atYear != year) {
      return atYear < year ? before : 0;
    }
    return point == 0 ? before : during;
  }
}
