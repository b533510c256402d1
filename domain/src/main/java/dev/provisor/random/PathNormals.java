package dev.provisor.random;

/** {@link Normals} a path at a time, for models that step in scalar double precision. */
public final class PathNormals {
  private final Normals normals;
  private final float[][] draws;
  private final double[] path;
  private int lane;

  /**
   * Draws of one stream.
   *
   * @param size the draws of a path
   * @param leading how many of the first of them are Sobol points, under that sampling
   */
  public PathNormals(Kernel kernel, Sampling sampling, Seed seed, int size, int leading) {
    normals = new Normals(kernel, sampling, seed, Math.min(size, leading));
    draws = Kernel.blocks(size);
    path = new double[size];
  }

  public void startBatch(long index) {
    normals.startBatch(index);
    lane = Kernel.LANES;
  }

  /** The draws of the next path, in an array that the next call overwrites. */
  public double[] nextPath() {
    if (lane == Kernel.LANES) {
      normals.nextBlock();
      for (int rank = 0; rank < draws.length; rank++) {
        normals.leading(draws[rank], rank);
      }
      lane = 0;
    }
    for (int rank = 0; rank < draws.length; rank++) {
      path[rank] = draws[rank][lane];
    }
    lane++;
    return path;
  }
}
