package dev.provisor.random;

/** The kernel in plain loops. It defines the bits that {@link VectorKernel} must give. */
final class ScalarKernel implements Kernel {
  @Override
  public String name() {
    return "scalar";
  }

  @Override
  public void random(int[] bits, int[] state) {
    for (int i = 0; i < LANES; i++) {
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
    for (int i = 0; i < LANES; i++) {
      out[i] = (((bits[i] ^ flip) >> 7) | 1) * 0x1p-24f;
    }
  }

  @Override
  public void normal(float[] out, float[] y) {
    for (int i = 0; i < LANES; i++) {
      out[i] = Polynomials.normal(y[i]);
    }
  }

  @Override
  public void exp(float[] out, float[] x) {
    for (int i = 0; i < LANES; i++) {
      out[i] = Polynomials.exp(x[i]);
    }
  }

  @Override
  public void affine(float[] out, float a, float[] x, float c) {
    for (int i = 0; i < LANES; i++) {
      out[i] = x[i] * a + c;
    }
  }

  @Override
  public void combine(float[] out, float a, float[] x, float b, float[] y) {
    for (int i = 0; i < LANES; i++) {
      out[i] = x[i] * a + y[i] * b;
    }
  }

  @Override
  public void multiply(float[] out, float[] x, float[] y) {
    for (int i = 0; i < LANES; i++) {
      out[i] = x[i] * y[i];
    }
  }

  @Override
  public void larger(float[] out, float[] x, float[] y) {
    for (int i = 0; i < LANES; i++) {
      out[i] = Math.max(x[i], y[i]);
    }
  }

  @Override
  public void shortfall(float[] out, float[] x, float level) {
    for (int i = 0; i < LANES; i++) {
      float gap = level - x[i];
      out[i] = (gap + Math.abs(gap)) * 0.5f;
    }
  }

  @Override
  public void whereBelow(float[] out, float[] x, float level, float[] value) {
    for (int i = 0; i < LANES; i++) {
      out[i] = x[i] <= level ? value[i] : 0;
    }
  }
}
