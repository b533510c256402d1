package dev.provisor.random;

import java.util.Arrays;
import java.util.Optional;

/**
 * Arithmetic on blocks of {@link #LANES} paths, in single precision. Every kernel gives the same
 * bits: each uses correctly rounded operations alone, in the same order, and none calls a library
 * function or a fused multiply-add. Unless it says otherwise, an operation may work in place.
 */
public interface Kernel {
  /** The paths in a block, whatever the width of the processor's vectors. */
  int LANES = 256;

  /** A block may be narrower, by multiples of this. An operation fills its first argument. */
  int GRAIN = 16;

  /** No normal draw reaches it. */
  double LARGEST_DRAW = 5.5;

  static Kernel scalar() {
    return new ScalarKernel();
  }

  /** Empty on a JVM started without {@code --add-modules=jdk.incubator.vector}. */
  static Optional<Kernel> vector() {
    return hasVectors() ? VectorKernel.ifSupported() : Optional.empty();
  }

  /** The vector kernel where there is one, brought in as the compiler gets ready for it. */
  static Kernel fastest() {
    return hasVectors() ? WarmingKernel.SHARED : scalar();
  }

  private static boolean hasVectors() {
    // Not a look-up in the boot layer: the runnable jar loads the module after the JVM starts.
    try {
      Class.forName("jdk.incubator.vector.Vector", false, null);
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  static float[] block() {
    return new float[LANES];
  }

  static float[][] blocks(int count) {
    return new float[count][LANES];
  }

  /** The sum of the first lanes, in double precision. */
  static double sum(float[] x, int lanes) {
    double sum = 0;
    int i = 0;
    // Four terms at a time, so that each addition need not wait for the one before.
    for (; i + 3 < lanes; i += 4) {
      sum += ((double) x[i] + x[i + 1]) + ((double) x[i + 2] + x[i + 3]);
    }
    for (; i < lanes; i++) {
      sum += x[i];
    }
    return sum;
  }

  /** {@code vector} or {@code scalar}. */
  String name();

  /** One step of xoshiro128++ in each lane. Word w of lane i is {@code state[w * LANES + i]}. */
  void random(int[] bits, int[] state);

  /** Maps the top 24 bits of {@code bits ^ flip} evenly onto ]-1, 1[. */
  void uniform(float[] out, int[] bits, int flip);

  /**
   * The standard normal quantile of (1 + y) / 2, within 2e-6, cut at 5.4 deviations. Not in place.
   */
  void normal(float[] out, float[] y);

  /** exp(x), to a relative 2e-7, with x cut to [-60, 60]. Not in place, and x is not kept. */
  void exp(float[] out, float[] x);

  /** The standard normal law, within 2e-7. Not in place, and x is not kept. */
  void cdf(float[] out, float[] x);

  /** a x + c. */
  void affine(float[] out, float a, float[] x, float c);

  /** a x + b y. */
  void combine(float[] out, float a, float[] x, float b, float[] y);

  /** a x + b y + c z. */
  void combine(float[] out, float a, float[] x, float b, float[] y, float c, float[] z);

  /**
   * Four rows of a matrix product: {@code out[r]} is the sum of {@code weights[4 j + r] x[j]}, in
   * the order of j. Whole blocks alone, and not in place.
   */
  void mix(float[][] out, float[] weights, float[][] x);

  /** x y. */
  void multiply(float[] out, float[] x, float[] y);

  /** max(x, y). */
  void larger(float[] out, float[] x, float[] y);

  /** max(0, level - x). */
  void shortfall(float[] out, float[] x, float level);

  /** {@code value} where x <= level, and 0 elsewhere. */
  void whereBelow(float[] out, float[] x, float level, float[] value);

  /** {@link #random}, then {@link #uniform}. {@code bits} is scratch. */
  default void draw(float[] out, int[] bits, int[] state, int flip) {
    random(bits, state);
    uniform(out, bits, flip);
  }

  /** 1 where {@link #whereBelow} keeps a value, and 0 elsewhere. Not in place. */
  default void flagBelow(float[] out, float[] x, float level) {
    Arrays.fill(out, 1);
    whereBelow(out, x, level, out);
  }

  /** out + a x. */
  default void add(float[] out, float a, float[] x) {
    combine(out, 1, out, a, x);
  }
}
