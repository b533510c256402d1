package dev.provisor.random;

/** Least-squares fits at Chebyshev nodes, highest degree first, that both kernels evaluate. */
final class Polynomials {
  /** The bits of sqrt(1/2): a mantissa is brought to [sqrt(1/2), sqrt(2)[ before its logarithm. */
  static final int ROOT_HALF = 0x3f3504f3;

  static final int MANTISSA = 23;
  static final float LN2 = 0.6931472f;
  static final float LOG2E = 1.442695f;

  /** ln 2 in two parts; the first has few enough bits for its multiples to be exact. */
  static final float LN2_HIGH = 0x1.63p-1f;

  static final float LN2_LOW = -2.1219444e-4f;

  /** Adding it rounds a small number to an integer, which the low bits then hold. */
  static final float ROUNDER = 0x1.8p23f;

  /** Keeps products of exponentials clear of overflow and of slow subnormal numbers. */
  static final float LARGEST_EXPONENT = 60;

  /** The least value of 1 - y^2 on the grid of uniform numbers. */
  static final float LEAST_ROOM = 0x1p-23f;

  /** The value of w = -ln(1 - y^2) where the tail takes over: 1 draw in 800. */
  static final float TAIL_FROM = 6;

  /** ln(1 + x) / x, within 3e-8. */
  static final float[] LOG = {
    0.087439455f,
    -0.14377330f,
    0.14949095f,
    -0.16560696f,
    0.19956978f,
    -0.25002155f,
    0.33334184f,
    -0.49999988f,
    1.0f
  };

  /** (exp(x) - 1) / x for |x| <= ln(2) / 2, within 1e-8. */
  static final float[] EXP = {0.0013941119f, 0.008369156f, 0.041666353f, 0.16666505f, 0.5f, 1.0f};

  /** The normal quantile over y, in w - 3, within 1e-7. */
  static final float[] CENTRE = {
    -7.680065e-9f, -5.989036e-9f, 6.329556e-7f, -2.6688103e-6f, -1.7965018e-5f,
    2.764596e-4f, -0.0011825744f, -0.008115604f, 0.341717f, 2.2960353f
  };

  /** The normal quantile over y, in sqrt(w) - 3.5, within 3e-7. */
  private static final float[] TAIL = {
    5.199681e-5f,
    -2.837628e-4f,
    6.6119466e-4f,
    -0.0010057461f,
    0.001529298f,
    -0.0029013676f,
    0.004635919f,
    1.4246331f,
    4.717089f
  };

  private Polynomials() {}

  static float horner(float[] coefficients, float x) {
    float sum = coefficients[0];
    for (int i = 1; i < coefficients.length; i++) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }

  /** The normal quantile of (1 + y) / 2. */
  static float normal(float y) {
    float room = (1 - y) * (1 + y);
    int bits = Float.floatToRawIntBits(room < LEAST_ROOM ? LEAST_ROOM : room);
    int exponent = (bits - ROOT_HALF) >> MANTISSA;
    float x = Float.intBitsToFloat(bits - (exponent << MANTISSA)) - 1;
    float w = exponent * -LN2 - horner(LOG, x) * x;
    return y * (w > TAIL_FROM ? horner(TAIL, (float) Math.sqrt(w) - 3.5f) : horner(CENTRE, w - 3));
  }

  static float exp(float x) {
    float cut = x < -LARGEST_EXPONENT ? -LARGEST_EXPONENT : x;
    cut = cut > LARGEST_EXPONENT ? LARGEST_EXPONENT : cut;
    float shifted = cut * LOG2E + ROUNDER;
    float twos = shifted - ROUNDER;
    float rest = cut - twos * LN2_HIGH - twos * LN2_LOW;
    int mantissa = Float.floatToRawIntBits(horner(EXP, rest) * rest + 1);
    return Float.intBitsToFloat(mantissa + (Float.floatToRawIntBits(shifted) << MANTISSA));
  }
}
