package dev.provisor.stats;

import java.util.Arrays;

/**
 * Rounds numbers to ordered buckets of relative width 2^-11 (under 0.05%), by keeping the leading
 * bits of their single-precision form. Doubling a number moves it by a whole number of buckets.
 */
final class Buckets {
  private static final int DROPPED_BITS = 12;
  private static final int DIGIT_BITS = 10;
  private static final int POOL_BITS = 5;
  private static final int ZERO = 1 << (31 - DROPPED_BITS);

  private Buckets() {}

  /** From 0 to 2^20, rising with the value. Zero has a bucket to itself. */
  static int of(double value) {
    int magnitude = Float.floatToRawIntBits((float) Math.abs(value)) >>> DROPPED_BITS;
    return value < 0 ? ZERO - magnitude : ZERO + magnitude;
  }

  /** Returns the first of the 32 buckets around one, which together are at most 1.6% wide. */
  static int pool(int bucket) {
    return bucket >> POOL_BITS << POOL_BITS;
  }

  /** Returns the number of different buckets in two rising lists. */
  static int union(int[] some, int[] others) {
    int shared = 0;
    int j = 0;
    for (int bucket : some) {
      while (j < others.length && others[j] < bucket) {
        j++;
      }
      shared += j < others.length && others[j] == bucket ? 1 : 0;
    }
    return some.length + others.length - shared;
  }

  /** The positions of the buckets in rising order: a stable radix sort, in linear time. */
  static int[] order(int[] buckets) {
    int[] order = new int[buckets.length];
    Arrays.setAll(order, i -> i);
    return byDigit(buckets, byDigit(buckets, order, 0), DIGIT_BITS);
  }

  private static int[] byDigit(int[] buckets, int[] order, int shift) {
    int mask = (1 << DIGIT_BITS) - 1;
    int[] starts = new int[mask + 2];
    for (int bucket : buckets) {
      starts[(bucket >>> shift & mask) + 1]++;
    }
    for (int digit = 0; digit <= mask; digit++) {
      starts[digit + 1] += starts[digit];
    }
    int[] sorted = new int[order.length];
    for (int position : order) {
      sorted[starts[buckets[position] >>> shift & mask]++] = position;
    }
    return sorted;
  }
}
