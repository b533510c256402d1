package dev.provisor.study;

import dev.provisor.random.Kernel;

/**
 * The sizes of a simulation's batches: 32 of the first size, then 16 of each double, up to the
 * largest. Small batches give an early interval; large ones cost fewer messages and get more out of
 * Sobol points.
 */
public record Schedule(int first, int largest) {
  /** The batches needed before an interval may stop a run. */
  public static final int OPENING = 32;

  private static final int PER_SIZE = OPENING / 2;
  private static final double LARGEST_NANOS = 4e7;

  public Schedule {
    if (first < 1 || largest < first) {
      throw new IllegalArgumentException("batches of " + first + " to " + largest + " paths");
    }
  }

  /**
   * Powers of two from {@code first} up to {@code largest} or about 40 ms of work.
   *
   * @param nanosPerPath a rough formula in the parameters, never a measurement
   */
  public static Schedule forCost(int first, int largest, double nanosPerPath) {
    int affordable = Integer.highestOneBit((int) (LARGEST_NANOS / nanosPerPath));
    return new Schedule(first, Math.max(first, Math.min(largest, affordable)));
  }

  /**
   * The same, starting at four blocks of paths. Batches start at one block for large portfolios: a
   * path costs more, and the portfolio's total varies less.
   */
  public static Schedule ofBlocks(int largest, double nanosPerPath) {
    return forCost(nanosPerPath < 1e3 ? 4 * Kernel.LANES : Kernel.LANES, largest, nanosPerPath);
  }

  /**
   * The same, growing to eight times the work, for tallies that hold samples. Folding one costs the
   * coordinator about as much whatever its paths.
   */
  public static Schedule ofLongBlocks(int largest, double nanosPerPath) {
    return forCost(ofBlocks(largest, nanosPerPath).first, largest, nanosPerPath / 8);
  }

  /** This schedule, or a finer one when so few paths would make too few batches for an interval. */
  Schedule fitting(long paths) {
    if (paths >= (long) PER_SIZE * first) {
      return this;
    }
    int size = (int) Math.max(1, paths / PER_SIZE);
    return new Schedule(size, size);
  }

  public Batch batch(long index) {
    long start = 0;
    long rest = index;
    int size = first;
    for (int count = OPENING; rest >= count && 2L * size <= largest; count = PER_SIZE) {
      start += (long) count * size;
      rest -= count;
      size *= 2;
    }
    return new Batch(index, start + rest * size, size);
  }
}
