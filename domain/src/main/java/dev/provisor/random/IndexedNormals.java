package dev.provisor.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Standard normal draws that can be taken in any order, for one thread. SplitMix64 hashes a
 * counter, so reaching a draw costs no more than making it.
 */
public final class IndexedNormals {
  /** A draw has 2^8 words of the stream to itself. The ziggurat nearly always takes one. */
  private static final int WORD_BITS = 8;

  private final Counter words = new Counter();
  private final ZigguratSampler sampler = ZigguratSampler.NormalizedGaussian.of(words);

  /** Returns the draw of a stream at a position. */
  public double at(long stream, int position) {
    words.count = stream + ((long) position << WORD_BITS) * Seed.GOLDEN_GAMMA;
    return sampler.sample();
  }

  private static final class Counter implements UniformRandomProvider {
    private long count;

    @Override
    public long nextLong() {
      long word = Seed.mix(count);
      count += Seed.GOLDEN_GAMMA;
      return word;
    }
  }
}
