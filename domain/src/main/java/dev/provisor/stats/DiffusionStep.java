package dev.provisor.stats;

/**
 * One time step of dv[i]/dt = down[i] (v[i-1] - v[i]) + up[i] (v[i+1] - v[i]), taken in place, for
 * one thread. The first point must have no pull down, and the last none up.
 */
public final class DiffusionStep {
  private final double[] down;
  private final double[] up;
  private final double half;
  private final double[] pivots;
  private final double[] carries;
  private final double[] solved;

  /** Factors the tridiagonal system once, for every step of this length. */
  public DiffusionStep(double[] down, double[] up, double length) {
    this.down = down;
    this.up = up;
    half = length / 2;
    pivots = new double[down.length];
    carries = new double[down.length];
    solved = new double[down.length];
    for (int i = 0; i < down.length; i++) {
      pivots[i] = 1 / (1 + half * (up[i] + down[i] * (1 - (i == 0 ? 0 : carries[i - 1]))));
      carries[i] = half * up[i] * pivots[i];
    }
  }

  /** Stable only while length x (down + up) is at most 1. */
  public void explicit(double[] values) {
    int last = values.length - 1;
    for (int i = 1; i < last; i++) {
      solved[i] = down[i] * (values[i - 1] - values[i]) + up[i] * (values[i + 1] - values[i]);
    }
    solved[0] = up[0] * (values[1] - values[0]);
    solved[last] = down[last] * (values[last - 1] - values[last]);
    for (int i = 0; i <= last; i++) {
      values[i] += 2 * half * solved[i];
    }
  }

  /** Of second order: twice an implicit half step, less the start. */
  public void crankNicolson(double[] values) {
    implicitHalf(values, solved);
    for (int i = 0; i < values.length; i++) {
      values[i] = 2 * solved[i] - values[i];
    }
  }

  /** Two implicit half steps. They damp the ringing that a kink sets off in Crank-Nicolson. */
  public void damped(double[] values) {
    implicitHalf(values, solved);
    implicitHalf(solved, values);
  }

  /** By Thomas's algorithm. */
  private void implicitHalf(double[] from, double[] to) {
    double last = 0;
    for (int i = 0; i < to.length; i++) {
      last = (from[i] + half * down[i] * last) * pivots[i];
      to[i] = last;
    }
    for (int i = to.length - 1; i >= 0; i--) {
      last = to[i] + carries[i] * last;
      to[i] = last;
    }
  }
}
