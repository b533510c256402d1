package dev.provisor.random;

import dev.provisor.stats.Gaussian;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * The increments of independent Brownian motions, for any one point of a scrambled Sobol sequence.
 * Each motion is built by a {@link BrownianBridge}. The first draws of the bridges are Sobol
 * coordinates, and the others are pseudo-random. The increments of one point are therefore
 * independent standard normals, while neighbouring points fill one another's gaps.
 */
public final class SobolIncrements {
  /** Later coordinates are hardly more even than chance, over a few thousand points. */
  private static final int MOST_COORDINATES = 256;

  /** Draw k of a minor motion ranks with draw {@code MINOR_LAG} (k + 1) of a major one. */
  private static final int MINOR_LAG = 4;

  private final Seed seed;
  private final int motions;
  private final BrownianBridge bridge;
  private final Sobol sobol;

  /** The Sobol coordinate of each draw, or -1. Draw k of motion m is at k motions + m. */
  private final int[] coordinates;

  private final double[] draws;
  private final double[][] walks;
  private long scramble = -1;

  /** The first {@code major} motions matter most, and get the most even coordinates. */
  public SobolIncrements(Seed seed, int steps, int motions, int major) {
    this.seed = seed;
    this.motions = motions;
    bridge = new BrownianBridge(steps);
    draws = new double[steps * motions];
    walks = new double[motions][steps + 1];
    List<Integer> ranked =
        IntStream.range(0, Math.min(steps, MOST_COORDINATES) * motions)
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    draw -> (draw / motions + 1) * (draw % motions < major ? 1 : MINOR_LAG)))
            .limit(MOST_COORDINATES)
            .toList();
    sobol = new Sobol(ranked.size());
    coordinates = new int[draws.length];
    Arrays.fill(coordinates, -1);
    for (int rank = 0; rank < ranked.size(); rank++) {
      coordinates[ranked.get(rank)] = rank;
    }
  }

  /**
   * Builds the motions of a point.
   *
   * @param mirrored whether its Sobol draws change sign
   * @param normals gives the other draws
   */
  public void moveTo(long point, boolean mirrored, DoubleSupplier normals) {
    // A sequence that has run out of points is followed by an independent one.
    if (scramble != point >> Sobol.BITS) {
      scramble = point >> Sobol.BITS;
      sobol.scramble(seed.child(scramble).generator());
    }
    int index = (int) (point - (scramble << Sobol.BITS));
    double sign = mirrored ? -1 : 1;
    for (int i = 0; i < draws.length; i++) {
      draws[i] =
          coordinates[i] < 0
              ? normals.getAsDouble()
              : sign * Gaussian.quantile(sobol.coordinate(coordinates[i], index));
    }
    for (int motion = 0; motion < motions; motion++) {
      bridge.walk(draws, motion, motions, walks[motion]);
    }
  }

  public int motions() {
    return motions;
  }

  /** The move of a motion over a step. Steps count from 1. */
  public double increment(int motion, int step) {
    return walks[motion][step] - walks[motion][step - 1];
  }
}
