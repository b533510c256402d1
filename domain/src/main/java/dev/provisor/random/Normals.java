package dev.provisor.random;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Standard normal draws for the blocks of a batch. They are fixed by the seed, the batch and the
 * order of the calls, so two simulations that make the same calls share their random numbers.
 */
public final class Normals {
  private final Kernel kernel;
  private final Sampling sampling;
  private final Seed seed;
  private final Sobol sobol;
  private final Streams streams;
  private final Streams mirror;
  private final float[] uniforms = Kernel.block();
  private int block;

  /**
   * Draws of one stream.
   *
   * @param leading how many ranks {@link #leading} will be asked for
   */
  public Normals(Kernel kernel, Sampling sampling, Seed seed, int leading) {
    this.kernel = kernel;
    this.sampling = sampling;
    this.seed = seed;
    sobol = new Sobol(sampling == Sampling.SOBOL ? Math.min(leading, Sobol.MOST_DIMENSIONS) : 0);
    streams = new Streams(kernel, Kernel.LANES);
    mirror = new Streams(kernel, 0);
  }

  /** Goes to the start of a batch. Call {@link #nextBlock} before each block, the first too. */
  public void startBatch(long index) {
    UniformRandomProvider random = seed.child(index).generator();
    streams.seed(random);
    sobol.scramble(random);
    block = -1;
  }

  /** Every block of a batch must make the same number of draws. */
  public void nextBlock() {
    block++;
    if (sampling == Sampling.ANTITHETIC) {
      boolean mirrors = block % 2 == 1;
      if (!mirrors) {
        mirror.follow(streams, false);
      }
      streams.follow(mirror, mirrors);
    }
  }

  /** A draw that matters, rank 0 most. Ask for each rank once in a block. */
  public void leading(float[] out, int rank) {
    if (rank < sobol.dimensions()) {
      sobol.coordinate(kernel, uniforms, rank, block);
      kernel.normal(out, uniforms);
    } else {
      streams.next(out);
    }
  }

  /** For the other draws. */
  public Streams streams() {
    return streams;
  }
}
