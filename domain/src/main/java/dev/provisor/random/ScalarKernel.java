package dev.provisor.random;

import static dev.provisor.random.Approximations.A0;
import static dev.provisor.random.Approximations.A1;
import static dev.provisor.random.Approximations.A2;
import static dev.provisor.random.Approximations.A3;
import static dev.provisor.random.Approximations.A4;
import static dev.provisor.random.Approximations.A5;
import static dev.provisor.random.Approximations.B1;
import static dev.provisor.random.Approximations.B2;
import static dev.provisor.random.Approximations.B3;
import static dev.provisor.random.Approximations.B4;
import static dev.provisor.random.Approximations.B5;
import static dev.provisor.random.Approximations.CDF_REACH;
import static dev.provisor.random.Approximations.E1;
import static dev.provisor.random.Approximations.E2;
import static dev.provisor.random.Approximations.E3;
import static dev.provisor.random.Approximations.E4;
import static dev.provisor.random.Approximations.E5;
import static dev.provisor.random.Approximations.LARGEST_EXPONENT;
import static dev.provisor.random.Approximations.LN2_HIGH;
import static dev.provisor.random.Approximations.LN2_LOW;
import static dev.provisor.random.Approximations.LOG2E;
import static dev.provisor.random.Approximations.MANTISSA;
import static dev.provisor.random.Approximations.P0;
import static dev.provisor.random.Approximations.P1;
import static dev.provisor.random.Approximations.P2;
import static dev.provisor.random.Approximations.P3;
import static dev.provisor.random.Approximations.P4;
import static dev.provisor.random.Approximations.P5;
import static dev.provisor.random.Approximations.P6;
import static dev.provisor.random.Approximations.P7;
import static dev.provisor.random.Approximations.Q0;
import static dev.provisor.random.Approximations.Q1;
import static dev.provisor.random.Approximations.Q2;
import static dev.provisor.random.Approximations.Q3;
import static dev.provisor.random.Approximations.Q4;
import static dev.provisor.random.Approximations.Q5;
import static dev.provisor.random.Approximations.Q6;
import static dev.provisor.random.Approximations.ROUNDER;

import java.util.Arrays;

/** The kernel in plain loops. It defines the bits that {@link VectorKernel} must give. */
class ScalarKernel implements Kernel {
  @Override
  public String name() {
    return "scalar";
  }

  @Override
  public void random(int[] bits, int[] state) {
    for (int i = 0; i < bits.length; i++) {
      int s0 = state[i];
      int s1 = state[LANES + i];
      int s2 = state[2 * LANES + i] ^ s0;
      int s3 = state[3 * LANES + i];
      bits[i] = Integer.rotateLeft(s0 + s3, 7) + s0;
      state[i] = s0 ^ s3 ^ s1;
      state[LANES + i] = s1 ^ s2;
      state[2 * LANES + i] = s2 ^ (s1 << 9);
      state[3 * LANES + i] = Integer.rotateLeft(s3 ^ s1, 11);
    }
  }

  @Override
  public void uniform(float[] out, int[] bits, int flip) {
    for (int i = 0; i < out.length; i++) {
      out[i] = (((bits[i] ^ flip) >> 7) | 1) * 0x1p-24f;
    }
  }

  @Override
  public void normal(float[] out, float[] y) {
    requireApart(out, y);
    for (int i = 0; i < out.length; i++) {
      float r = (1 - y[i]) * (1 + y[i]);
      out[i] = ((((((P7 * r + P6) * r + P5) * r + P4) * r + P3) * r + P2) * r + P1) * r + P0;
    }
    for (int i = 0; i < out.length; i++) {
      float r = (1 - y[i]) * (1 + y[i]);
      out[i] =
          out[i]
              / (((((((r + Q6) * r + Q5) * r + Q4) * r + Q3) * r + Q2) * r + Q1) * r + Q0)
              * y[i];
    }
    Approximations.mendTails(out, y, 0, out.length);
  }

