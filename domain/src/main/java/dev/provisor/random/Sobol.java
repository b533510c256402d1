package dev.provisor.random;

import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Sobol points under a random linear scramble and a digital shift (Matousek), a block at a time.
 * Every point is uniform, and any first 2^k points are as evenly spread as the unscrambled ones.
 */
final class Sobol {
  /** As many as Commons Math has direction numbers for. */
  static final int MOST_DIMENSIONS = 1000;

  /** A batch holds up to 2^24 points, one for each value of a single-precision uniform. */
  static final int BITS = 24;

  private static final int LANE_BITS = Integer.numberOfTrailingZeros(Kernel.LANES);

  private final int[][] directions;
  private final int[][] scrambled;
  private final int[][] firstBlock;
  private final int[] columns = new int[BITS];

  Sobol(int dimensions) {
    directions = new int[dimensions][BITS];
    scrambled = new int[dimensions][BITS];
    firstBlock = new int[dimensions][Kernel.LANES];
    if (dimensions > 0) {
      SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimensions);
      for (int bit = 0; bit < BITS; bit++) {
        // The Gray code of this index has the one bit set.
        double[] point = sequence.skipTo((2 << bit) - 1);
        for (int d = 0; d < dimensions; d++) {
          directions[d][bit] = (int) (long) (point[d] * 0x1p32);
        }
      }
    }
  }

  int dimensions() {
    return directions.length;
  }

  void scramble(UniformRandomProvider random) {
    for (int d = 0; d < directions.length; d++) {
      for (int digit = 0; digit < BITS; digit++) {
        columns[digit] = (random.nextInt() | Integer.MIN_VALUE) >>> digit;
      }
      for (int bit = 0; bit < BITS; bit++) {
        int image = 0;
        for (int rest = directions[d][bit]; rest != 0; rest &= rest - 1) {
          image ^= columns[Integer.numberOfLeadingZeros(rest & -rest)];
        }
        scrambled[d][bit] = image;
      }
      int[] points = firstBlock[d];
      points[0] = random.nextInt();
      for (int i = 1; i < points.length; i++) {
        points[i] = points[i & (i - 1)] ^ scrambled[d][Integer.numberOfTrailingZeros(i)];
      }
    }
  }

  /** One coordinate of one point, on ]0, 1[. */
  double coordinate(int dimension, int point) {
    int digits =
        firstBlock[dimension][point % Kernel.LANES] ^ flip(dimension, point / Kernel.LANES);
    return (Integer.toUnsignedLong(digits) + 0.5) * 0x1p-32;
  }

  /** One coordinate of a block's points, on ]-1, 1[. */
  void coordinate(Kernel kernel, float[] out, int dimension, int block) {
    kernel.uniform(out, firstBlock[dimension], flip(dimension, block));
  }

  /** The digits in which a block's points differ from those of the first block. */
  private int flip(int dimension, int block) {
    int flip = 0;
    for (int rest = block; rest != 0; rest &= rest - 1) {
      flip ^= scrambled[dimension][LANE_BITS + Integer.numberOfTrailingZeros(rest)];
    }
    return flip;
  }
}
