package dev.provisor.random;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Names a stream of random numbers. Streams are told apart by hashing, so any one of them can be
 * opened without the others: {@code new Seed(seed).child(purpose).child(batch.index())}. Unlike
 * jumps, hashing only makes an overlap unlikely: two of a million streams coincide with chance
 * 3e-8.
 */
public record Seed(long value) {
  /** The step of SplitMix64's counter. */
  static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  /** A stream independent of this one and of its other children. */
  public Seed child(long index) {
    return new Seed(mix(mix(value) + index));
  }

  /**
   * A scalar generator at the start of this stream. Built directly: RandomSource would load every
   * other generator.
   */
  public UniformRandomProvider generator() {
    SplitMix64 words = new SplitMix64(value);
    return new XoShiRo256PlusPlus(
        words.nextLong(), words.nextLong(), words.nextLong(), words.nextLong());
  }

  /** Standard normal draws from the start of this stream, or their opposites. */
  public DoubleSupplier normals(boolean mirrored) {
    ZigguratSampler sampler = ZigguratSampler.NormalizedGaussian.of(generator());
    double sign = mirrored ? -1 : 1;
    return () -> sign * sampler.sample();
  }

  static long mix(long word) {
    return new SplitMix64(word).nextLong();
  }
}