  @Override
  public void exp(float[] out, float[] x) {
    requireApart(out, x);
    for (int i = 0; i < out.length; i++) {
      x[i] = Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, x[i]));
    }
    for (int i = 0; i < out.length; i++) {
      float twos = x[i] * LOG2E + ROUNDER - ROUNDER;
      float r = x[i] - twos * LN2_HIGH - twos * LN2_LOW;
      out[i] = (((((E5 * r + E4) * r + E3) * r + E2) * r + E1) * r + 1) * r + 1;
    }
    for (int i = 0; i < out.length; i++) {
      out[i] *=
          Float.intBitsToFloat((Float.floatToRawIntBits(x[i] * LOG2E + ROUNDER) + 127) << MANTISSA);
    }
  }

  @Override
  public void cdf(float[] out, float[] x) {
    requireApart(out, x);
    for (int i = 0; i < out.length; i++) {
      x[i] = Math.max(-CDF_REACH, Math.min(CDF_REACH, x[i]));
    }
    for (int i = 0; i < out.length; i++) {
      float s = x[i] * x[i];
      out[i] = (((((A5 * s + A4) * s + A3) * s + A2) * s + A1) * s + A0) * x[i];
    }
    for (int i = 0; i < out.length; i++) {
      float s = x[i] * x[i];
      out[i] = out[i] / (((((B5 * s + B4) * s + B3) * s + B2) * s + B1) * s + 1) + 0.5f;
    }
  }

  @Override
  public void affine(float[] out, float a, float[] x, float c) {
    for (int i = 0; i < out.length; i++) {
      out[i] = x[i] * a + c;
    }
  }

  @Override
  public void combine(float[] out, float a, float[] x, float b, float[] y) {
    for (int i = 0; i < out.length; i++) {
      out[i] = x[i] * a + y[i] * b;
    }
  }

  @Override
  public void combine(float[] out, float a, float[] x, float b, float[] y, float c, float[] z) {
    for (int i = 0; i < out.length; i++) {
      out[i] = x[i] * a + y[i] * b + z[i] * c;
    }
  }

  @Override
  public void mix(float[][] out, float[] weights, float[][] x) {
    int terms = weights.length / 4;
    for (int row = 0; row < 4; row++) {
      Arrays.fill(out[row], 0);
      int j = 0;
      for (; j + 4 <= terms; j += 4) {
        addFour(out[row], weights, 4 * j + row, x, j);
      }
      for (; j < terms; j++) {
        add(out[row], weights[4 * j + row], x[j]);
      }
    }
  }

  private static void addFour(float[] out, float[] weights, int first, float[][] x, int from) {
    float a = weights[first];
    float b = weights[first + 4];
    float c = weights[first + 8];
    float d = weights[first + 12];
    float[] x0 = x[from];
    float[] x1 = x[from + 1];
    float[] x2 = x[from + 2];
    float[] x3 = x[from + 3];
    for (int i = 0; i < out.length; i++) {
      out[i] = out[i] + x0[i] * a + x1[i] * b + x2[i] * c + x3[i] * d;
    }
  }

  @Override
  public void multiply(float[] out, float[] x, float[] y) {
    for (int i = 0; i < out.length; i++) {
      out[i] = x[i] * y[i];
    }
  }

  @Override
  public void larger(float[] out, float[] x, float[] y) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.max(x[i], y[i]);
    }
  }

  @Override
  public void shortfall(float[] out, float[] x, float level) {
    for (int i = 0; i < out.length; i++) {
      float gap = level - x[i];
      out[i] = (gap + Math.abs(gap)) * 0.5f;
    }
  }

  @Override
  public void whereBelow(float[] out, float[] x, float level, float[] value) {
    for (int i = 0; i < out.length; i++) {
      // Any excess, however small, is scaled past 1: a branch would be mispredicted half the time.
      float excess = x[i] - level;
      out[i] = Math.max(0, 1 - (excess + Math.abs(excess)) * 0x1p75f * 0x1p75f) * value[i] + 0;
    }
  }

  static void requireApart(float[] out, float[] in) {
    if (out == in) {
      throw new IllegalArgumentException("this operation does not work in place");
    }
  }
}
