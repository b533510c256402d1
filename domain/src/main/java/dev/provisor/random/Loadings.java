package dev.provisor.random;

import java.util.Arrays;

/** Turns independent normal draws into correlated ones: one for each security, then the rate's. */
public sealed interface Loadings {
  /** Returns the number of draws, that of the rate included. */
  int size();

  /**
   * Leaves the result in {@code draws}. {@code scratch} needs one block, or one for each draw if
   * this is dense, in which case the two exchange their blocks.
   */
  void correlate(Kernel kernel, float[][] draws, float[][] scratch);

  /** The same for one path, in double precision. */
  void correlate(double[] draws);

  /** Each security takes {@code own} of its draw and {@code shared} of the sum of all of them. */
  record Common(double own, double shared, double[] rate) implements Loadings {
    @Override
    public int size() {
      return rate.length;
    }

    @Override
    public void correlate(double[] draws) {
      int last = draws.length - 1;
      double sum = Arrays.stream(draws, 0, last).sum();
      draws[last] = product(rate, draws);
      for (int i = 0; i < last; i++) {
        draws[i] = own * draws[i] + shared * sum;
      }
    }

    @Override
    public void correlate(Kernel kernel, float[][] draws, float[][] scratch) {
      int last = draws.length - 1;
      float[] sum = scratch[0];
      Arrays.fill(sum, 0);
      kernel.affine(draws[last], (float) rate[last], draws[last], 0);
      for (int i = 0; i < last; i++) {
        kernel.add(sum, 1, draws[i]);
        kernel.add(draws[last], (float) rate[i], draws[i]);
      }
      for (int i = 0; i < last; i++) {
        kernel.combine(draws[i], (float) own, draws[i], (float) shared, sum);
      }
    }
  }

  /** The rows of a matrix A such that A A^T is the correlation matrix. */
  final class Dense implements Loadings {
    /**
     * Four rows at a time, as {@link Kernel#mix} takes them. The last row fills out the last four.
     */
    private final float[][] fours;

    /** Added up column by column, a product takes the processor's vector instructions. */
    private final double[][] columns;

    /** The first row that reaches each column: the diagonal, in a triangular matrix. */
    private final int[] tops;

    /** A row may be short of its trailing zeros. */
    public Dense(double[][] rows) {
      fours = new float[(rows.length + 3) / 4][];
      Arrays.setAll(fours, four -> interleave(rows, 4 * four));
      columns = new double[rows.length][rows.length];
      tops = new int[rows.length];
      for (int i = rows.length - 1; i >= 0; i--) {
        for (int j = 0; j < rows[i].length; j++) {
          columns[j][i] = rows[i][j];
          tops[j] = i;
        }
      }
    }

    @Override
    public int size() {
      return columns.length;
    }

    @Override
    public void correlate(double[] draws) {
      double[] independent = draws.clone();
      Arrays.fill(draws, 0);
      for (int j = 0; j < columns.length; j++) {
        add(draws, independent[j], columns[j], tops[j]);
      }
    }

    private static void add(double[] sums, double weight, double[] column, int top) {
      for (int i = top; i < sums.length; i++) {
        sums[i] += weight * column[i];
      }
    }

    @Override
    public void correlate(Kernel kernel, float[][] draws, float[][] scratch) {
      for (int i = 0; i < draws.length; i++) {
        float[] independent = draws[i];
        draws[i] = scratch[i];
        scratch[i] = independent;
      }
      float[][] out = new float[4][];
      for (int four = 0; four < fours.length; four++) {
        for (int row = 0; row < 4; row++) {
          out[row] = draws[Math.min(4 * four + row, draws.length - 1)];
        }
        kernel.mix(out, fours[four], scratch);
      }
    }

    private static float[] interleave(double[][] rows, int first) {
      double[][] four = new double[4][];
      Arrays.setAll(four, row -> rows[Math.min(first + row, rows.length - 1)]);
      float[] weights =
          new float[4 * Arrays.stream(four).mapToInt(row -> row.length).max().orElse(0)];
      for (int row = 0; row < 4; row++) {
        for (int j = 0; j < four[row].length; j++) {
          weights[4 * j + row] = (float) four[row][j];
        }
      }
      return weights;
    }
  }

  private static double product(double[] weights, double[] draws) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * draws[i];
    }
    return sum;
  }
}
