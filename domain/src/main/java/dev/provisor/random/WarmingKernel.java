package dev.provisor.random;

/**
 * The vector kernel, for the runs that last. Until it is compiled, Vector API code is a hundred
 * times slower than plain loops, and getting there costs more than a short run. So work starts on
 * the plain loops. Both give the same bits, so the moment of the change does not matter.
 */
final class WarmingKernel extends ScalarKernel {
  /** Compiled code belongs to the JVM, so one instance serves every run in it. */
  static final Kernel SHARED = new WarmingKernel();

  /** The change comes once vector code would have saved about as much as compiling it costs. */
  private static final long WORTH_NANOS = 1_000_000_000;

  // Roughly what vector code saves on a block: of draws, of exponentials, and for each weight.
  private static final int NORMAL_NANOS = 300;
  private static final int EXP_NANOS = 150;
  private static final int WEIGHT_NANOS = 8;

  /** Each thread counts down its share: a common count would bounce between the cores' caches. */
  private final ThreadLocal<long[]> untilChange =
      ThreadLocal.withInitial(
          () -> new long[] {WORTH_NANOS / Runtime.getRuntime().availableProcessors()});

  private volatile Kernel current = new ScalarKernel();
  private volatile boolean changed;

  private WarmingKernel() {}

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public void uniform(float[] out, int[] bits, int flip) {
    current.uniform(out, bits, flip);
  }

  @Override
  public void draw(float[] out, int[] bits, int[] state, int flip) {
    current.draw(out, bits, state, flip);
  }

  @Override
  public void normal(float[] out, float[] y) {
    forgo(NORMAL_NANOS);
    current.normal(out, y);
  }

  @Override
  public void exp(float[] out, float[] x) {
    forgo(EXP_NANOS);
    current.exp(out, x);
  }

  @Override
  public void combine(float[] out, float a, float[] x, float b, float[] y) {
    current.combine(out, a, x, b, y);
  }

  @Override
  public void combine(float[] out, float a, float[] x, float b, float[] y, float c, float[] z) {
    current.combine(out, a, x, b, y, c, z);
  }

  @Override
  public void mix(float[][] out, float[] weights, float[][] x) {
    forgo(WEIGHT_NANOS * weights.length);
    current.mix(out, weights, x);
  }

  @Override
  public void whereBelow(float[] out, float[] x, float level, float[] value) {
    current.whereBelow(out, x, level, value);
  }

  private void forgo(int nanos) {
    if (changed) {
      return;
    }
    long[] left = untilChange.get();
    left[0] -= nanos;
    if (left[0] < 0) {
      changed = true;
      current = VectorKernel.ifSupported().orElse(current);
    }
  }
}
