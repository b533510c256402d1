package dev.provisor.random;

/** Some lanes of a block, to be worked on side by side in a narrower one. */
public final class Lanes {
  private final int[] chosen = new int[Kernel.LANES + 1];
  private int count;

  /** Takes the lanes whose flag is not zero. */
  public void choose(float[] flags) {
    count = 0;
    for (int lane = 0; lane < Kernel.LANES; lane++) {
      // A branch would be mispredicted half the time.
      chosen[count] = lane;
      count += -Float.floatToRawIntBits(flags[lane]) >>> 31;
    }
  }

  public int count() {
    return count;
  }

  /** Returns the lane that is at a position among the chosen ones. */
  public int lane(int position) {
    return chosen[position];
  }

  /** That of the narrowest block which holds them. Its spare lanes mean nothing. */
  public int width() {
    return (count + Kernel.GRAIN - 1) / Kernel.GRAIN * Kernel.GRAIN;
  }

  public void gather(float[] narrow, float[] block) {
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = block[chosen[i]];
    }
  }

  public void scatter(float[] block, float[] narrow) {
    for (int i = 0; i < count; i++) {
      block[chosen[i]] = narrow[i];
    }
  }

  /** Into the words of {@code narrow} from a position on. */
  void gather(int[] narrow, int from, int[] block) {
    for (int i = width() - 1; i >= 0; i--) {
      narrow[from + i] = block[chosen[i]];
    }
  }
}
