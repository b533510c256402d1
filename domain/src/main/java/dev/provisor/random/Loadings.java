package dev.provisor.random;

import java.util.Arrays;

/** Turns independent normal draws into correlated ones: one for each security, then the rate's. */
public sealed interface Loadings {
  /** Returns the number of draws, that of the rate included. */
  int size();

  /** Works in place. {@code scratch} needs one block, or one for each draw if this is dense. */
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
    private final double[][] rows;

    /** Added up column by column, a product takes the processor's vector instructions. */
    private final double[][] columns;

    /** The first row that reaches each column: the diagonal, in a triangular matrix. */
    private final int[] tops;

    /** A row may be short of its trailing zeros. */
    public Dense(double[][] rows) {
      this.rows = rows;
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
      return rows.length;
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
        System.arraycopy(draws[i], 0, scratch[i], 0, Kernel.LANES);
      }
      for (int i = 0; i < draws.length; i++) {
        double[] row = rows[i];
        int odd = row.length % 2;
        kernel.affine(draws[i], (float) (odd * row[0]), scratch[0], 0);
        for (int j = odd; j < row.length; j += 2) {
          kernel.combine(
              draws[i],
              1,
              draws[i],
              (float) row[j],
              scratch[j],
              (float) row[j + 1],
              scratch[j + 1]);
        }
      }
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
