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

  /** Under a second of work on a thread: about what the change costs. */
  private static final int PLAIN_CALLS = 1 << 21;

  private static final int MIXED_CALLS = 1 << 17;
  private static final int ONE_IN = 64;

  /** Each thread counts its own calls: a shared count would bounce between the cores' caches. */
  private final ThreadLocal<int[]> plainCalls = ThreadLocal.withInitial(() -> new int[1]);

  private volatile boolean begun;
  private final Ramp uniform = new Ramp();
  private final Ramp normal = new Ramp();
  private final Ramp exp = new Ramp();
  private final Ramp whereBelow = new Ramp();

  /** Loaded on first use, with the Vector API's own classes. */
  private static final class Warm {
    static final Kernel KERNEL = VectorKernel.ifSupported().orElseGet(Kernel::scalar);
  }

  /** The way of one operation to the vector code. */
  private final class Ramp {
    private final ThreadLocal<int[]> mixedCalls = ThreadLocal.withInitial(() -> new int[1]);
    private volatile boolean warm;

    boolean vector() {
      if (warm) {
        return true;
      } else if (!begun) {
        if (plainCalls.get()[0]++ == PLAIN_CALLS) {
          begun = true;
        }
        return false;
      }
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
    if (uniform.vector()) {
      Warm.KERNEL.uniform(out, bits, flip);
    } else {
      super.uniform(out, bits, flip);
    }
  }

  @Override
  public void normal(float[] out, float[] y) {
    if (normal.vector()) {
      Warm.KERNEL.normal(out, y);
    } else {
      super.normal(out, y);
    }
  }

  @Override
  public void exp(float[] out, float[] x) {
    if (exp.vector()) {
      Warm.KERNEL.exp(out, x);
    } else {
      super.exp(out, x);
    }
  }

  @Override
  public void whereBelow(float[] out, float[] x, float level, float[] value) {
    if (whereBelow.vector()) {
      Warm.KERNEL.whereBelow(out, x, level, value);
    } else {
      super.whereBelow(out, x, level, value);
    }
  }
}
