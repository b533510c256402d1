package dev.provisor.random;

import org.apache.commons.math3.util.FastMath;

/**
 * The fitted functions that both kernels evaluate. Coefficients are constants named by their
 * degree: the compiler does not vectorise a loop that reads them from an array.
 */
final class Approximations {
  static final int MANTISSA = 23;
  static final float LOG2E = 1.442695f;

  /** ln 2 in two parts; the first has few enough bits for its multiples to be exact. */
  static final float LN2_HIGH = 0x1.63p-1f;

  static final float LN2_LOW = -2.1219444e-4f;

  /** Adding it rounds a small number to an integer, which the low bits then hold. */
  static final float ROUNDER = 0x1.8p23f;

  /** Keeps products of exponentials clear of overflow and of slow subnormal numbers. */
  static final float LARGEST_EXPONENT = 60;

  // (exp(x) - 1) / x for |x| <= ln(2) / 2, within 1e-8. E0 is 1.
  static final float E5 = 0.0013941119f;
  static final float E4 = 0.008369156f;
  static final float E3 = 0.04166635f;
  static final float E2 = 0.16666505f;
  static final float E1 = 0.5f;

  /** The |y| beyond which the tail takes over: 1 draw in 800. */
  static final float TAIL_FROM = 0.99875f;

  // The normal quantile over y is P / Q in 1 - y^2, within 8e-8: a minimax fit, with Q7 = 1. It
  // needs no logarithm, and its terms are all positive, so rounding does not build up.
  static final float P7 = 0.4240315f;
  static final float P6 = 4.8513565f;
  static final float P5 = 5.7030296f;
  static final float P4 = 1.4405849f;
  static final float P3 = 0.09406806f;
  static final float P2 = 0.0016156534f;
  static final float P1 = 6.4587907e-6f;
  static final float P0 = 3.853313e-9f;

  static final float Q6 = 4.6355295f;
  static final float Q5 = 3.6111286f;
  static final float Q4 = 0.7004204f;
  static final float Q3 = 0.037646968f;
  static final float Q2 = 5.517993e-4f;
  static final float Q1 = 1.9062926e-6f;
  static final float Q0 = 9.572502e-10f;

  static final float CDF_REACH = 5.4f;

  // The normal law less 1/2, over x, is A / B in x^2, within 6e-9: a minimax fit, with B0 = 1.
  static final float A5 = 2.3386717e-8f;
  static final float A4 = 6.360027e-6f;
  static final float A3 = 1.6432226e-4f;
  static final float A2 = 0.0046508545f;
  static final float A1 = 0.03337228f;
  static final float A0 = 0.39894223f;
  static final float B5 = 1.2165909e-6f;
  static final float B4 = 7.2400384e-5f;
  static final float B3 = 0.0018589847f;
  static final float B2 = 0.028378718f;
  static final float B1 = 0.250318f;

  /** The least value of 1 - y^2 on the grid of uniform numbers. */
  private static final double LEAST_ROOM = 0x1p-23;

  /** The normal quantile over y, in sqrt(-ln(1 - y^2)) - 3.5, within 3e-7. */
  private static final float[] TAIL = {
    5.199681e-5f,
    -2.837628e-4f,
    6.611947e-4f,
    -0.0010057461f,
    0.001529298f,
    -0.0029013676f,
    0.004635919f,
    1.4246331f,
    4.717089f
  };

  private Approximations() {}

  /** Puts the normal quantile of (1 + y) / 2 in those of some lanes that are in the tail. */
  static void mendTails(float[] out, float[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      if (Math.abs(y[i]) > TAIL_FROM) {
        double room = Math.max(LEAST_ROOM, 1 - (double) y[i] * y[i]);
        double x = Math.sqrt(-FastMath.log(room)) - 3.5;
        double sum = 0;
        for (float coefficient : TAIL) {
          sum = sum * x + coefficient;
        }
        out[i] = (float) (y[i] * sum);
      }
    }
  }
}
