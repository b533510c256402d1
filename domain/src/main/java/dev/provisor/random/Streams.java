package dev.provisor.random;

import org.apache.commons.rng.UniformRandomProvider;

/** Pseudo-random standard normal draws, from a generator in each lane of a block. */
public final class Streams {
  private static final int WORDS = 4;

  private final Kernel kernel;
  private final int[] state = new int[WORDS * Kernel.LANES];
  private final int[] bits;
  private final float[] uniforms;
  private int flip;

  public Streams(Kernel kernel, int width) {
    this.kernel = kernel;
    bits = new int[width];
    uniforms = new float[width];
  }

  public void next(float[] out) {
    kernel.draw(uniforms, bits, state, flip);
    kernel.normal(out, uniforms);
  }

  /**
   * Starts new generators for some lanes. What a lane then draws, there or here, does not depend on
   * which others were chosen, so runs that choose differently stay on common random numbers.
   */
  public void branch(Streams narrow, Lanes lanes) {
    for (int word = 0; word < WORDS; word++) {
      kernel.random(bits, state);
      lanes.gather(narrow.state, word * Kernel.LANES, bits);
    }
    narrow.flip = flip;
  }

  void seed(UniformRandomProvider random) {
    for (int i = 0; i < state.length; i += 2) {
      long words = random.nextLong();
      state[i] = (int) words;
      state[i + 1] = (int) (words >>> 32);
    }
  }

  /** Goes on from where other streams stand, with their draws or with the opposite ones. */
  void follow(Streams other, boolean mirrored) {
    System.arraycopy(other.state, 0, state, 0, state.length);
    flip = mirrored ? -1 : 0;
  }
}
