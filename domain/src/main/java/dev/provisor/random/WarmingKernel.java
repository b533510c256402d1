package dev.provisor.random;

/**
 * The vector kernel, brought in gradually. Until the optimising compiler has reached it, Vector API
 * code is a hundred times slower than plain loops, and getting there costs more than a short run.
 * So each operation starts on the plain loops, then sends a few calls to the vector code for the
 * compiler to see, and then all of them. Both give the same bits, so the moment does not matter.
 */
final class WarmingKernel extends ScalarKernel {
  /** Compiled code belongs to the JVM, so one instance serves every run in it. */
  static final Kernel SHARED = new WarmingKernel();

  /**
   * The blocks of normal draws in under a second of work on a thread, which is what the change
   * costs.
   */
  private static final int PLAIN_DRAWS = 1 << 19;

  private static final int MIXED_CALLS = 1 << 17;
  private static final int ONE_IN = 64;

  /** Each thread counts its own: a shared count would bounce between the cores' caches. */
  private final ThreadLocal<int[]> plainDraws = ThreadLocal.withInitial(() -> new int[1]);

  private final Kernel plain = new ScalarKernel();
  private volatile boolean begun;
  private final Ramp uniform = new Ramp();
  private final Ramp draw = new Ramp();
  private final Ramp normal = new Ramp();
  private final Ramp exp = new Ramp();
  private final Ramp combineTwo = new Ramp();
  private final Ramp combineThree = new Ramp();
  private final Ramp whereBelow = new Ramp();

  /** Loaded on first use, with the Vector API's own classes. */
  private static final class Warm {
    static final Kernel KERNEL = VectorKernel.ifSupported().orElseGet(Kernel::scalar);
  }

  /** The way of one operation to the vector code. */
  private final class Ramp {
    private final ThreadLocal<int[]> mixedCalls = ThreadLocal.withInitial(() -> new int[1]);
    private volatile boolean warm;

    Kernel next() {
      return warm || (begun && isTrial()) ? Warm.KERNEL : plain;
    }

    private boolean isTrial() {
      int count = mixedCalls.get()[0]++;
      if (count == MIXED_CALLS) {
        warm = true;
      }
      return count % ONE_IN == 0;
    }
  }

  private WarmingKernel() {}

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public void uniform(float[] out, int[] bits, int flip) {
    uniform.next().uniform(out, bits, flip);
  }

  @Override
  public void draw(float[] out, int[] bits, int[] state, int flip) {
    draw.next().draw(out, bits, state, flip);
  }

  @Override
  public void normal(float[] out, float[] y) {
    if (!begun && plainDraws.get()[0]++ == PLAIN_DRAWS) {
      begun = true;
    }
    normal.next().normal(out, y);
  }

  @Override
  public void exp(float[] out, float[] x) {
    exp.next().exp(out, x);
  }

  @Override
  public void combine(float[] out, float a, float[] x, float b, float[] y) {
    combineTwo.next().combine(out, a, x, b, y);
  }

  @Override
  public void combine(float[] out, float a, float[] x, float b, float[] y, float c, float[] z) {
    combineThree.next().combine(out, a, x, b, y, c, z);
  }

  @Override
  public void whereBelow(float[] out, float[] x, float level, float[] value) {
    whereBelow.next().whereBelow(out, x, level, value);
  }
}
